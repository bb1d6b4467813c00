package domain

import (
	"slices"
	"time"
)

// seam lets the timeline of a unit that never comes to rest be cut where it goes straight from one call to the next.
//
// The record that starts the next call also ends the last one, but can be shelved with only one of them. So the earlier
// side keeps a seam: an event, in no log, that ends the call at the same instant while that record is out of memory.
// An assignment to the next call goes with the later side, marked as queued behind the status that the unit then had.
type seam struct {
	Unit string
	// Next is the id of the record that it stands in for. At and Received are that record's.
	Next         string
	At, Received time.Time
}

var _ unitUpdater = (*seam)(nil)

// A seam is never sent, so is not among the kinds.
func (*seam) check(*State) *Problem { return nil }

func (*seam) permits(*State, Author) bool { return false }
func (*seam) noun() string                { return "" }

func (b *seam) updateUnit(w *walk) {
	if b.acts(w.state) {
		w.report(unitStatus{Status: Available})
		w.heading, w.orders = nil, nil
	}
}

func (b *seam) acts(s *State) bool { return s.events[b.Next] == nil }

func isSeam(e *event) bool {
	_, is := e.body.(*seam)
	return is
}

func (b *seam) event(s *State) *event {
	return &event{
		seq: s.seq, stamped: b.Received.UnixNano(), received: b.Received, author: &Server, verdict: plainlyStored, version: version{at: b.At, body: b},
	}
}

func (s *State) fileSeam(b seam) {
	u, e := s.unit(b.Unit), b.event(s)
	u.events.insert(e)
	s.disturb(u, changeOf(e))
}

// isQueued reports whether an assignment was made while its unit was busy with a call that is now shelved.
func (s *State) isQueued(e *event) bool {
	return e.queuedBehind != nil && s.events[*e.queuedBehind] == nil
}

// seamAt is a seam in a checkpoint's clusters.
type seamAt struct {
	unit *unit
	seam *event
	// next is nil for a seam that is already in the timeline. queued is the assignments that go with it.
	next   *event
	queued []*event
}

// dropIdleSeams takes out those whose two sides are together again.
func (u *unit) dropIdleSeams(s *State) {
	idle := func(e *event) bool {
		b, is := e.body.(*seam)
		return is && !b.acts(s)
	}
	for _, e := range u.events {
		if !s.isQueued(e) {
			e.queuedBehind = nil
		}
	}
	u.events = slices.DeleteFunc(u.events, idle)
	u.steps = slices.DeleteFunc(u.steps, func(st *step) bool { return idle(st.event) })
}

// cutBefore reports whether events[i] would leave the unit just as it does if the unit had been at rest, but for
// some assignments since events[since], which it gives.
func (u *unit) cutBefore(i, since int) (queued []*event, ok bool) {
	e, before, after := u.events[i], u.after(i), u.after(i+1)
	b, isStatus := e.body.(*unitStatus)
	if !isStatus || after.setBy != e || after.checked != nil {
		return nil, false
	}
	ended := !before.status.Committed() && before.incident == "" || after.ends[0] == e && (before.incident != after.incident || after.incident == "")
	sameJob := before.status.Committed() && !before.status.pastArrival() && after.status.Committed()
	elsewhere := after.hospital == b.Hospital && (!after.present() || after.arrived.Equal(e.at))
	isNext := func(call string) bool { return call == after.incident }
	if !ended || sameJob || !elsewhere || !all(before.heading, isNext) || !all(after.heading, isNext) || len(before.heading) > len(after.orders) {
		return nil, false
	}
	for _, a := range after.orders {
		made := u.indexOf(a.made)
		then := u.after(made)
		busy := then.status != Available && then.setBy != nil && !isSeam(then.setBy) && len(then.heading) == 0
		unchanged := then.incident == before.incident && then.ends == before.ends
		if made <= since || !busy || !unchanged || a.terms().Extra || !isNext(a.terms().Incident) || after.incident == "" {
			return nil, false
		}
		queued = append(queued, a.made)
	}
	return queued, b.Incident == after.incident || len(queued) > 0
}

// sew puts in the seams whose sides are to part, each with a step that is enough for the facts of its side.
func (s *State) sew(c *clusters) {
	c.seams = slices.DeleteFunc(c.seams, func(at seamAt) bool {
		return at.next != nil && (c.root(at.seam.node) == c.root(at.next.node) || c.stays(at.seam.node) && c.stays(at.next.node))
	})
	for _, at := range c.seams {
		if at.next == nil {
			continue
		}
		u := at.unit
		for _, e := range at.queued {
			e.queuedBehind = new(u.after(u.indexOf(e)).setBy.id)
		}
		i := u.indexOf(at.next)
		u.events = slices.Insert(u.events, i, at.seam)
		u.steps = slices.Insert(u.steps, i, &step{at: at.seam.at, event: at.seam, situation: situation{status: Available}})
	}
}

// refoldSeams has the side of each new seam that stays in memory folded without the other.
func (s *State) refoldSeams(c *clusters) {
	for _, at := range c.seams {
		if at.next != nil && (c.stays(at.seam.node) || c.stays(at.next.node)) {
			for _, e := range append(at.queued, at.seam, at.next) {
				s.disturb(at.unit, changeOf(e))
			}
		}
	}
}

// seamsInMemory is those that stay, as they are stored.
func seamsInMemory(c *clusters) (seams []seam) {
	for _, at := range c.seams {
		if c.stays(at.seam.node) {
			seams = append(seams, *at.seam.body.(*seam))
		}
	}
	return seams
}
