package level

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// Outlook is the next change that the timers alone will bring, if the figures stay as they are.
func (e *Engine) Outlook(now time.Time, m Measures) *Change {
	future, _ := Resume(e.plan, e.Standing())
	for at, ok := future.NextTimer(now); ok; at, ok = future.NextTimer(at) {
		if change := future.Judge(at, m); change != nil {
			return change
		}
	}
	return nil
}

// Explain says why the level is what it is, and what comes next.
func (e *Engine) Explain(now time.Time, m Measures) string {
	p := e.plan
	sentences := []string{fmt.Sprintf("%s since %s: %s.",
		p.LevelName(e.state.Level), p.Clock(e.state.Since, now), strings.Join(e.reasons(now, m), "; "))}
	if hold := e.state.Hold; hold != nil {
		sentences = append(sentences, fmt.Sprintf("Set by %s until %s.", hold.By, p.Clock(hold.Until, now)))
	}
	if target := e.Target(now, m); target != e.state.Level {
		sentences = append(sentences, e.explainGap(now, target))
	}
	if next := e.Outlook(now, m); next != nil {
		sentences = append(sentences,
			fmt.Sprintf("%s at %s if this holds.", p.LevelName(next.Level), p.Clock(next.At, now)))
	}
	return strings.Join(sentences, " ")
}

func (e *Engine) explainGap(now time.Time, target string) string {
	supported := "The figures support " + e.plan.LevelName(target)
	due, reviewed := e.ReviewDue()
	switch {
	case e.state.Proposed != "":
		return supported + "; an officer is asked to confirm the rise."
	case !reviewed || e.state.Hold != nil:
		return supported + "."
	case due.After(now):
		return supported + "; review at " + e.plan.Clock(due, now) + "."
	}
	return supported + "; a review is due."
}

// reasons words the trigger that holds the level. With none true, it words the figure that the plan watches first.
func (e *Engine) reasons(now time.Time, m Measures) []string {
	if c := e.trueCondition(e.rank, now, m); c != nil {
		return e.wordCondition(*c, now, m)
	}
	for _, l := range e.plan.Levels {
		if len(l.WhenAny) > 0 && l.WhenAny[0].Leaves()[0].Measure != "" {
			return []string{m.Words(l.WhenAny[0].Leaves()[0].Measure)}
		}
	}
	return []string{m.Words(plan.CommittedPercent)}
}

func (e *Engine) wordCondition(c plan.Condition, now time.Time, m Measures) []string {
	var words []string
	for _, leaf := range c.Leaves() {
		if leaf.Sustained == "" {
			words = append(words, m.Words(leaf.Measure))
			continue
		}
		words = append(words,
			fmt.Sprintf("%s or higher for over %s", e.plan.LevelName(leaf.Sustained), plan.Span(leaf.For)))
		if under := e.trueCondition(e.plan.Rank(leaf.Sustained), now, m); under != nil {
			inner := e.wordCondition(*under, now, m)
			words = append(words, inner[len(inner)-1])
		}
	}
	return slices.Compact(words)
}

// Words gives one measure as a duty officer would say it. Percentages are rounded down, so
// that a figure short of a threshold never reads as having reached it.
func (m Measures) Words(name plan.Measure) string {
	switch name {
	case plan.Pending:
		return Count(m.Pending, "call") + " pending"
	case plan.LowPriorityHeld:
		return Count(m.LowPriorityHeld, "low-priority call") + " held"
	case plan.LargestIncidentStations:
		return Count(m.LargestIncidentStations, "station") + " on one incident"
	case plan.MostAtOneHospital:
		return Count(m.MostAtOneHospital, "unit") + " at one hospital"
	}
	switch {
	case m.InService == 0:
		return "no transport unit in service"
	case name == plan.InService:
		return Count(m.InService, "unit") + " in service"
	case name == plan.Available:
		return fmt.Sprintf("%d of %d available", m.Available, m.InService)
	case name == plan.AvailablePercent:
		return fmt.Sprintf("%d of %d available (%d%%)", m.Available, m.InService, 100*m.Available/m.InService)
	}
	return fmt.Sprintf("%d of %d committed (%d%%)", m.Committed, m.InService, 100*m.Committed/m.InService)
}

// Count writes "1 call" or "3 calls".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
