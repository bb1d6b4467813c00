// Package rig makes the benchmark's data folders, and runs the two servers as processes of their own.
//
//	folder.go, disk.go               making a data folder, copying it and reading it back
//	history.go, past.go, present.go  long logs, and adding to one
//	days.go, absence.go              recording a county's days under a manual clock
//	program.go, process.go           finding a server, and running it
//	usage.go, profile.go             its CPU, memory and profiles
package rig
