// Package domain holds the rules: it judges records, folds them into the state of the fleet and its patients, and says
// who may see what. It does no I/O and reads no clock. Start with [State].
//
// A record is what an author sends. An [Entry] is a record as the log keeps it, and an event is an entry in memory, as
// it reads after its amendments. A subject is a thing that records are about, such as a unit or a patient. It keeps its
// events in a timeline, and its state is a fold over that timeline, so the order in which records arrive cannot matter.
//
// Kinds of record:
//
//	kind.go       the interfaces that a kind must or may implement
//	kinds.go      the table that registers every kind
//	kind_*.go     one family of kinds each: constant, struct, checks, permissions and effect
//
// A record's way in, in order:
//
//	record*.go    reading a record as it was sent, without the state; authors, verdicts and field checks
//	apply*.go     judging a new record or restoring a stored one, and putting it in its subjects' timelines
//	fold.go       subjects, and refolding those that have changed
//	fold_1_*.go   people, assignments and handoffs
//	fold_2_*.go   patients, whose custody follows the handoffs
//	fold_3_*.go   units, whose status follows their assignments and patients
//	fold_4_*.go   calls, whose cover follows the units; hospitals, reports, stations and tasks
//	fold_5_*.go   the flags on each record that could have been affected
//	fold_6_*.go   loose ends: what has been left unfinished for too long
//	fold_7_*.go   the officers' inbox
//	level_*.go    the surge level, judged once for each commit and whenever a timer falls due
//
// What readers are given:
//
//	view*.go      the live state, each item with its audience, and no patient text
//	access*.go    who may read patient text, and where it is stored
//	period*.go    the facts of a stretch of time, for reports, the forecast and replay
//
// The rest:
//
//	state*.go     the State itself; changing its plan or roster; comparing two states
//	archive*.go   checkpoints, which move finished records out of memory, and recalling those records
//	clock*.go     jumps of the server's clock
//	event.go, timeline.go, roster.go, collections.go   the types and small functions that the others share
//
// To add a kind, write a kind_*.go file like kind_report.go: its constant, its struct, the methods of body, and those
// of any optional interface in kind.go, each with its assertion. Then add its line to kinds.go.
package domain
