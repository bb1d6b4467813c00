package whatif

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/replay"
)

func periodHours(c replay.Comparison) float64 { return max(c.To.Sub(c.From), time.Second).Hours() }

func findings(c replay.Comparison, zone *time.Location) []string {
	base := c.Scenarios[0]
	first := base.Hours[0].Name
	lines := []string{fmt.Sprintf("The plan would have stayed at %s throughout.", first)}
	for _, highest := range base.Hours[1:] {
		if highest.Hours > 0 {
			lines[0] = fmt.Sprintf("The plan would have been beyond %s for %.1f hours, %.0f%% of the period, "+
				"and at its worst at %s for %.1f hours.",
				first, base.HoursRaised, 100*base.HoursRaised/periodHours(c), highest.Name, highest.Hours)
		}
	}
	best := slices.MaxFunc(c.Scenarios, func(a, b replay.Outcome) int {
		return cmp.Compare(hoursSaved(a, base), hoursSaved(b, base))
	})
	if hoursSaved(best, base) >= 0.05 {
		lines = append(lines, fmt.Sprintf("%s would have saved the most: %.1f of those hours.",
			best.Name, best.HoursRaisedSaved))
	}
	if c.PeakCommitted > 0 {
		lines = append(lines,
			fmt.Sprintf("The most units committed at once was %d, first on %s. The most calls waiting was %d.",
				c.PeakCommitted, c.PeakCommittedAt.In(zone).Format("Mon 2 Jan at 15:04"), c.PeakPending))
	}
	if c.Turnaround.Count > 0 {
		lines = append(lines, "Hospital turnaround: "+spread(c.Turnaround, "visit")+".")
	}
	if c.Offload != nil {
		lines = append(lines, "Offload: "+spread(*c.Offload, "patient")+".")
	}
	return lines
}

// hoursSaved is the hours that a change saves. Another plan saves none, since it only calls the same load by other
// levels.
func hoursSaved(o, base replay.Outcome) float64 {
	if o.Plan != base.Plan {
		return 0
	}
	return o.HoursRaisedSaved
}

var measureWords = strings.NewReplacer(
	"uses pending", "uses the number of calls waiting", "low_priority_held", "the number of low-priority calls held",
	"largest_incident_stations", "the number of stations at the largest incident",
	"most_at_one_hospital", "the most units at one hospital")

func cautions(c replay.Comparison) (lines []string) {
	if fleet := c.Scenarios[0].Fleet; c.PeakCommitted > fleet {
		lines = append(lines,
			fmt.Sprintf("The file has %d units committed at once, more than the fleet of %d. "+
				"Check the size of the fleet.", c.PeakCommitted, fleet))
	}
	idle := 0
	for _, committed := range c.Busiest {
		if committed == 0 {
			idle++
		}
	}
	if idle > replay.Slices/2 {
		lines = append(lines, "No unit is committed in over half of the period. If a few stray rows stretch it, "+
			"remove them: the shares of time include the gaps.")
	}
	own := strings.FieldsFunc(c.Caveats(), func(r rune) bool { return r == '\n' })
	for _, caveat := range slices.Concat(own, c.OtherPlansCaveats()) {
		lines = append(lines, measureWords.Replace(caveat))
	}
	return lines
}

func spread(s replay.Spread, noun string) string {
	return fmt.Sprintf("median %.1f min, 90th percentile %.1f min, over %s",
		s.MedianMinutes, s.P90Minutes, level.Count(s.Count, noun))
}

func hospitalNote(c replay.Comparison) string {
	note := "Turnaround is arrival to clear. The file has no transfer-of-care times, so offload cannot be given."
	if c.Offload != nil {
		note = "Turnaround is arrival to clear, and offload is arrival to transfer of care."
	}
	if len(c.Hospitals) == 0 {
		return note + " No visit names its hospital, so hospitals cannot be compared."
	}
	if len(c.Hospitals) > hospitalsShown {
		note += fmt.Sprintf(" These are the %d of %d hospitals with the most time lost.",
			hospitalsShown, len(c.Hospitals))
	}
	return note + fmt.Sprintf(" Time lost is turnaround beyond %.0f minutes. The solid bar is the median turnaround, "+
		"and the faint one its 90th percentile.", replay.UsualCap.Minutes())
}
