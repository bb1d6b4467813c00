package domain

import (
	"errors"
	"fmt"
	"math"
	"slices"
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

// checkRetirements keeps a patient or a call from vanishing from the boards with its unit.
func (s *State) checkRetirements(change Roster) error {
	for _, listed := range change.Units {
		if u := s.units[listed.ID]; u != nil && listed.Retired && !u.listed.Retired && (len(u.held) > 0 || u.current().status.Committed()) {
			return fmt.Errorf("%s is on a call or holds a patient, so it cannot be retired yet", listed.ID)
		}
	}
	return nil
}

// CheckRunCards finds a station that neither the roster nor the change has, since a card that names one would be misread.
func (s *State) CheckRunCards(change Roster) error {
	if len(change.RunCards) == 0 {
		return nil
	}
	listed, known := s.WholeRoster(), map[string]bool{}
	for _, station := range slices.Concat(listed.Stations, change.Stations) {
		known[station.ID] = true
	}
	for _, u := range slices.Concat(listed.Units, change.Units) {
		known[u.Station] = true
	}
	for _, card := range change.RunCards {
		if i := slices.IndexFunc(card.Stations, func(id string) bool { return !known[id] }); i >= 0 {
			return fmt.Errorf("run card %q names %q, which is not a station's id: add that station first, or write the ids as 805 841 826", card.ID, card.Stations[i])
		}
	}
	return nil
}

// ChangeRoster adds entries, or replaces those with the same ids.
func (s *State) ChangeRoster(change Roster, by Author, now time.Time) error {
	if err := errors.Join(change.Check(), s.checkRetirements(change), s.CheckRunCards(change)); err != nil {
		return err
	}
	s.reach(now)
	s.write(KindRosterChanged, now, by, &rosterChanged{Roster: change})
	return nil
}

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
