package domain

import (
	"cmp"
	"slices"
	"time"
)

// walk takes a unit through one event, and tells incidents what that means for them.
type walk struct {
	state *State
	unit  *unit
	// index is where the event stands in the unit's timeline.
	index int
	*step
}

func (w *walk) report(r unitStatus) {
	switch {
	case r.Status.Committed():
		w.work(cmp.Or(r.Incident, w.impliedIncident(r.Status)), r.Status)
	case r.Status == Available:
		w.finish("")
	default:
		w.dropAllBut("", dropped)
		w.finish("")
		w.orders = nil
	}
	w.locate(r)
	w.status, w.since, w.setBy, w.reason = r.Status, w.at, w.event, ""
	w.echo = nil
	if r.Status == OutOfService {
		w.reason, w.joined = r.Reason, nil
	} else {
		w.checked = nil
	}
}

// impliedIncident is the incident meant by a status that names none.
func (w *walk) impliedIncident(status Status) string {
	setsOut := !status.pastArrival()
	switch {
	case len(w.heading) > 0 && (setsOut || !w.onScene):
		return w.heading[len(w.heading)-1]
	case setsOut && w.status.pastArrival():
		return ""
	}
	return w.incident
}

func (w *walk) work(call string, status Status) {
	if !status.pastArrival() {
		w.finishIfReused(call)
	}
	if call != w.incident {
		if call != "" {
			w.dropAllBut(call, diverted)
		}
		w.finish(call)
		w.incident = call
	}
	if call == "" || w.onScene {
		return
	}
	w.closeOrders(func(b *assignmentMade) bool { return b.Post != "" })
	if status.pastArrival() {
		w.onScene = true
		w.stopHeading(call)
		w.link(call, arrived)
	} else {
		w.head(call)
	}
}

// finish ends the unit's part in its incident. A unit stood down on the way leaves the call covered.
// Next is the call that it goes on to, or "".
func (w *walk) finish(next string) {
	call := w.incident
	if call == "" {
		return
	}
	if w.stopHeading(call) || w.onScene {
		w.link(call, finished)
	}
	// An assignment from which the unit was sent elsewhere, before it set out, ends here too.
	w.closeOrders(func(b *assignmentMade) bool {
		return b.Incident == call || b.Incident != "" && b.Incident != next && !b.Extra && !slices.Contains(w.heading, b.Incident)
	})
	w.incident, w.onScene = "", false
}

// finishIfReused ends a call that the unit never cleared, when it is sent to the same number long afterwards.
func (w *walk) finishIfReused(call string) {
	if call == w.incident && w.at.Sub(w.since) > numberRests && !w.event.legacy {
		w.finish("")
	}
}

func (w *walk) head(call string) {
	if !slices.Contains(w.heading, call) {
		w.heading = append(slices.Clip(w.heading), call)
		w.link(call, sent)
	}
}

func (w *walk) stopHeading(call string) (was bool) {
	was = slices.Contains(w.heading, call)
	w.heading = without(w.heading, func(other string) bool { return other == call })
	return was
}

// dropAllBut tells every other incident that counts on this unit that it is not coming.
func (w *walk) dropAllBut(call string, why engagement) {
	for _, other := range w.heading {
		if other != call {
			w.stopHeading(other)
			w.link(other, why)
		}
	}
}

func (w *walk) closeOrders(match func(*assignmentMade) bool) {
	w.orders = without(w.orders, func(a *assignment) bool { return a.made == nil || match(a.terms()) })
}

func (w *walk) link(id string, how engagement) { w.links = append(w.links, stepLink{id, how}) }

// locate follows the unit to and from a hospital. It has cleared at the first status without that hospital.
func (w *walk) locate(r unitStatus) {
	if r.Hospital == "" && r.Status.carrying() && (w.status == Transporting || w.status == r.Status) {
		r.Hospital = w.hospital
	}
	same := w.present() && (r.Hospital == w.hospital || w.hospital == "")
	switch {
	case same && r.Status != Transporting && (r.Hospital != "" || r.Status == AtHospital):
	case r.Status == AtHospital || r.Status == Available && r.Hospital != "":
		w.arrived, w.delay = w.at, ""
	default:
		if left := w.hospital; w.present() {
			w.closeOrders(func(b *assignmentMade) bool { return b.Hospital != "" && b.Hospital == left })
		}
		w.arrived, w.delay = time.Time{}, ""
		if r.Status != Transporting {
			r.Hospital = ""
		}
	}
	w.hospital = r.Hospital
}
