package domain

import (
	"slices"
	"time"
)

// cutMarker lets the archive cut the timeline of a unit that is never idle, where it goes straight from one call to the
// next.
//
// The record that starts the next call also ends the last one, but can be archived with only one of them. So the
// earlier side keeps a marker: an event, in no log, that ends the call at the same instant while that record is out of
// memory. An assignment to the next call goes with the later side, and notes the status that it was queued behind.
type cutMarker struct {
	Unit string
	// Next is the id of the record that it stands in for. At and Received are that record's.
	Next         string
	At, Received time.Time
}

var _ unitUpdater = (*cutMarker)(nil)

// A marker is never sent, so it is not among the registered kinds.
func (*cutMarker) check(*State) *Problem { return nil }

func (*cutMarker) permits(*State, Author) bool { return false }
func (*cutMarker) noun() string                { return "" }

func (b *cutMarker) updateUnit(t *transition) {
	if b.isActive(t.state) {
		t.setStatus(unitStatus{Status: Available})
		t.heading = nil
		t.assignments = nil
	}
}

func (b *cutMarker) isActive(s *State) bool { return s.events[b.Next] == nil }

func isCutMarker(e *event) bool {
	_, is := e.body.(*cutMarker)
	return is
}

func (b *cutMarker) event(s *State) *event {
	return &event{
		seq:      s.seq,
		stamped:  b.Received.UnixNano(),
		received: b.Received,
		author:   &Server,
		verdict:  storedVerdict,
		version:  version{at: b.At, body: b},
	}
}

func (s *State) insertCutMarker(b cutMarker) {
	u, e := s.unit(b.Unit), b.event(s)
	u.events.insert(e)
	s.markDirty(u, changeOf(e))
}

// isQueued reports whether an assignment was made while its unit was busy with a call that is now archived.
func (s *State) isQueued(e *event) bool {
	return e.queuedBehind != nil && s.events[*e.queuedBehind] == nil
}

// clusterCut is a place where a checkpoint may cut a unit's timeline with a marker.
type clusterCut struct {
	unit   *unit
	marker *event
	// next is the event after the cut, or nil if the marker is already in the timeline. queued is the earlier
	// assignments that go with next.
	next   *event
	queued []*event
}

// dropUnusedMarkers removes the markers whose two sides are both in memory again.
func (u *unit) dropUnusedMarkers(s *State) {
	idle := func(e *event) bool {
		b, is := e.body.(*cutMarker)
		return is && !b.isActive(s)
	}
	for _, e := range u.events {
		if !s.isQueued(e) {
			e.queuedBehind = nil
		}
	}
	u.events = slices.DeleteFunc(u.events, idle)
	u.steps = slices.DeleteFunc(u.steps, func(st *step) bool { return idle(st.event) })
}

// cutBefore reports whether the timeline can be cut before events[i]: whether that event would have the same result if
// the unit had been idle. queued is the assignments made after events[since] that must go with the later side.
func (u *unit) cutBefore(i, since int) (queued []*event, ok bool) {
	e, before, after := u.events[i], u.after(i), u.after(i+1)
	b, isStatus := e.body.(*unitStatus)
	if !isStatus || after.setBy != e || after.checked != nil {
		return nil, false
	}
	wasFree := !before.status.Committed() && before.incident == ""
	ended := wasFree || after.movedOn[0] == e && (before.incident != after.incident || after.incident == "")
	sameJob := before.status.Committed() && !before.status.pastArrival() && after.status.Committed()
	elsewhere := after.hospital == b.Hospital && (!after.present() || after.arrived.Equal(e.at))
	isNext := func(call string) bool { return call == after.incident }
	onlyNext := all(before.heading, isNext) && all(after.heading, isNext)
	if !ended || sameJob || !elsewhere || !onlyNext || len(before.heading) > len(after.assignments) {
		return nil, false
	}
	for _, a := range after.assignments {
		made := u.indexOf(a.made)
		then := u.after(made)
		busy := then.status != Available && then.setBy != nil && !isCutMarker(then.setBy) && len(then.heading) == 0
		unchanged := then.incident == before.incident && then.movedOn == before.movedOn
		toNext := after.incident != "" && isNext(a.terms().Incident) && !a.terms().Extra
		if made <= since || !busy || !unchanged || !toNext {
			return nil, false
		}
		queued = append(queued, a.made)
	}
	return queued, b.Incident == after.incident || len(queued) > 0
}

// insertNewMarkers puts a marker in the timeline at each cut whose sides are about to be separated. Each gets a minimal
// step, which is enough to work out the earlier side's facts.
func (s *State) insertNewMarkers(c *clusterSets) {
	c.cuts = slices.DeleteFunc(c.cuts, func(at clusterCut) bool {
		if at.next == nil {
			return false
		}
		return c.root(at.marker.node) == c.root(at.next.node) || c.isPinned(at.marker.node) && c.isPinned(at.next.node)
	})
	for _, at := range c.cuts {
		if at.next == nil {
			continue
		}
		u := at.unit
		for _, e := range at.queued {
			e.queuedBehind = new(u.after(u.indexOf(e)).setBy.id)
		}
		i := u.indexOf(at.next)
		u.events = slices.Insert(u.events, i, at.marker)
		u.steps = slices.Insert(u.steps,
			i, &step{at: at.marker.at, event: at.marker, situation: situation{status: Available}})
	}
}

// refoldCuts marks for refolding whichever side of each new cut stays in memory.
func (s *State) refoldCuts(c *clusterSets) {
	for _, at := range c.cuts {
		if at.next != nil && (c.isPinned(at.marker.node) || c.isPinned(at.next.node)) {
			for _, e := range append(at.queued, at.marker, at.next) {
				s.markDirty(at.unit, changeOf(e))
			}
		}
	}
}

// markersInMemory lists the markers that stay in memory, for the checkpoint to store.
func markersInMemory(c *clusterSets) (markers []cutMarker) {
	for _, at := range c.cuts {
		if c.isPinned(at.marker.node) {
			markers = append(markers, *at.marker.body.(*cutMarker))
		}
	}
	return markers
}
