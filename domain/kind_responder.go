package domain

import (
	"encoding/json"
	"fmt"
	"strings"
)

// atIncident is embedded by the records that a first responder makes about its call.
type atIncident struct {
	Unit     string `json:"unit"`
	Incident string `json:"incident"`
}

func (b *atIncident) check(s *State) *Problem {
	return firstOf(s.onRoster("unit", b.Unit), required("incident", b.Incident))
}

func (b *atIncident) permits(_ *State, a Author) bool { return a.reportsFor(b.Unit) }

func (b *atIncident) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.incidents, b.Incident)}
}

// KindResponderDeparted is a first responder's leaving a patient for another call.
const KindResponderDeparted = "responder.departed"

type responderDeparted struct {
	atIncident
	ForIncident string `json:"for_incident"`
	Acuity      int    `json:"acuity"`
	Checks      struct {
		TimeDependent    bool `json:"time_dependent"`
		NoCloserUnit     bool `json:"no_closer_unit"`
		NeedsNoTreatment bool `json:"needs_no_treatment"`
		PatientInformed  bool `json:"patient_informed"`
		DispatchNotified bool `json:"dispatch_notified"`
	} `json:"checks"`
	// Located says that the record gave the patient's location, which is itself patient text.
	Located *bool `json:"located,omitempty"`
}

var (
	_ textSeparator     = (*responderDeparted)(nil)
	_ subjectLister     = (*responderDeparted)(nil)
	_ unitUpdater       = (*responderDeparted)(nil)
	_ callUpdater       = (*responderDeparted)(nil)
	_ flagger           = (*responderDeparted)(nil)
	_ inboxTitler       = (*responderDeparted)(nil)
	_ periodContributor = (*responderDeparted)(nil)
)

func (*responderDeparted) noun() string { return "departure from a scene" }

func (b *responderDeparted) separateText(data []byte) {
	var text struct{ Location any }
	_ = json.Unmarshal(data, &text) // It has been decoded once already.
	words, isText := text.Location.(string)
	b.Located = new(text.Location != nil && (!isText || strings.TrimSpace(words) != ""))
}

func (b *responderDeparted) check(s *State) *Problem {
	return firstOf(b.atIncident.check(s), optional("for_incident", b.ForIncident), between("acuity", b.Acuity, 1, 5))
}

func (b *responderDeparted) subjects(s *State, e *event) []subject {
	return []subject{lookup(s.incidents, b.Incident), s.unit(b.Unit), lookup(s.reports, e.id)}
}

func (b *responderDeparted) updateUnit(t *transition) {
	t.setStatus(unitStatus{Status: OnScene, Incident: b.Incident})
	t.setStatus(unitStatus{Status: EnRoute, Incident: b.ForIncident})
}

func (b *responderDeparted) breaches(*State, *event) []*Problem {
	c := b.Checks
	return allOf(
		unless(b.Acuity >= 4, AcuityTooHigh,
			"%s left a level %d patient. Only a level 4 or 5 patient may be left.", b.Unit, b.Acuity),
		unless(c.TimeDependent && b.ForIncident != "", ConditionsUnmet,
			"The other call was not confirmed as time-dependent."),
		unless(c.NoCloserUnit, ConditionsUnmet, "Another transport unit may have been near enough."),
		unless(c.NeedsNoTreatment, ConditionsUnmet, "The patient may need continued treatment."),
		unless(c.PatientInformed, ConditionsUnmet,
			"The patient was not told that a unit is coming and to call 911 if worse."),
		unless(c.DispatchNotified, ConditionsUnmet, "Dispatch was not told."),
		unless(b.Located == nil || *b.Located, ConditionsUnmet, "The patient's location was not given."),
	)
}

func (b *responderDeparted) inboxTitle(s *State) string {
	return fmt.Sprintf("%s left the patient at call %s", b.Unit, b.Incident)
}

func (*responderDeparted) updateCall(c *callDetails, e *event) { c.departure = e }

func (b *responderDeparted) addToPeriod(p *Period, s *State, e *event) {
	p.addDeparture(s.callAt(b.Incident, e.at), e)
	p.addReport(s, e.id, e)
}

// KindResponderDiverted is a first responder's turning to another call before reaching the first.
const KindResponderDiverted = "responder.diverted"

type responderDiverted struct {
	atIncident
	ForIncident string `json:"for_incident"`
	Checks      struct {
		HigherPriority bool `json:"higher_priority"`
		SameZone       bool `json:"same_zone"`
	} `json:"checks"`
}

var (
	_ subjectLister = (*responderDiverted)(nil)
	_ unitUpdater   = (*responderDiverted)(nil)
	_ flagger       = (*responderDiverted)(nil)
)

func (*responderDiverted) noun() string { return "diversion to another call" }

func (b *responderDiverted) check(s *State) *Problem {
	return firstOf(b.atIncident.check(s), required("for_incident", b.ForIncident))
}

func (b *responderDiverted) subjects(s *State, _ *event) []subject { return []subject{s.unit(b.Unit)} }

func (b *responderDiverted) updateUnit(t *transition) {
	t.setStatus(unitStatus{Status: EnRoute, Incident: b.ForIncident})
}

func (b *responderDiverted) breaches(s *State, e *event) []*Problem {
	before, _ := s.unit(b.Unit).around(e)
	return allOf(
		unless(!before.onScene, ConditionsUnmet, "%s had already reached the first call.", b.Unit),
		unless(b.Checks.HigherPriority, ConditionsUnmet, "The other call was not of higher priority."),
		unless(b.Checks.SameZone, ConditionsUnmet, "The other call was not in the same zone."),
	)
}

// KindResponderPriorityRequested is a first responder's request for a Priority 1 ambulance.
const KindResponderPriorityRequested = "responder.priority_requested"

type priorityRequested struct {
	atIncident
	Acuity int `json:"acuity"`
}

var (
	_ subjectLister = (*priorityRequested)(nil)
	_ callUpdater   = (*priorityRequested)(nil)
	_ flagger       = (*priorityRequested)(nil)
)

func (*priorityRequested) noun() string { return "Priority 1 request" }

func (b *priorityRequested) check(s *State) *Problem {
	return firstOf(b.atIncident.check(s), between("acuity", b.Acuity, 1, 5))
}

func (b *priorityRequested) breaches(*State, *event) []*Problem {
	return allOf(unless(b.Acuity <= 2, ConditionsUnmet,
		"Priority 1 is for a level 1 or 2 patient, and this one is level %d.", b.Acuity))
}

func (*priorityRequested) updateCall(c *callDetails, e *event) { c.priority = e }

// KindResponderSuggested is a first responder's suggestion of how to transport a patient.
const KindResponderSuggested = "responder.suggested"

type resourceSuggested struct {
	atIncident
	Resource string `json:"resource"`
}

var (
	_ subjectLister = (*resourceSuggested)(nil)
	_ callUpdater   = (*resourceSuggested)(nil)
)

func (*resourceSuggested) noun() string { return "suggested transport" }

func (b *resourceSuggested) check(s *State) *Problem {
	return firstOf(b.atIncident.check(s), required("resource", b.Resource))
}

func (*resourceSuggested) updateCall(c *callDetails, e *event) { c.suggestion = e }
