package level

import (
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// Target is the id of the most severe level whose trigger is true.
func (e *Engine) Target(now time.Time, m Measures) string {
	return e.plan.Levels[e.target(now, m)].ID
}

func (e *Engine) target(now time.Time, m Measures) int {
	rank := len(e.plan.Levels) - 1
	for !e.triggered(rank, now, m) {
		rank--
	}
	return rank
}

func (e *Engine) triggered(rank int, now time.Time, m Measures) bool {
	return rank == 0 || e.trueCondition(rank, now, m) != nil
}

func (e *Engine) trueCondition(rank int, now time.Time, m Measures) *plan.Condition {
	conditions := e.plan.Levels[rank].WhenAny
	for i := range conditions {
		if e.holds(&conditions[i], now, m) {
			return &conditions[i]
		}
	}
	return nil
}

func (e *Engine) holds(c *plan.Condition, now time.Time, m Measures) bool {
	if c.Sustained != "" {
		reached, ok := e.state.Reached[c.Sustained]
		return ok && !now.Before(reached.Add(c.For)) && e.triggered(e.plan.Rank(c.Sustained), now, m)
	}
	for i := range c.All {
		if !e.holds(&c.All[i], now, m) {
			return false
		}
	}
	return c.All != nil || c.Admits(m.Value(c.Measure))
}

// AnyHolds reports whether any of a watch's conditions is true.
func (e *Engine) AnyHolds(conditions []plan.Condition, now time.Time, m Measures) bool {
	return slices.ContainsFunc(conditions, func(c plan.Condition) bool { return e.holds(&c, now, m) })
}
