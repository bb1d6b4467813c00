package domain

import (
	"maps"
	"slices"
	"time"
)

// StationView is a station's standing report.
type StationView struct {
	ID string `json:"id"`
	StationCrews
	At time.Time `json:"at"`
	By string    `json:"by"`
}

func (st *station) view() *StationView {
	if e := st.events.last(); e != nil {
		if b, ok := e.body.(*stationReported); ok {
			return &StationView{st.id, b.StationCrews, e.at, e.author.Name}
		}
	}
	return nil
}

func (st *station) items(s *State) []Item {
	item := Item{Section: "stations", ID: st.id, Audience: Audience{Roles: boards}}
	if view := st.view(); view != nil {
		item.Value = view
	}
	for _, id := range slices.Sorted(maps.Keys(s.units)) {
		if s.units[id].roster.Station == st.id {
			item.Audience.Units = append(item.Audience.Units, id)
		}
	}
	return []Item{item}
}
