package domain

import (
	"maps"
	"math"
	"slices"
	"time"
)

// Visit is a transport unit's time at a hospital. Its turnaround is Arrived to Cleared.
type Visit struct {
	Unit, Hospital string
	// Cleared is zero while the unit is still there.
	Arrived, Cleared time.Time
	Delay            string
}

// Visits lists every hospital arrival, unit by unit. It recalls all that is archived: GatherPeriod does not.
func (s *State) Visits() []Visit {
	var visits []Visit
	for _, id := range slices.Sorted(maps.Keys(s.units)) {
		if u := s.units[id]; u.roster.Type.Transports() {
			s.recallBetween(unitSeries(id), time.Time{}, endOfTime, math.MaxInt)
			visits = append(visits, u.visits()...)
		}
	}
	return visits
}

func (u *unit) visits() []Visit {
	var visits []Visit
	var open *Visit
	for _, st := range u.steps {
		if open != nil && !st.arrived.Equal(open.Arrived) {
			open.Cleared = st.at
			open = nil
		}
		if open == nil && st.status == AtHospital {
			visits = append(visits, Visit{Unit: u.id, Arrived: st.arrived})
			open = &visits[len(visits)-1]
		}
		if open != nil {
			open.Hospital = st.hospital
			open.Delay = st.delay
		}
	}
	return visits
}
