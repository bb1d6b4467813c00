package replay

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

const (
	// MaxChanges is how many changes one comparison takes.
	MaxChanges = 12
	// MaxCap is the longest cap on turnaround that may be asked for.
	MaxCap = 24 * time.Hour
	// UsualCap is the turnaround that a comparison tries when it is given no change.
	UsualCap = 20 * time.Minute
)

// Change is what might have been different. A zero field leaves that thing as it was.
type Change struct {
	Plan          *plan.Plan
	MoreUnits     int
	TurnaroundCap time.Duration
}

// Changes makes one change for each plan, number of units and cap. Given just one number and one cap, it also combines
// them.
func Changes(plans []*plan.Plan, moreUnits []int, caps []time.Duration) (changes []Change) {
	for _, n := range moreUnits {
		changes = append(changes, Change{MoreUnits: n})
	}
	for _, limit := range caps {
		changes = append(changes, Change{TurnaroundCap: limit})
	}
	if len(moreUnits) == 1 && len(caps) == 1 {
		changes = append(changes, Change{MoreUnits: moreUnits[0], TurnaroundCap: caps[0]})
	}
	for _, p := range plans {
		changes = append(changes, Change{Plan: p})
	}
	return changes
}

// UsualMore is a tenth of the fleet, and at least one unit.
func (s Scenario) UsualMore() int { return max((s.Transports()+5)/10, 1) }

func (c Change) String() string {
	var parts []string
	if c.Plan != nil {
		parts = append(parts, "Plan: "+c.Plan.Name)
	}
	if c.MoreUnits > 0 {
		parts = append(parts, level.Count(c.MoreUnits, "more unit"))
	}
	if c.TurnaroundCap > 0 {
		parts = append(parts, fmt.Sprintf("turnaround capped at %.4g min", c.TurnaroundCap.Minutes()))
	}
	name := strings.Join(parts, " and ")
	return strings.ToUpper(name[:min(len(name), 1)]) + name[min(len(name), 1):]
}

func (s Scenario) with(c Change) Scenario {
	if c.Plan != nil {
		s.Plan = c.Plan
	}
	s.turnaroundCap = c.TurnaroundCap
	s.Fleet += c.MoreUnits
	s.Roster = slices.Clip(s.Roster)
	for n := 1; n <= c.MoreUnits && len(s.Roster) > 0; n++ {
		s.Roster = append(s.Roster, domain.RosterUnit{ID: fmt.Sprint("what-if-", n), Type: domain.BLS})
	}
	return s
}
