package domain

import "slices"

// KindAssignmentMade is the sending of a unit to a call, a post or a hospital.
const KindAssignmentMade = "assignment.made"

type assignmentMade struct {
	Assignment string   `json:"assignment"`
	Unit       string   `json:"unit"`
	Incident   string   `json:"incident,omitempty"`
	Post       string   `json:"post,omitempty"`
	Hospital   string   `json:"hospital,omitempty"`
	ETAMinutes *float64 `json:"eta_minutes,omitempty"`
	Triage     bool     `json:"triage,omitempty"`
	// Extra is a first-due station's further unit, which reports to the incident commander and stays uncommitted.
	Extra bool `json:"extra,omitempty"`
	// Aid is the agency that the unit is lent to, Code how it is to drive, and Due its place in run-card order.
	Aid  string `json:"aid,omitempty"`
	Code string `json:"code,omitempty"`
	Due  int    `json:"due,omitempty"`
	// AgainstAdvice marks a dispatcher's own choice. Its reason is stored with the patient text.
	AgainstAdvice bool `json:"against_advice,omitempty"`
}

var (
	_ subjectLister = (*assignmentMade)(nil)
	_ unitUpdater   = (*assignmentMade)(nil)
	_ callUpdater   = (*assignmentMade)(nil)
)

func (*assignmentMade) noun() string { return "assignment" }

func (b *assignmentMade) check(s *State) *Problem {
	places := slices.DeleteFunc([]string{b.Incident, b.Post, b.Hospital}, func(place string) bool {
		return place == ""
	})
	return firstOf(
		required("assignment", b.Assignment),
		s.onRoster("unit", b.Unit),
		unless(len(places) == 1, Invalid, "An assignment names exactly one of an incident, a post or a hospital."),
		optional("incident", b.Incident),
		optional("post", b.Post),
		optional("hospital", b.Hospital),
		optional("aid", b.Aid),
		optional("code", b.Code),
		unless(b.ETAMinutes == nil || *b.ETAMinutes >= 0 && *b.ETAMinutes <= 1440,
			Invalid, "eta_minutes should be from 0 to 1440."),
	)
}

func (*assignmentMade) permits(_ *State, a Author) bool { return a.atDesk() }

func (b *assignmentMade) subjects(s *State, _ *event) []subject {
	about := []subject{lookup(s.assignments, b.Assignment), s.unit(b.Unit)}
	if b.Extra && b.Incident != "" {
		return append(about, lookup(s.incidents, b.Incident))
	}
	return s.withMention(about, b.Incident)
}

func (b *assignmentMade) updateUnit(t *transition) {
	a := t.state.assignments[b.Assignment]
	if a.made != t.event || a.cancelled != nil && a.cancelled.precedes(a.made) {
		return
	}
	t.closeAssignments(func(open *assignmentMade) bool {
		return open.Incident == "" || open.Incident == b.Incident || open.Extra
	})
	if !b.Extra {
		t.finishIfReused(b.Incident)
	}
	switch {
	case b.Incident == "" || b.Extra || b.Incident == t.incident && t.onScene:
	case t.status == Available && !t.state.isQueued(t.event):
		t.setStatus(unitStatus{Status: Dispatched, Incident: b.Incident})
	default:
		t.dropCallsExcept(b.Incident, diverted)
		t.headTo(b.Incident)
	}
	t.assignments = append(slices.Clip(t.assignments[max(0, len(t.assignments)+1-maxOpenAssignments):]), a)
}

func (b *assignmentMade) updateCall(c *callDetails, _ *event) { c.extras = appendNew(c.extras, b.Unit) }

// maxOpenAssignments is how many assignments a unit shows. Only one that never reports a status gathers more.
const maxOpenAssignments = 10

// aboutAssignment is embedded by the kinds that name only an assignment.
type aboutAssignment struct {
	Assignment string `json:"assignment"`
}

func (b *aboutAssignment) check(*State) *Problem { return required("assignment", b.Assignment) }

func (b *aboutAssignment) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.assignments, b.Assignment)}
}

// KindAssignmentAcknowledged is a crew's acknowledgement of an assignment.
const KindAssignmentAcknowledged = "assignment.acknowledged"

type assignmentAcknowledged struct {
	aboutAssignment
	// Route is the way that a posted unit will take.
	Route     string `json:"route,omitempty"`
	HeadCount int    `json:"head_count,omitempty"`
}

var _ subjectLister = (*assignmentAcknowledged)(nil)

func (*assignmentAcknowledged) noun() string { return "acknowledgement" }

func (b *assignmentAcknowledged) check(s *State) *Problem {
	return firstOf(
		b.aboutAssignment.check(s),
		shortText("route", b.Route, 200),
		between("head_count", b.HeadCount, 0, 99),
	)
}

func (b *assignmentAcknowledged) permits(s *State, author Author) bool {
	if a := s.assignments[b.Assignment]; a != nil && a.made != nil {
		return author.reportsFor(a.terms().Unit)
	}
	return author.reportsFor(author.Unit)
}

// KindAssignmentCancelled is the withdrawal of an assignment.
const KindAssignmentCancelled = "assignment.cancelled"

type assignmentCancelled struct{ aboutAssignment }

var (
	_ subjectLister = (*assignmentCancelled)(nil)
	_ unitUpdater   = (*assignmentCancelled)(nil)
)

func (*assignmentCancelled) noun() string { return "cancelled assignment" }

func (*assignmentCancelled) permits(_ *State, a Author) bool { return a.atDesk() }

func (b *assignmentCancelled) updateUnit(t *transition) {
	a := t.state.assignments[b.Assignment]
	if !slices.Contains(t.assignments, a) {
		return
	}
	t.closeAssignments(func(open *assignmentMade) bool { return open.Assignment == b.Assignment })
	if call := a.terms().Incident; t.stopHeading(call) {
		t.link(call, dropped)
	}
	if t.setBy == a.made {
		t.setStatus(unitStatus{Status: Available})
	}
}
