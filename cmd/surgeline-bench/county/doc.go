// Package county invents the benchmark's agency: its fleet, its people and the records of its calls.
//
//	county.go               the fleet and the hospitals
//	call.go, record.go      one call's steps, and a record as it is sent
//	days.go, script.go      calls at their real pace, or as fast as they are taken
//	neglect.go, absence.go  a county that leaves steps out, and a crew whose phone sends nothing
//	faults.go, body.go      clients with bugs, and a hostile request
package county
