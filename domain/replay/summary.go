package replay

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/surgeline/surgeline/domain/level"
)

const (
	changesShown  = 20
	warningsShown = 10
	clockLayout   = "Mon 2 Jan 2006 15:04:05"
)

// Summary words a result for a person, with its times in zone.
func (s Scenario) Summary(r Result, zone *time.Location) string {
	var text strings.Builder
	w := tabwriter.NewWriter(&text, 0, 0, 3, ' ', 0)
	clock := func(t time.Time) string { return t.In(zone).Format(clockLayout) }
	fmt.Fprintf(w, "%s, with %s\n%s to %s (%s)\n\n",
		s.Plan.Name, level.Count(s.Transports(), "transport unit"), clock(r.From), clock(r.To), zone)
	s.writeTimeAtLevels(w, r)
	peak := func(name string, count int, at time.Time) {
		fmt.Fprintf(w, "%s\t%d", name, count)
		if count > 0 {
			fmt.Fprintf(w, ", first on %s", clock(at))
		}
		fmt.Fprintln(w)
	}
	peak("Most units committed", r.PeakCommitted, r.PeakCommittedAt)
	peak("Most calls pending", r.PeakPending, r.PeakPendingAt)
	if t := r.Turnaround; t.Count > 0 {
		fmt.Fprintf(w, "Hospital turnaround\tmedian %.1f min, 90th percentile %.1f min, over %d visits\n",
			t.MedianMinutes, t.P90Minutes, t.Count)
	} else {
		fmt.Fprintln(w, "Hospital turnaround\tno visit has both an arrival and a clear")
	}
	if caveats := r.Caveats(); caveats != "" {
		fmt.Fprint(w, "\n", caveats)
	}
	writeList(w, "Levels", r.Levels, changesShown, func(l LevelAt) string {
		return clock(l.At) + "\t" + s.Plan.LevelName(l.Level)
	})
	writeList(w, "Warnings", r.Warnings, warningsShown, func(p Warning) string {
		return fmt.Sprintf("line %d: %s", p.Row, p.Problem)
	})
	_ = w.Flush() // A strings.Builder does not fail.
	return text.String()
}

// Caveats has a line for each measure that the plan needed and the file lacked.
func (r Result) Caveats() (lines string) {
	for _, measure := range r.Unmeasured {
		lines += fmt.Sprintf("The plan uses %s, which this file does not show. It was taken as 0.\n", measure)
	}
	return lines
}

func (s Scenario) writeTimeAtLevels(w io.Writer, r Result) {
	entered := map[string]int{}
	for _, l := range r.Levels {
		entered[l.Level]++
	}
	whole := max(r.To.Unix()-r.From.Unix(), 1)
	fmt.Fprintln(w, "Level\tTime\tShare\tSpells")
	for _, l := range s.Plan.Levels {
		seconds := r.SecondsAtLevel[l.ID]
		minutes := (seconds + 30) / 60
		fmt.Fprintf(w, "%s\t%d h %02d min\t%.1f%%\t%d\n",
			l.Name, minutes/60, minutes%60, 100*float64(seconds)/float64(whole), entered[l.ID])
	}
	fmt.Fprintln(w)
}

func writeList[T any](w io.Writer, title string, items []T, shown int, word func(T) string) {
	if len(items) == 0 {
		return
	}
	fmt.Fprintf(w, "\n%s\n", title)
	for _, item := range items[:min(len(items), shown)] {
		fmt.Fprintf(w, "  %s\n", word(item))
	}
	if len(items) > shown {
		fmt.Fprintf(w, "  and %d more, which --format json lists\n", len(items)-shown)
	}
}
