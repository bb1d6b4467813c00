// Package api is what every handler shares: the way in for a request, and the way out for an error. The handlers are in
// the packages below it, one for each noun, and package router puts them together.
//
//	route.go              a route, and who may use it
//	headers.go            the security headers of every reply
//	observe.go            timing a request, recovering its panic, and writing its error
//	admit.go              the Gate, which checks the token, the role and the rate
//	limits.go             the limits on the requests under way
//	heavy_load.go         saving memory when very many devices call at once
//	body*.go              reading a body, within the memory that it may take
//	decode_slots.go       the limit on the large bodies that are decoded at once
//	params.go             the id in a path, and paging
//	upload.go             a file that is imported, and what it changes
//	view.go, settings.go  reading the state, and stored settings
//	audit.go              writing to the audit trail
//	problem*.go           errors as the client sees them
package api
