package domain

import (
	"maps"
	"slices"
)

// body is the operational data of one kind of record. Its struct has no field for patient text,
// so that text never reaches the state or the log's clear columns.
type body interface {
	// check finds what makes the data invalid.
	check(s *State) *Problem
	permits(s *State, a Author) bool
}

// filed is a body that joins the timelines of the things that it is about.
type filed interface {
	subjects(s *State, e *event) []subject
}

// request is a body that the rules may refuse.
type request interface {
	refusal(s *State, e *event) *Problem
}

// command is a body that acts once, in log order, whatever its time.
type command interface {
	perform(s *State, e *event)
}

// follower is a body that is about another record.
type follower interface {
	follows() string
}

// ruled is a fact that can break a rule, as of its time and by what is known now.
type ruled interface {
	breaches(s *State, e *event) []*Problem
}

// noteworthy is a fact that an officer should see though it breaks no rule.
type noteworthy interface {
	note(s *State, e *event) string
}

// worded is a body whose patient text has a required shape.
type worded interface {
	checkText(data []byte) *Problem
}

// distilled is a body that keeps something harmless from its patient text, or drops from itself what may not be.
type distilled interface {
	distil(data []byte)
}

type kind struct {
	// noun names the kind to an officer.
	noun string
	new  func() body
}

func kindOf[T any, P interface {
	*T
	body
}](noun string) kind {
	return kind{noun, func() body { return P(new(T)) }}
}

var kinds = map[string]kind{
	"crew.signed_on":               kindOf[signedOn]("sign-on"),
	"crew.signed_off":              kindOf[signedOff]("sign-off"),
	"unit.status":                  kindOf[unitStatus]("status change"),
	"unit.delayed":                 kindOf[unitDelayed]("delay reason"),
	"incident.opened":              kindOf[incidentOpened]("new call"),
	"incident.updated":             kindOf[incidentUpdated]("call update"),
	"incident.closed":              kindOf[incidentClosed]("call closure"),
	"assignment.made":              kindOf[assignmentMade]("assignment"),
	"assignment.acknowledged":      kindOf[assignmentAcknowledged]("acknowledgement"),
	"assignment.cancelled":         kindOf[assignmentCancelled]("cancelled assignment"),
	"patient.added":                kindOf[patientAdded]("new patient"),
	"shortform.completed":          kindOf[shortFormCompleted]("short form"),
	"patient.worsened":             kindOf[patientWorsened]("patient marked worse"),
	"patient.transferred":          kindOf[patientTransferred]("transfer of care"),
	"patient.dismissed":            kindOf[patientDismissed]("dismissed patient"),
	"custody.settled":              kindOf[custodySettled]("custody decision"),
	"report.filed":                 kindOf[reportFiled]("filed report"),
	"handoff.requested":            kindOf[handoffRequested]("handoff request"),
	"handoff.decided":              kindOf[handoffDecided]("handoff decision"),
	"handoff.declined":             kindOf[handoffDeclined]("declined handoff"),
	"handoff.cancelled":            kindOf[handoffCancelled]("cancelled handoff"),
	"handoff.expired":              kindOf[handoffExpired]("expired handoff"),
	"handoff.accepted":             kindOf[handoffAccepted]("accepted handoff"),
	"handoff.given":                kindOf[handoffGiven]("handoff with no signal"),
	"responder.departed":           kindOf[responderDeparted]("departure from a scene"),
	"responder.diverted":           kindOf[responderDiverted]("diversion to another call"),
	"responder.priority_requested": kindOf[priorityRequested]("Priority 1 request"),
	"responder.suggested":          kindOf[resourceSuggested]("suggested transport"),
	"hospital.diverted":            kindOf[hospitalDiverted]("hospital diversion"),
	"hospital.visited":             kindOf[hospitalVisited]("hospital check-in"),
	"hospital.contacted":           kindOf[hospitalContacted]("contact with a charge nurse"),
	"alert.declared":               kindOf[alertDeclared]("hospital alert"),
	"unit.located":                 kindOf[unitLocated]("position"),
	"unit.checked":                 kindOf[unitChecked]("out-of-service check"),
	"unit.confirmed":               kindOf[unitConfirmed]("daily status check"),
	"unit.joined":                  kindOf[unitJoined]("added unit"),
	"unit.paired":                  kindOf[unitPaired]("pairing"),
	"incident.held":                kindOf[incidentHeld]("held call"),
	"incident.contacted":           kindOf[incidentContacted]("call to a caller"),
	"transfer.waived":              kindOf[transferWaived]("waiver of a transfer's distance"),
	"transfer.declined":            kindOf[transferDeclined]("declined transfer"),
	"response.reported":            kindOf[responseReported]("mileage or response-time exception"),
	"station.reported":             kindOf[stationReported]("station's crews"),
	"station.withdrawn":            kindOf[stationWithdrawn]("withdrawal of a station's crews"),
	"callback.started":             kindOf[callBackStarted]("call-back"),
	"callback.answered":            kindOf[callBackAnswered]("answer to a call-back"),
	"callback.ended":               kindOf[callBackEnded]("end of a call-back"),
	"aid.recorded":                 kindOf[aidRecorded]("mutual aid"),
	"feed.noted":                   kindOf[feedNoted]("note on the CAD link"),
	"level.set":                    kindOf[levelSet]("level override"),
	"level.reviewed":               kindOf[levelReviewed]("level review"),
	"level.confirmed":              kindOf[levelConfirmed]("confirmation of a rise"),
	"level.acknowledged":           kindOf[levelAcknowledged]("acknowledgement of the level"),
	"level.proposed":               kindOf[levelProposed]("proposed rise"),
	"watch.changed":                kindOf[watchChanged]("watch"),
	"task.closed":                  kindOf[taskClosed]("closed task"),
	"level.changed":                kindOf[levelChanged]("level change"),
	"record.amended":               kindOf[recordAmended]("correction"),
	"amendment.completed":          kindOf[amendmentCompleted]("completed correction"),
	"clock.stepped":                kindOf[clockStepped]("step of the clock"),
	"record.resolved":              kindOf[recordResolved]("inbox decision"),
	"plan.activated":               kindOf[planActivated]("new plan"),
	"roster.changed":               kindOf[rosterChanged]("roster change"),
}

// Kinds lists every kind of record.
func Kinds() []string { return slices.Sorted(maps.Keys(kinds)) }

// serverWritten is embedded by the kinds that only the server writes.
type serverWritten struct{}

func (serverWritten) check(*State) *Problem           { return nil }
func (serverWritten) permits(_ *State, a Author) bool { return a.Role == System }
