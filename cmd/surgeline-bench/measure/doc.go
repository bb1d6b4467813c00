// Package measure runs the rows of the benchmark.
//
//	bench.go, text.go                  a run, and its table of results
//	subject.go, round.go               a server under test, and one timed round of posting
//	rate.go                            the rows single, batch and fleet
//	fanout.go, reconnect.go, shift.go  the rows on sockets and phones, each named for its row
//	bodies.go, history.go              the rows on hostile bodies, and on a long log
//	senders.go, beside.go              the row on bad senders
//	untidy.go, point.go                the row on an untidy county
package measure
