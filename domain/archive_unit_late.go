package domain

import (
	"math"
	"time"
)

// lateChange is a change to a unit's timeline at an instant, which may affect the archived part of that timeline.
type lateChange struct {
	unit *unit
	at   time.Time
}

// noteLateChange notes a change to a unit, unless the unit had a status in memory that is before the change and after
// everything archived.
func (s *State) noteLateChange(u *unit, at time.Time) {
	if !u.archivedUntil.IsZero() && !s.recalling && !u.before(at).setBy.instant().After(u.archivedUntil) {
		s.lateChanges = append(s.lateChanges, lateChange{u, at})
	}
}

// recallForLateChanges recalls the unit's records from just before each change, and those after it until the unit is
// idle again.
func (s *State) recallForLateChanges() {
	changes := s.lateChanges
	s.lateChanges = nil
	for _, c := range changes {
		u, series := c.unit, unitSeries(c.unit.id)
		s.recallBetween(series, c.at, c.at, math.MaxInt)
		for recalled := true; recalled; {
			recalled = s.recallBefore(series, c.at, u.before(c.at).setBy.instant())
		}
		s.recallBefore(series, c.at, c.at.Add(-echoWithin))
		for first := true; s.failure == nil; first = false {
			next, found := s.firstAfter(series, c.at)
			mayEcho := first && next.from.Sub(c.at) <= echoWithin
			if !found || !mayEcho && u.isUntouched(s, next, c.at) {
				break
			}
			s.recall(next.clusterRef)
		}
	}
}

// isUntouched reports whether a change to the unit at an instant has no effect on a later, archived part of its
// timeline.
func (u *unit) isUntouched(s *State, part archivedPart, changed time.Time) bool {
	then := u.before(part.from)
	if u.holdingAfter(&event{version: version{at: part.from}}) > 0 {
		return false
	}
	for _, e := range u.events[u.events.from(part.from):u.events.through(endOf(part.to))] {
		if b, ok := e.body.(*cutMarker); ok && b.isActive(s) {
			return then.status != Available && then.forgets(endOf(changed))
		}
	}
	return then.isIdle()
}
