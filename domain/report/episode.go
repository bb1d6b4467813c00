package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

// episode runs from leaving the plan's first level until coming back to it.
type episode struct {
	*periodData
	began, ended       time.Time
	cause, peak        string
	peakRank           int
	overrides, reviews int
	timeline           *Table
	tasks              []taskInstance

	// level, since and reached are the engine's, as they stood.
	level   string
	since   time.Time
	reached map[string]time.Time
}

// episodes returns the episodes that touch the period, each whole, and counts the watches that began in the period
// outside any episode.
func (f *periodData) episodes() (found []*episode, watches int) {
	var open *episode
	current := ""
	for i, turn := range f.Turns {
		// A new plan that keeps the level writes no change, yet may make it the first level, or no longer the first.
		rank := f.PlanAt(turn.At).Rank(current)
		if turn.Kind == domain.KindPlanActivated && rank >= 0 && (rank > 0) != (open != nil) {
			turn.Kind = domain.KindLevelChanged
			turn.Change = level.Change{Level: current, Cause: level.ByPlan}
		}
		if turn.Kind == domain.KindLevelChanged {
			current = turn.Change.Level
		}
		raised := f.PlanAt(turn.At).Rank(current) > 0
		if open == nil && raised {
			open = f.begin(turn, f.Turns[:i])
			found = append(found, open)
		}
		if open != nil {
			open.take(turn)
		} else if turn.Watch != "" && f.Holds(turn.At) {
			watches++
		}
		if open != nil && turn.Kind == domain.KindLevelChanged && !raised {
			open.ended = turn.At
			open = nil
		}
	}
	return slices.DeleteFunc(found, func(e *episode) bool {
		return !f.Holds(e.began) && (span{from: e.began, to: cmp.Or(e.ended, f.Now)}).overlap(f.From, f.To) == 0
	}), watches
}

// begin starts an episode. If an officer's decision began it, that is the record before the change, and is included.
func (f *periodData) begin(change domain.Turn, before []domain.Turn) *episode {
	e := &episode{
		periodData: f, began: change.At, reached: map[string]time.Time{},
		timeline: newTable("Episode timeline", text("Time"), text("Event"), text("Detail"), text("By")),
	}
	if cause := change.Change.Cause; cause == level.ByOfficer || cause == level.ByConfirmation {
		decision := before[len(before)-1]
		e.take(decision)
		if cause == level.ByOfficer {
			e.cause = fmt.Sprintf("Set by %s: %s", decision.By, decision.Reason)
		}
	}
	return e
}

func (e *episode) take(turn domain.Turn) {
	p := e.PlanAt(turn.At)
	name := p.LevelName(turn.Change.Level)
	addEvent := func(event, detail, by string) { e.timeline.add(e.stamp(turn.At), event, detail, by) }
	switch turn.Kind {
	case domain.KindLevelChanged:
		event, detail := e.change(p, turn)
		addEvent(event+name, detail, "")
	case domain.KindLevelSet:
		e.overrides++
		addEvent("Override to "+name, fmt.Sprintf("%s (until %s)", turn.Reason, e.stamp(turn.Until)), turn.By)
	case domain.KindLevelReviewed:
		e.reviews++
		if turn.Change.Level == e.level {
			addEvent("Review", "Kept "+name, turn.By)
		} else {
			addEvent("Review", "Stepped down to "+name, turn.By)
		}
	case domain.KindLevelProposed:
		addEvent(name+" proposed", loadWords(turn.Change.Figures), "")
	case domain.KindLevelConfirmed:
		addEvent(name+" confirmed", "", turn.By)
	case domain.KindPlanActivated:
		addEvent("New plan", p.Name, turn.By)
		e.setLevel(p, e.level, e.since)
		e.listTasks(p, turn.At)
	case domain.KindWatchChanged:
		if i := slices.IndexFunc(p.Watches, func(w plan.Watch) bool { return w.ID == turn.Watch }); i >= 0 {
			addEvent(p.Watches[i].Name, loadWords(turn.Change.Figures), "")
			e.list(instancesOf(p.Watches[i].Name, p.Watches[i].Tasks, turn.At, turn.At))
		}
	}
}

var causeWords = map[level.Cause]string{
	level.ByOfficer: "By override", level.ByReview: "By review", level.ByQuiet: "After the quiet time",
}

func (e *episode) change(p *plan.Plan, turn domain.Turn) (event, detail string) {
	c := turn.Change
	rank, was := p.Rank(c.Level), p.Rank(c.From)
	e.setLevel(p, c.Level, turn.At)
	for _, l := range p.Levels[rank+1 : max(rank, was)+1] {
		e.list(instancesOf("Leaving "+l.Name, l.OnLeaving.Tasks, turn.At, turn.At))
	}
	event, detail = "Fell to ", loadWords(c.Figures)
	if rank > 0 && rank > was {
		event, detail = "Rose to ", cmp.Or(e.trigger(p, turn), detail)
	}
	if c.Cause == level.ByPlan {
		event, detail = "Moved to ", "Under a new plan"
	} else if words := causeWords[c.Cause]; words != "" {
		detail = words + "; " + loadWords(c.Figures)
	}
	e.cause = cmp.Or(e.cause, detail)
	if rank > e.peakRank {
		e.peakRank, e.peak = rank, p.LevelName(c.Level)
	}
	e.listTasks(p, turn.At)
	return event, detail
}

// setLevel notes the level in force, and when each raised level up to it was last reached.
func (e *episode) setLevel(p *plan.Plan, id string, at time.Time) {
	reached := map[string]time.Time{}
	for _, l := range p.Levels[1:max(1, p.Rank(id)+1)] {
		reached[l.ID] = cmp.Or(e.reached[l.ID], at)
	}
	e.level, e.since, e.reached = id, at, reached
}

// trigger words the first of the new level's conditions that the figures met.
func (e *episode) trigger(p *plan.Plan, turn domain.Turn) string {
	c := turn.Change
	engine, _ := level.Resume(p, level.Standing{Level: c.Level, Since: turn.At, Reached: e.reached})
	for _, condition := range p.Levels[p.Rank(c.Level)].WhenAny {
		if !engine.AnyHolds([]plan.Condition{condition}, turn.At, c.Figures) {
			continue
		}
		var words []string
		for _, leaf := range condition.Leaves() {
			if leaf.Sustained != "" {
				words = append(words, p.LevelName(leaf.Sustained)+" or higher for "+plan.Span(leaf.For))
			} else {
				words = append(words, c.Figures.Words(leaf.Measure))
			}
		}
		return strings.Join(slices.Compact(words), "; ")
	}
	return ""
}

func loadWords(m level.Measures) string {
	return m.Words(plan.CommittedPercent) + ", " + m.Words(plan.Pending)
}
