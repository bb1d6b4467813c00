// Command surgeline runs an ambulance service's surge plan. This package is only flags and wiring.
//
//	main.go                                   the list of commands
//	init.go, serve.go, demo.go                making a data folder, serving it, and serving a drill
//	token.go, reset.go, keys.go               tokens, lost passwords, and rotating keys
//	backup.go, verify.go, export.go           backing up and restoring, checking the log, and printing it
//	plan.go, replay*.go, forecast.go          plans, and trying them on a history
//	version.go                                the version
//	listen.go, limits.go, cad.go, keeping.go  groups of flags for serving
//	logging.go, profile.go, memory.go         the log, Go's profiles, and the garbage collector's limit
//	folder.go, duration.go, variables.go      the --data flag, lengths of time, and environment variables
package main
