package domain

import (
	"time"

	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

// tally keeps the measures as units and incidents change, so that judging costs the same for any fleet.
type tally struct {
	fleet, available, committed int
	atHospital                  map[string]int
	// stations counts the open incidents by how many stations each has.
	stations             map[int]int
	pending, lowPriority map[*incident]bool
}

func newTally() tally {
	return tally{
		atHospital:  map[string]int{},
		stations:    map[int]int{},
		pending:     map[*incident]bool{},
		lowPriority: map[*incident]bool{},
	}
}

// countUnit adds a transport unit's situation to the tally, or with n of -1 takes it away.
func (t *tally) countUnit(at *situation, n int) {
	t.fleet += n
	if at.status == Available {
		t.available += n
	} else if at.status.Committed() {
		t.committed += n
	}
	if at.present() {
		addCount(t.atHospital, at.hospital, n)
	}
}

// Measures are the figures at now, by what is known.
func (s *State) Measures(now time.Time) level.Measures {
	t := &s.tally
	m := level.Measures{Available: t.available, Committed: t.committed, Pending: len(t.pending)}
	if s.assumedFleet > 0 {
		m.Available = max(0, t.available+s.assumedFleet-t.fleet)
	}
	m.InService = m.Available + m.Committed
	for call := range t.lowPriority {
		if call.heldPast(s.plan, now) {
			m.LowPriorityHeld++
		}
	}
	for stations := range t.stations {
		m.LargestIncidentStations = max(m.LargestIncidentStations, stations)
	}
	for _, units := range t.atHospital {
		m.MostAtOneHospital = max(m.MostAtOneHospital, units)
	}
	return m
}

// hasFleet reports whether there is any transport unit. With none, the level is not worked out, since a county that has
// yet to list its ambulances has not run out of them.
func (s *State) hasFleet() bool { return s.tally.fleet > 0 || s.assumedFleet > 0 }

// measuresUnder is Measures by another plan's idea of low priority.
func (s *State) measuresUnder(p *plan.Plan, now time.Time) level.Measures {
	m := s.Measures(now)
	m.LowPriorityHeld = 0
	for call := range s.tally.pending {
		if call.lowPriority(p) && call.heldPast(p, now) {
			m.LowPriorityHeld++
		}
	}
	return m
}

func (c *incident) lowPriority(p *plan.Plan) bool {
	return p.IsLowPriority(p.PatternOf(c.details.Pattern, c.details.Determinant))
}

func (c *incident) heldPast(p *plan.Plan, now time.Time) bool {
	return !now.Before(c.pendingSince.Add(p.LowPriority.Grace))
}
