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
func (w world) pairs() []Pair {
	found := []Pair{}
	rule := w.Plan.Dispatch.DriverOnly
	if rule == nil || !w.Plan.AtLeast(w.Level, rule.PairFrom) {
		return found
	}
	taken := map[string]bool{}
	for _, u := range transports(w.Picture) {
		if u.Status != domain.DriverOnly {
			continue
		}
		at, _ := w.whereIs(u)
		near := closestFirst(w.candidates(at, nil, nil))
		if i := slices.IndexFunc(near, func(c Candidate) bool { return c.Type == string(domain.Chase) && !taken[c.Unit] }); i >= 0 {
			taken[near[i].Unit], found = true, append(found, Pair{u.ID, near[i].Unit})
		}
	}
	return found
}
