package domain

import (
	"math"
	"time"
)

// doubt is a change to a unit at an instant, near enough to its shelved past to bear on it.
type doubt struct {
	unit *unit
	at   time.Time
}

// suspect notes a change, unless a status in memory stands between it and all that is shelved.
func (s *State) suspect(u *unit, at time.Time) {
	if !u.shelved.IsZero() && !s.recalling && !u.before(at).setBy.instant().After(u.shelved) {
		s.doubts = append(s.doubts, doubt{u, at})
	}
}

// resolveDoubts recalls what came just before each change, and what came after until the unit is at rest again.
func (s *State) resolveDoubts() {
	doubts := s.doubts
	s.doubts = nil
	for _, d := range doubts {
		u, series := d.unit, unitSeries(d.unit.id)
		s.fetchBetween(series, d.at, d.at, math.MaxInt)
		for s.fetchBefore(series, d.at, u.before(d.at).setBy.instant()) {
		}
		s.fetchBefore(series, d.at, d.at.Add(-echoWithin))
		for near := true; s.failure == nil; near = false {
			next, found := s.firstAfter(series, d.at)
			if !found || (!near || next.from.Sub(d.at) > echoWithin) && u.isUntouched(s, next, d.at) {
				break
			}
			s.recall(next.clusterRef)
		}
	}
}

// isUntouched reports whether a change to the unit at an instant has no bearing on a later, shelved part of its timeline.
func (u *unit) isUntouched(s *State, part shelvedPart, changed time.Time) bool {
	then := u.before(part.from)
	if u.holdingAfter(&event{version: version{at: part.from}}) > 0 {
		return false
	}
	for _, e := range u.events[u.events.from(part.from):u.events.through(endOf(part.to))] {
		if b, ok := e.body.(*seam); ok && b.acts(s) {
			return then.status != Available && then.forgets(endOf(changed))
		}
	}
	return then.atRest()
}
