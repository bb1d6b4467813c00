package whatif

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/replay"
)

// Scenario is one of the cards that stand side by side.
type Scenario struct {
	Name    string  `json:"name"`
	Raised  string  `json:"raised"`
	Meaning string  `json:"meaning"`
	Saving  string  `json:"saving"`
	Levels  []Level `json:"levels"`
	// Ticks are the two ends of the levels' paths.
	Ticks []string `json:"ticks"`
}

// Level is one level on a Scenario's card. Its Path marks the slices in which it was the highest in force, taller for a
// more severe level.
type Level struct {
	Name   string `json:"name"`
	Tone   string `json:"tone"`
	Hours  string `json:"hours"`
	Saving string `json:"saving"`
	Path   string `json:"path"`
}

// Chart is columns under a scale that runs from zero to Top. Its Ticks are evenly spaced from end to end.
type Chart struct {
	Title string   `json:"title"`
	Note  string   `json:"note"`
	Top   string   `json:"top"`
	Path  string   `json:"path"`
	Mark  string   `json:"mark"`
	Ticks []string `json:"ticks"`
}

func scenario(c replay.Comparison, i int, zone *time.Location) Scenario {
	o := c.Scenarios[i]
	s := Scenario{
		Name: o.Name, Raised: fmt.Sprintf("%.1f h", o.HoursRaised),
		Meaning: "beyond " + o.Hours[0].Name, Ticks: dates(c, zone, 1),
	}
	s.Saving = fmt.Sprintf("%.0f%% of the period", 100*o.HoursRaised/periodHours(c))
	if i > 0 {
		s.Saving = replay.Saving(o.HoursRaisedSaved)
	}
	if o.UnitHoursFreed >= 0.05 {
		s.Saving += fmt.Sprintf("; frees %.1f unit-hours", o.UnitHoursFreed)
	}
	var highest [replay.Slices]int
	eachSpell(c, o, func(rank int, from, to time.Time) {
		for slice := c.SliceAt(from); slice <= c.SliceAt(to); slice++ {
			highest[slice] = max(highest[slice], rank)
		}
	})
	for rank, l := range o.Hours {
		heights := make([]float64, replay.Slices)
		for slice := range heights {
			if highest[slice] == rank {
				heights[slice] = float64(rank) + 0.3
			}
		}
		level := Level{
			Name: l.Name, Tone: tone(rank, len(o.Hours)), Hours: fmt.Sprintf("%.1f h", l.Hours),
			Path: columns(heights, float64(len(o.Hours))-0.7, 0),
		}
		if i > 0 && l.Saved != nil && *l.Saved != 0 {
			level.Saving = replay.Saving(*l.Saved)
		}
		s.Levels = append(s.Levels, level)
	}
	return s
}

func eachSpell(c replay.Comparison, o replay.Outcome, visit func(rank int, from, to time.Time)) {
	end := c.To
	for _, l := range slices.Backward(o.Levels) {
		visit(o.Plan.Rank(l.Level), l.At, end)
		end = l.At
	}
}

// tone is the app's colour for a level of this rank.
func tone(rank, levels int) string {
	switch share := float64(rank) / float64(levels-1); {
	case rank == 0:
		return "ok"
	case share == 1 && levels > 4:
		return "extreme"
	case share > 0.6:
		return "danger"
	case share > 0.3:
		return "high"
	}
	return "warn"
}

func loadChart(c replay.Comparison, zone *time.Location) Chart {
	fleet := c.Scenarios[0].Fleet
	top, heights := float64(max(fleet, c.PeakCommitted, 1)), make([]float64, replay.Slices)
	for i, committed := range c.Busiest {
		heights[i] = float64(committed)
	}
	return Chart{
		Title: "Units committed",
		Note:  fmt.Sprintf("The most at once, through the period. The dashed line is the fleet of %d.", fleet),
		Top:   fmt.Sprintf("%.0f units", top), Path: columns(heights, top, 0), Ticks: dates(c, zone, 2),
		Mark: fmt.Sprintf("M0 %.1fH%d", 100-100*float64(fleet)/top, replay.Slices),
	}
}

func dayChart(c replay.Comparison, zone *time.Location) Chart {
	base, raised := c.Scenarios[0], make([]float64, 24)
	eachSpell(c, base, func(rank int, from, to time.Time) {
		for rank > 0 && from.Before(to) {
			hour, minute, second := from.In(zone).Clock()
			step := min(time.Hour-time.Duration(60*minute+second)*time.Second, to.Sub(from))
			raised[hour] += step.Hours()
			from = from.Add(step)
		}
	})
	top, note := slices.Max(raised), fmt.Sprintf("Hours beyond %s, by the time of day.", base.Hours[0].Name)
	if top > 0 {
		note += fmt.Sprintf(" No hour had more than the one from %02d:00.", slices.Index(raised, top))
	}
	return Chart{
		Title: "When the strain comes", Note: note, Top: fmt.Sprintf("%.1f h", top), Path: columns(raised, top, 1),
		Ticks: []string{"00:00", "12:00", "24:00"},
	}
}

func columns(heights []float64, top, gap float64) string {
	var path strings.Builder
	width := replay.Slices / float64(len(heights))
	for i, height := range heights {
		if height > 0 {
			fmt.Fprintf(&path, "M%g 100V%.1fh%gV100z", float64(i)*width+gap/2, 100-100*height/top, width-gap)
		}
	}
	return path.String()
}

func dates(c replay.Comparison, zone *time.Location, parts int) (ticks []string) {
	layout := "2 Jan"
	if periodHours(c) < 72 {
		layout = "2 Jan 15:04"
	} else if periodHours(c) > 300*24 {
		layout = "2 Jan 2006"
	}
	for i := range parts + 1 {
		ticks = append(ticks,
			c.From.Add(c.To.Sub(c.From)/time.Duration(parts)*time.Duration(i)).In(zone).Format(layout))
	}
	return ticks
}
