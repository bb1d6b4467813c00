package domain

import (
	"time"

	"github.com/surgeline/surgeline/domain/level"
)

// body is the operational data of one kind of record. Its struct has no field for patient text, so that text never
// reaches the state or the log's clear columns.
//
// Every other interface in this file is optional, and is found by a type check. A misspelt method would silently do
// nothing, so each kind asserts the ones that it implements, beside its struct.
type body interface {
	// noun names the kind in messages, such as "status change".
	noun() string
	// check says why the data is invalid, or returns nil. An invalid record goes to review.
	check(s *State) *Problem
	// permits reports whether an author may make the record. If not, it goes to review.
	permits(s *State, a Author) bool
}

// textChecker is a body whose patient text must have a certain shape. It is given the data as sent.
type textChecker interface {
	checkText(data []byte) *Problem
}

// textSeparator is a body that adjusts what is stored in the clear, given the data as sent. It may copy something
// harmless from the patient text, or empty a field of its own that could name a patient.
type textSeparator interface {
	separateText(data []byte)
}

// limitChecker is a body with a limit of its own on how many one author may make. A record past it goes to review.
// The limits on records about one call, patient, handoff, assignment or task apply without this.
type limitChecker interface {
	checkLimit(s *State, e *event, at time.Time) *Problem
}

// request is a body that the rules may refuse. Any other is a fact, which takes effect even if it breaks a rule.
type request interface {
	refusal(s *State, e *event) *Problem
}

// command is a body that acts once, in log order, whatever its time.
type command interface {
	perform(s *State, e *event)
}

// levelRequest is a request that moves the level. Unlike a command, it does not act again when the log is read back,
// since its effect is stored in the level's Standing.
type levelRequest interface {
	moveLevel(s *State, e *event, now time.Time) *level.Change
}

// follower is a body that is about another record, whose id it gives.
type follower interface {
	targetID() string
}

// uncorrectable marks a fact that cannot be amended. A request, a command or a follower never can be.
type uncorrectable interface {
	cannotBeCorrected()
}

// subjectLister is a body that goes in the timelines of the subjects that it lists.
type subjectLister interface {
	subjects(s *State, e *event) []subject
}

// unitUpdater is a body that changes the situation of a unit in whose timeline it is.
type unitUpdater interface {
	updateUnit(t *transition)
}

// callUpdater is a body that changes the details of a call in whose timeline it is.
type callUpdater interface {
	updateCall(c *callDetails, e *event)
}

// handoffReport is either crew's report that a handoff has happened.
type handoffReport interface {
	terms() *handoffTerms
}

// handoffEnder is a body that can close a handoff request. It gives the request's new state, or "" to leave it open.
type handoffEnder interface {
	endState() string
}

// flagger is a fact that can break a rule. It is judged as of its own time, by what is known now, and each breach
// becomes a flag.
type flagger interface {
	breaches(s *State, e *event) []*Problem
}

// inboxNoter is a fact that an officer should see even if it breaks no rule. It gives the reason, or "" for none.
type inboxNoter interface {
	inboxNote(s *State, e *event) string
}

// inboxTitler is a body with its own title in the inbox. The default is its author and its noun.
type inboxTitler interface {
	inboxTitle(s *State) string
}

// periodContributor is a body that adds a fact to the reports for the period in which it happened.
type periodContributor interface {
	addToPeriod(p *Period, s *State, e *event)
}

// replayClassifier is a body that a replay must not always take as it stands. It gives Stored when a replay may.
type replayClassifier interface {
	replayResult(s *State, e *event) Result
}

// seriesMember is a body of which only the latest in a series counts, such as one unit's positions. That one is never
// archived. It gives the series' name, or "" for none. Names are stored in the archive, so must not change.
type seriesMember interface {
	series(e *event) string
}

// memoryResident is a body that is not archived until it reaches some age, because something reads it from memory.
type memoryResident interface {
	staysInMemory(age time.Duration) bool
}

// serverWritten is embedded by the kinds that only the server writes. It gives them check and permits.
type serverWritten struct{}

func (serverWritten) check(*State) *Problem           { return nil }
func (serverWritten) permits(_ *State, a Author) bool { return a.Role == System }
