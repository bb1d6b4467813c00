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
		if u := s.units[listed.ID]; u != nil && u.roster.Type != listed.Type {
			s.recallBetween(unitSeries(u.id), e.at.Add(-retypeBackdating), endOfTime, math.MaxInt)
		}
	}
	for _, listed := range b.Units {
		u := lookup(s.units, listed.ID)
		since := e.at
		if u.roster.Type == "" {
			u.rostered = e
			since = time.Time{}
		} else if u.roster.Type != listed.Type {
			since = u.retype(e)
		}
		u.roster = listed
		s.markDirty(u, changeSince(since))
	}
	for _, listed := range b.Hospitals {
		h := lookup(s.hospitals, listed.ID)
		h.roster = &listed
		s.markDirty(h, changeOf(e))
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
