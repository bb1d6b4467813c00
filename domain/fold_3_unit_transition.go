package domain

import (
	"cmp"
	"slices"
	"time"
)

// transition is a unit's step while one event is being applied to it. It also collects the step's links to calls.
type transition struct {
	state *State
	unit  *unit
	// index is where the event stands in the unit's timeline.
	index int
	*step
}

// setStatus gives the unit a status, and updates its call, assignments and hospital to match.
func (t *transition) setStatus(r unitStatus) {
	switch {
	case r.Status.Committed():
		t.workOn(cmp.Or(r.Incident, t.impliedIncident(r.Status)), r.Status)
	case r.Status == Available:
		t.finish("")
	default:
		t.dropCallsExcept("", dropped)
		t.finish("")
		t.assignments = nil
	}
	t.updateHospital(r)
	t.status = r.Status
	t.since = t.at
	t.setBy = t.event
	t.reason = ""
	t.echo = nil
	if r.Status == OutOfService {
		t.reason = r.Reason
		t.joined = nil
	} else {
		t.checked = nil
	}
}

// impliedIncident is the incident meant by a status that names none.
func (t *transition) impliedIncident(status Status) string {
	setsOut := !status.pastArrival()
	switch {
	case len(t.heading) > 0 && (setsOut || !t.onScene):
		return t.heading[len(t.heading)-1]
	case setsOut && t.status.pastArrival():
		return ""
	}
	return t.incident
}

// workOn puts the unit on a call, ending its part in any other.
func (t *transition) workOn(call string, status Status) {
	if !status.pastArrival() {
		t.finishIfReused(call)
	}
	if call != t.incident {
		if call != "" {
			t.dropCallsExcept(call, diverted)
		}
		t.finish(call)
		t.incident = call
	}
	if call == "" || t.onScene {
		return
	}
	t.closeAssignments(func(b *assignmentMade) bool { return b.Post != "" })
	if status.pastArrival() {
		t.onScene = true
		t.stopHeading(call)
		t.link(call, arrived)
	} else {
		t.headTo(call)
	}
}

// finish ends the unit's part in its incident. A unit stood down on the way leaves the call covered.
// next is the call that it goes on to, or "".
func (t *transition) finish(next string) {
	call := t.incident
	if call == "" {
		return
	}
	if t.stopHeading(call) || t.onScene {
		t.link(call, finished)
	}
	// An assignment from which the unit was sent elsewhere, before it set out, ends here too.
	t.closeAssignments(func(b *assignmentMade) bool {
		abandoned := b.Incident != "" && b.Incident != next && !b.Extra && !slices.Contains(t.heading, b.Incident)
		return b.Incident == call || abandoned
	})
	t.incident = ""
	t.onScene = false
}

// finishIfReused ends a call that the unit never cleared, when it is sent to the same number long afterwards.
func (t *transition) finishIfReused(call string) {
	if call == t.incident && t.at.Sub(t.since) > numberRests && !t.event.legacy {
		t.finish("")
	}
}

func (t *transition) headTo(call string) {
	if !slices.Contains(t.heading, call) {
		t.heading = append(slices.Clip(t.heading), call)
		t.link(call, sent)
	}
}

func (t *transition) stopHeading(call string) (was bool) {
	was = slices.Contains(t.heading, call)
	t.heading = without(t.heading, func(other string) bool { return other == call })
	return was
}

// dropCallsExcept tells every other incident that counts on this unit that it is not coming.
func (t *transition) dropCallsExcept(call string, why engagement) {
	for _, other := range t.heading {
		if other != call {
			t.stopHeading(other)
			t.link(other, why)
		}
	}
}

func (t *transition) closeAssignments(match func(*assignmentMade) bool) {
	t.assignments = without(t.assignments, func(a *assignment) bool { return a.made == nil || match(a.terms()) })
}

func (t *transition) link(id string, how engagement) { t.links = append(t.links, stepLink{id, how}) }

// updateHospital follows the unit to and from a hospital. It has cleared at the first status without that hospital.
func (t *transition) updateHospital(r unitStatus) {
	if r.Hospital == "" && r.Status.carrying() && (t.status == Transporting || t.status == r.Status) {
		r.Hospital = t.hospital
	}
	same := t.present() && (r.Hospital == t.hospital || t.hospital == "")
	switch {
	case same && r.Status != Transporting && (r.Hospital != "" || r.Status == AtHospital):
	case r.Status == AtHospital || r.Status == Available && r.Hospital != "":
		t.arrived = t.at
		t.delay = ""
	default:
		if left := t.hospital; t.present() {
			t.closeAssignments(func(b *assignmentMade) bool { return b.Hospital != "" && b.Hospital == left })
		}
		t.arrived = time.Time{}
		t.delay = ""
		if r.Status != Transporting {
			r.Hospital = ""
		}
	}
	t.hospital = r.Hospital
}
