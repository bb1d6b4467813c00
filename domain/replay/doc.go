// Package replay runs a plan over what has already happened, and plays the officer at each review.
//
//	replay.go                       a scenario, its result, and the loop that steps through time
//	log.go                          replaying records through the live rules
//	export.go, rows.go              a CAD export, and replaying it row by row
//	sweep.go, tally.go              an export's figures as time moves forward
//	change.go, cap.go, compare*.go  what-ifs: the same period under other conditions
//	waits.go, spread.go             time spent at hospitals, and its percentiles
//	jobs.go                         the responses that a forecast learns from
//	summary.go                      a result in words
package replay
