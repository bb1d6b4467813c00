package domain

import (
	"errors"
	"fmt"
	"slices"
	"time"
)

// AssumeFleet makes the state work with no roster: there are n transport units, and any unit named is one of them.
func (s *State) AssumeFleet(n int) { s.assumedFleet = n }

// unit finds a unit that a checked record names.
func (s *State) unit(id string) *unit {
	u := lookup(s.units, id)
	if u.roster.ID == "" && s.assumedFleet > 0 {
		u.roster = RosterUnit{ID: id, Type: BLS}
	}
	return u
}

func (s *State) onRoster(field, id string) *Problem {
	if p := required(field, id); p != nil {
		return p
	}
	if u := s.units[id]; s.assumedFleet > 0 || u != nil && u.roster.ID != "" {
		return nil
	}
	return problem(Invalid, "%s is not on the roster.", id)
}

// checkRetirements refuses to retire a unit that has a patient or a call, which would vanish from the boards with it.
func (s *State) checkRetirements(change Roster) error {
	for _, listed := range change.Units {
		u := s.units[listed.ID]
		retiring := u != nil && listed.Retired && !u.roster.Retired
		if retiring && (len(u.held) > 0 || u.current().status.Committed()) {
			return fmt.Errorf("%s is on a call or holds a patient, so it cannot be retired yet", listed.ID)
		}
	}
	return nil
}

// CheckRunCards returns an error if a run card names a station that is in neither the roster nor the change.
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
			return fmt.Errorf("run card %q names %q, which is not a station's id: "+
				"add that station first, or write the ids as 805 841 826", card.ID, card.Stations[i])
		}
	}
	return nil
}

// ChangeRoster adds entries, or replaces those with the same ids.
func (s *State) ChangeRoster(change Roster, by Author, now time.Time) error {
	if err := errors.Join(change.Check(), s.checkRetirements(change), s.CheckRunCards(change)); err != nil {
		return err
	}
	s.advanceTo(now)
	s.write(KindRosterChanged, now, by, &rosterChanged{Roster: change})
	return nil
}
