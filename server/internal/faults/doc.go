// Package faults holds only tests: those of a whole server when something goes wrong, which belong to no one noun.
//
//	clock*_test.go      a server clock that is wrong, or that jumps
//	checkpoint_test.go  the archive, and damage to it or to the log
//	set_aside_test.go   stored records that cannot be used
//	fuzz_test.go        hostile records, through storing and a restart
//	faults_test.go      retries, midnight and stalled downloads
//	manual_test.go      the links from docs/faults.md to its tests
package faults
