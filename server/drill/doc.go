// Package drill plays a county for people to practise on. Everything it does is a record, sent to
// the log as a phone's would be.
//
//	drill.go                                     starting a drill, and its tick
//	simulation.go, night.go                      the two scripts: an invented surge, and a real night's file
//	county.go, invented.go                       the invented county, its addresses and its patients
//	snapshot.go, outbox.go                       what the simulator reads, and how it sends records
//	calls.go, crews.go, handoffs.go, officer.go  the simulated dispatcher, crews and officer
//	personas.go                                  the parts that a visitor can take
package drill
