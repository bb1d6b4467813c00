// Package keeping maintains a data folder over time: its backups, how long its patient text is kept, and its keys.
//
//	backups*.go    scheduled backups, their files, and which to delete
//	restore.go     what a restore carries over from the old database
//	retention*.go  erasing patient text once it is old enough
//	rotation.go    rotating and retiring keys
//	job.go         the goroutine on which each of these repeats
package keeping
