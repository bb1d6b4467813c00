// Package history reads what has already happened: a CAD system's export, or records as JSON Lines.
//
//	history.go, jobs.go     reading a file of either kind, and what can be done with it
//	log*.go                 records as JSON Lines
//	export*.go              a CAD's export, row by row
//	fields.go, layout*.go   finding which column is which
//	mapping.go              the map file, which settles what cannot be recognised
//	clock.go, dateorder.go  turning local times into instants
//	transport.go            telling ambulances from other units
//	playback*.go            turning a history into records for a drill
package history
