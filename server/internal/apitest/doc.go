// Package apitest runs a whole server for a test, with real HTTP and a real SQLite file, on a clock that the test
// moves. Every exchange is checked against the API's description. Tests import it with a dot.
//
//	site.go                        starting, restarting and stopping the server; tokens
//	request.go, assert.go          requests and replies, and checks on them
//	connection.go, socket.go       raw connections and WebSockets
//	description.go                 the check against the description
//	records.go, state.go           sending records, and reading what they came to
//	accounts.go, second_factor.go  people, devices and signing in
//	the rest                       the steps of one subject that tests in several packages take
package apitest
