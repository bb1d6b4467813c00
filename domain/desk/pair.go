package desk

import (
	"slices"

	"github.com/surgeline/surgeline/domain"
)

// Pair is a driver-only ambulance and the chase unit that would crew it.
type Pair struct {
	Unit string `json:"unit"`
	With string `json:"with"`
}

// pairs gives each driver-only unit the closest chase unit not yet taken.
func (m fleetMap) pairs() []Pair {
	found := []Pair{}
	rule := m.Plan.Dispatch.DriverOnly
	if rule == nil || !m.Plan.AtLeast(m.Level, rule.PairFrom) {
		return found
	}
	taken := map[string]bool{}
	for _, u := range transports(m.Picture) {
		if u.Status != domain.DriverOnly {
			continue
		}
		at, _ := m.whereIs(u)
		near := closestFirst(m.candidates(at, nil, nil))
		freeChase := func(c Candidate) bool { return c.Type == string(domain.Chase) && !taken[c.Unit] }
		if i := slices.IndexFunc(near, freeChase); i >= 0 {
			taken[near[i].Unit] = true
			found = append(found, Pair{u.ID, near[i].Unit})
		}
	}
	return found
}
