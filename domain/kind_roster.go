package domain

import (
	"math"
	"time"
)

// KindRosterChanged is an addition or a change to the roster.
const KindRosterChanged = "roster.changed"

type rosterChanged struct {
	serverWritten
	Roster
}

var (
	_ command        = (*rosterChanged)(nil)
	_ memoryResident = (*rosterChanged)(nil)
)

func (*rosterChanged) noun() string { return "roster change" }

func (b *rosterChanged) perform(s *State, e *event) {
	for _, listed := range b.Units {
		if u := s.units[listed.ID]; u != nil && u.listed.Type != listed.Type {
			s.fetchBetween(unitSeries(u.id), e.at.Add(-retypeReach), endOfTime, math.MaxInt)
		}
	}
	for _, listed := range b.Units {
		u := lookup(s.units, listed.ID)
		since := e.at
		if u.listed.Type == "" {
			u.rostered, since = e, time.Time{}
		} else if u.listed.Type != listed.Type {
			since = u.retype(e)
		}
		u.listed = listed
		s.disturb(u, changeSince(since))
	}
	for _, listed := range b.Hospitals {
		h := lookup(s.hospitals, listed.ID)
		h.listed = &listed
		s.disturb(h, changeOf(e))
	}
	for _, listed := range b.Stations {
		s.stations[listed.ID] = listed
	}
	for _, card := range b.RunCards {
		s.runCards[card.ID] = card
	}
	s.show(rosterSection{})
}

func (*rosterChanged) staysInMemory(time.Duration) bool { return true }
