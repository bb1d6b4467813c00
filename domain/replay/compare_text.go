package replay

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"
)

const hospitalsShown = 15

func assumptions(c Comparison, export bool, changes []Change) []string {
	lines := []string{
		"The same calls come at the same times, and each waits as long as it did. A freed or added unit would have " +
			"shortened some waits, so levels set by waiting calls would have eased more than is shown.",
		"An officer steps down at each review as far as the figures allow, " +
			"and none of the plan's measures changes what crews do.",
	}
	assume := func(when bool, line string) {
		if when {
			lines = append(lines, line)
		}
	}
	assume(export,
		"The fleet is the same at every hour. A service that staffs fewer units at night was busier than is shown.")
	added := slices.ContainsFunc(changes, func(c Change) bool { return c.MoreUnits > 0 })
	assume(added, "Added units are in service at every hour.")
	capped := slices.ContainsFunc(changes, func(c Change) bool { return c.TurnaroundCap > 0 })
	assume(capped, "Under a cap, a unit that stayed longer at a hospital clears at the cap, "+
		"and is free until its next real dispatch.")
	assume(capped && c.Turnaround.Count == 0,
		"No visit in this file has both an arrival and a clear, so a cap has nothing to shorten.")
	assume(slices.ContainsFunc(changes, func(c Change) bool { return c.Plan != nil }),
		"Another plan changes only which levels are called. "+
			"Plans with different levels are compared by their time above the first.")
	return lines
}

// OtherPlansCaveats has a line for each measure that another plan needed and the file lacked.
func (c Comparison) OtherPlansCaveats() (lines []string) {
	for _, o := range c.Scenarios {
		for _, measure := range o.Unmeasured {
			lines = append(lines, fmt.Sprintf("The plan of %s uses %s, which this file does not show. "+
				"It was taken as 0, so that plan's hours may be too low.", o.Plan.Name, measure))
		}
	}
	return lines
}

// Saving words hours saved, which may be negative.
func Saving(hours float64) string {
	switch {
	case hours >= 0.05:
		return fmt.Sprintf("%.1f h less", hours)
	case hours <= -0.05:
		return fmt.Sprintf("%.1f h more", -hours)
	}
	return "no change"
}

// Tables words the hospitals and the scenarios, to follow a Summary.
func (c Comparison) Tables() string {
	var text strings.Builder
	w := tabwriter.NewWriter(&text, 0, 0, 3, ' ', 0)
	if o := c.Offload; o != nil {
		fmt.Fprintf(w, "\nOffload, from arrival to transfer of care: median %.1f min, 90th percentile %.1f min, "+
			"over %d patients\n", o.MedianMinutes, o.P90Minutes, o.Count)
	}
	writeList(w, "Turnaround by hospital", c.Hospitals, hospitalsShown, func(h HospitalWaits) string {
		return fmt.Sprintf("%.48q\tvisits %d\tmedian %.1f min\t90th percentile %.1f min",
			h.Hospital, h.Turnaround.Count, h.Turnaround.MedianMinutes, h.Turnaround.P90Minutes)
	})
	c.writeScenarios(w)
	for _, line := range c.OtherPlansCaveats() {
		fmt.Fprintln(w, line)
	}
	writeList(w, "Assumptions", c.Assumptions, len(c.Assumptions), func(line string) string { return line })
	_ = w.Flush() // A strings.Builder does not fail.
	return text.String()
}

// writeScenarios gives each scenario a row, under a new heading wherever the levels change.
func (c Comparison) writeScenarios(w io.Writer) {
	previous := ""
	for i, o := range c.Scenarios {
		cell := func(hours float64, saved *float64) string {
			if i == 0 || saved == nil || *saved == 0 {
				return fmt.Sprintf("\t%.1f", hours)
			}
			return fmt.Sprintf("\t%.1f (%+.1f)", hours, -*saved)
		}
		heading, row := "\nWhat if: hours (change)\tRaised", o.Name+cell(o.HoursRaised, &o.HoursRaisedSaved)
		for _, l := range o.Hours {
			heading += "\t" + l.Name
			row += cell(l.Hours, l.Saved)
		}
		if heading != previous {
			fmt.Fprintln(w, heading)
		}
		previous = heading
		fmt.Fprintln(w, row)
	}
}

// LargestFirst orders labels by their counts, and ties by name, so that a tally always reads the same.
func LargestFirst(counts map[string]int) []string {
	return slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
}
