package domain

import (
	"maps"
	"slices"
)

type rosterSection struct{}

func (rosterSection) items(s *State) []Item {
	r := s.Roster() // Run cards can run to thousands, and no phone needs them.
	view := object{"units": r.Units, "stations": r.Stations, "hospitals": r.Hospitals}
	return []Item{{Section: "roster", Value: view, Audience: everyone}}
}

// Roster is the agency's units, stations and hospitals in use, by id.
func (s *State) Roster() Roster {
	r := s.WholeRoster()
	r.Units = slices.DeleteFunc(r.Units, func(u RosterUnit) bool { return u.Retired })
	r.Stations = slices.DeleteFunc(r.Stations, func(station RosterStation) bool { return station.Retired })
	r.Hospitals = slices.DeleteFunc(r.Hospitals, func(h RosterHospital) bool { return h.Retired })
	r.RunCards = slices.DeleteFunc(r.RunCards, func(card RunCard) bool { return card.Retired })
	return r
}

// WholeRoster is Roster with the retired too.
func (s *State) WholeRoster() Roster {
	roster := Roster{
		Units:     []RosterUnit{},
		Stations:  []RosterStation{},
		Hospitals: []RosterHospital{},
		RunCards:  []RunCard{},
	}
	for _, id := range slices.Sorted(maps.Keys(s.runCards)) {
		roster.RunCards = append(roster.RunCards, s.runCards[id])
	}
	for _, id := range slices.Sorted(maps.Keys(s.units)) {
		if u := s.units[id]; u.roster.ID != "" {
			roster.Units = append(roster.Units, u.roster)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(s.stations)) {
		roster.Stations = append(roster.Stations, s.stations[id])
	}
	for _, id := range slices.Sorted(maps.Keys(s.hospitals)) {
		if h := s.hospitals[id]; h.roster != nil {
			roster.Hospitals = append(roster.Hospitals, *h.roster)
		}
	}
	return roster
}
