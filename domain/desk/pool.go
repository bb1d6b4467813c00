package desk

import (
	"cmp"
	"maps"
	"slices"

	"github.com/surgeline/surgeline/domain/plan"
)

// unknown is the Basis of a unit whose distance cannot be estimated.
const unknown = "none"

// pool is the units that can be sent, closest first, and the crews left to staff them.
type pool struct {
	units []Candidate
	crews map[string]Crews
}

func newPool(q Question, oneWay bool) pool {
	p, listed := pool{crews: q.Stations}, map[string]bool{}
	for _, c := range closestFirst(q.Candidates) {
		if !c.DriverOnly && (!c.Opposite || !oneWay) && !listed[c.Unit] {
			p.units = append(p.units, c)
			listed[c.Unit] = true
		}
	}
	return p
}

// closestFirst breaks ties, and orders the units with no known distance, by the run card.
func closestFirst(candidates []Candidate) []Candidate {
	last := func(is bool) int {
		if is {
			return 1
		}
		return 0
	}
	return slices.SortedStableFunc(slices.Values(candidates), func(a, b Candidate) int {
		return cmp.Or(
			last(a.Basis == unknown)-last(b.Basis == unknown),
			cmp.Compare(a.Minutes, b.Minutes),
			last(a.Due == 0)-last(b.Due == 0),
			a.Due-b.Due,
		)
	})
}

func (p pool) closest(seat plan.Seat) (Candidate, bool) {
	for _, c := range p.units {
		inRange := seat.Within == 0 || c.Basis != unknown && c.Minutes <= seat.Within.Minutes()
		fits := plan.IsKind(c.Type, seat.Unit) && (c.FirstDue || !seat.FirstDue) && (c.Nearby || !seat.Nearby)
		if fits && inRange && p.canStaff(c) {
			return c, true
		}
	}
	return Candidate{}, false
}

func (p pool) canStaff(c Candidate) bool {
	crews, limited := p.crews[c.Station]
	return !limited || crews.afterSending(c.Type).possible()
}

// without is the pool once a unit has been sent.
func (p pool) without(c Candidate) pool {
	others := slices.DeleteFunc(slices.Clone(p.units), func(other Candidate) bool { return other.Unit == c.Unit })
	rest := pool{others, maps.Clone(p.crews)}
	if crews, limited := p.crews[c.Station]; limited {
		rest.crews[c.Station] = crews.afterSending(c.Type)
	}
	return rest
}

// fill gives a unit for each seat, or the zero Candidate for an optional one that has none. The
// seats that must be filled choose first, so that a station's last crew goes to one of them.
func (p pool) fill(seats []plan.Seat) (chosen []Candidate, ok bool) {
	chosen = make([]Candidate, len(seats))
	for _, optional := range []bool{false, true} {
		for i, seat := range seats {
			if seat.Optional != optional {
				continue
			}
			chosen[i], ok = p.closest(seat)
			if ok {
				p = p.without(chosen[i])
			} else if !optional {
				return nil, false
			}
		}
	}
	return chosen, true
}
