// Package bay finds the handoffs that free the most units at one hospital.
package bay

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Unit is a unit at the hospital that holds patients, or that was sent there to hold some.
type Unit struct {
	ID string
	// Patients is those that it holds, and Free its places left.
	Patients []string
	Free     int
	// CanGive says that the rules let it hand over every patient, and that this would free an ambulance.
	CanGive bool
}

// Handoff is one giver's patients for one receiver.
type Handoff struct {
	FromUnit string   `json:"from_unit"`
	ToUnit   string   `json:"to_unit"`
	Patients []string `json:"patients"`
}

// Proposal is a set of handoffs that frees units only if all of them happen.
type Proposal struct {
	Summary  string    `json:"summary"`
	Frees    int       `json:"frees"`
	Handoffs []Handoff `json:"handoffs"`
}

// Propose frees as many units as can be freed. Among equal choices it moves the fewest patients,
// then frees the units listed first, so list the longest wait first.
func Propose(units []Unit) []Proposal {
	givers, holders := choose(units)
	// The largest loads go first, while there is most room to keep them together.
	slices.SortStableFunc(givers, func(a, b Unit) int { return len(b.Patients) - len(a.Patients) })
	var handoffs []Handoff
	for _, giver := range givers {
		for rest := giver.Patients; len(rest) > 0; {
			holder := bestFit(holders, len(rest))
			n := min(holder.Free, len(rest))
			handoffs = append(handoffs, Handoff{giver.ID, holder.ID, rest[:n]})
			holder.Free -= n
			rest = rest[n:]
		}
	}
	return group(handoffs)
}

// choose picks the givers. Freeing a unit costs the bay a place for each of its patients, and its own free places, so
// taking the cheapest first frees the most.
func choose(units []Unit) (givers, holders []Unit) {
	cost := func(u Unit) int { return len(u.Patients) + u.Free }
	places := 0
	for _, u := range units {
		places += u.Free
	}
	units = slices.Clone(units)
	slices.SortStableFunc(units, func(a, b Unit) int {
		return cmp.Or(cost(a)-cost(b), len(a.Patients)-len(b.Patients))
	})
	for _, u := range units {
		if u.CanGive && len(u.Patients) > 0 && cost(u) <= places {
			givers = append(givers, u)
			places -= cost(u)
		} else {
			holders = append(holders, u)
		}
	}
	return givers, holders
}

// bestFit is the fullest holder with room for all n, or else the one with most room.
func bestFit(holders []Unit, n int) *Unit {
	best := &holders[0]
	for i := range holders {
		h := &holders[i]
		if best.Free < n && h.Free > best.Free || h.Free >= n && h.Free < best.Free {
			best = h
		}
	}
	return best
}

// group joins the handoffs that share a unit, so that each proposal stands alone.
func group(handoffs []Handoff) []Proposal {
	proposals := []Proposal{}
	for len(handoffs) > 0 {
		joined := []Handoff{handoffs[0]}
		handoffs = handoffs[1:]
		for i := 0; i < len(joined); i++ {
			handoffs = slices.DeleteFunc(handoffs, func(h Handoff) bool {
				shares := h.FromUnit == joined[i].FromUnit || h.ToUnit == joined[i].ToUnit
				if shares {
					joined = append(joined, h)
				}
				return shares
			})
		}
		proposals = append(proposals, summarise(joined))
	}
	return proposals
}

func summarise(handoffs []Handoff) Proposal {
	var from, to []string
	for _, h := range handoffs {
		from, to = append(from, h.FromUnit), append(to, h.ToUnit)
	}
	slices.Sort(from)
	slices.Sort(to)
	from, to = slices.Compact(from), slices.Compact(to)
	return Proposal{fmt.Sprintf("%s to %s: frees %d", list(from), list(to), len(from)), len(from), handoffs}
}

func list(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
