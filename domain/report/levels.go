package report

import (
	"fmt"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// spell is an unbroken time at one level, under one plan.
type spell struct {
	span
	raised bool
}

func (f *periodData) spells() (spells []spell) {
	current := ""
	for _, turn := range f.Turns {
		if turn.Kind == domain.KindLevelChanged {
			current = turn.Change.Level
		} else if turn.Kind != domain.KindPlanActivated {
			continue
		}
		p := f.PlanAt(turn.At)
		if p.Rank(current) < 0 {
			current = p.Levels[0].ID
		}
		if n := len(spells); n > 0 {
			spells[n-1].to = turn.At
		}
		spells = append(spells, spell{span{p.LevelName(current), turn.At, f.Now}, p.Rank(current) > 0})
	}
	return slices.DeleteFunc(spells, func(s spell) bool { return s.overlap(f.From, f.To) == 0 })
}

// levelNames is the last plan's levels, then any that only an earlier plan had.
func (f *periodData) levelNames(spells []spell) (names []string) {
	add := func(name string) {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	for _, l := range f.lastPlan().Levels {
		add(l.Name)
	}
	for _, s := range spells {
		add(s.name)
	}
	return names
}

func timeAt(spells []spell, name string, from, to time.Time) (total time.Duration) {
	for _, s := range spells {
		if s.name == name {
			total += s.overlap(from, to)
		}
	}
	return total
}

func writeLevels(f *periodData, s *Section) {
	s.Title = "Time at each level"
	s.Method = "The level is the one that was in force, as the server then knew things; " +
		"a late record does not rewrite it. " +
		"Each level has the name that the plan of its day gave it. Hours are real hours, " +
		"so a day on which the clocks change has 23 or 25. " +
		"Time before the log began, and time yet to come, is not counted."
	spells := f.spells()
	var covered, raised time.Duration
	entered := map[string]int{}
	for i, each := range spells {
		covered += each.overlap(f.From, f.To)
		if each.raised {
			raised += each.overlap(f.From, f.To)
		}
		if i == 0 || spells[i-1].name != each.name {
			entered[each.name]++
		}
	}
	if covered == 0 {
		s.Summary = "The log does not cover this period. It began at " + f.stamp(f.Began) + "."
		return
	}
	names := f.levelNames(spells)
	totals := newTable("Time at each level", text("Level"), tenths("Hours"), tenths("Share (%)"), whole("Spells"))
	for _, name := range names {
		spent := timeAt(spells, name, f.From, f.To)
		totals.add(name, spent.Hours(), percent(spent, covered), entered[name])
	}
	s.Tables = []*Table{totals, f.levelsOverTime(spells, names)}
	s.figure("Time above "+names[0], "%s h", decimal(raised.Hours()))
	s.Summary = fmt.Sprintf("The level was above %s for %s hours, %s%% of the %s that the log covers in this period.",
		names[0], decimal(raised.Hours()), decimal(percent(raised, covered)), decimal(covered.Hours()))
}

func (f *periodData) levelsOverTime(spells []spell, names []string) *Table {
	unit, steps := f.dates.steps()
	t := newTable("Hours at each level, by "+unit, text("Date"))
	for _, name := range names {
		t.Columns = append(t.Columns, tenths(name))
	}
	for _, step := range steps {
		if step.overlap(f.Began, f.Now) == 0 {
			continue
		}
		row := []any{step.name}
		for _, name := range names {
			row = append(row, timeAt(spells, name, step.from, step.to).Hours())
		}
		t.add(row...)
	}
	// The first level would dwarf the rest, and a level never reached would only crowd the legend.
	chart := &Chart{Title: "Hours above " + names[0] + ", by " + unit, OverTime: true}
	for i, name := range names {
		if i > 0 && timeAt(spells, name, f.From, f.To) > 0 {
			chart.Columns = append(chart.Columns, i+1)
			t.Chart = chart
		}
	}
	return t
}
