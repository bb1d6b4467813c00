package history

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/table"
)

// warn adds to a row's one warning.
func (x *exportReader) warn(line int, problem string) {
	if earlier := x.problems[int32(line)]; earlier != "" {
		if strings.Contains(earlier, problem) {
			return
		}
		problem = earlier + "; " + problem
	}
	x.problems[int32(line)] = problem
}

func quote(text string) string { return fmt.Sprintf("%.64q", text) }

func (x *exportReader) checkTimes(line int, r replay.Response, at instants) {
	switch {
	case r.Dispatched == 0:
		x.warn(line, "no dispatch time, so the row commits no unit")
	case r.Cleared == 0:
		x.warn(line, "no clear time, so the row commits no unit")
	case !r.Committed().Valid():
		x.warn(line, "cleared before it was dispatched, so the row commits no unit")
	case r.Cleared-r.Dispatched > table.DayMillis:
		x.dayLong++
		x.firstDayLong = cmp.Or(x.firstDayLong, line)
	}
	if r.Cleared != 0 && r.AtHospital > r.Cleared {
		x.warn(line, "cleared before it reached the hospital, so the row gives no turnaround")
	}
	if at[transferred] != 0 && at[transferred] < r.AtHospital {
		x.warn(line, "care was transferred before the unit reached the hospital, so the row gives no offload time")
	}
	if r.Dispatched != 0 && at[received] > r.Dispatched {
		x.warn(line, "dispatched before the call was received, so the row gives no wait")
	}
}

func (x *exportReader) warnings() []replay.Warning {
	warnings := make([]replay.Warning, 0, len(x.problems))
	for _, line := range slices.Sorted(maps.Keys(x.problems)) {
		warnings = append(warnings, replay.Warning{Row: int(line), Problem: x.problems[line]})
	}
	return warnings
}

// notes accounts for every row, and says what was assumed.
func (x *exportReader) notes(c *clock) []string {
	notes := []string{fmt.Sprintf("Rows read: %d.", x.rows)}
	note := func(when bool, format string, args ...any) {
		if when {
			notes = append(notes, fmt.Sprintf(format, args...))
		}
	}
	unclassified := !x.classifier.typed && x.classifier.roster == nil && x.mapping.transportUnits == nil
	note(!unclassified, "Taken as ambulances: %s.", tally(x.taken))
	note(len(x.leftOut) > 0, "Left out: %s.", tally(x.leftOut))
	note(x.dayLong > 0, "Rows that commit a unit for over a day, counted as they stand: %d. Check their dates; "+
		"the first is on line %d.", x.dayLong, x.firstDayLong)
	note(x.NotData > 0, "Repeated headers and totals passed over: %d.", x.NotData)
	note(len(x.UnreadSheets) > 0, "Sheets not read: %q. Put them on one sheet to replay them together.", x.UnreadSheets)
	note(!x.has(unit), "No unit column: each row is one ambulance.")
	note(x.has(unit) && unclassified,
		"No unit type column. Units taken as ambulances: %d. --units, or transport_units in --map, narrows that.",
		len(x.export.Units)-1)
	note(x.has(unit) && !x.has(incident), "No incident column: each row is a call of its own.")
	note(!x.has(received), "No column for when a call was received, so none is ever pending.")
	note(!x.has(atHospital), "No column for arrival at hospital, so there is no turnaround.")
	note(c.order == table.MonthFirst, "Dates have the month first.")
	note(c.order == table.DayFirst, "Dates have the day first.")
	note(true, "Times with no offset are in %s.", c.zone)
	note(c.repeated > 0, "Rows in the hour repeated when clocks went back, placed by their order: %d.", c.repeated)
	return notes
}

// tally lists counts by label, the largest first.
func tally(counts map[string]int) string {
	const shown = 12
	var parts []string
	others := 0
	for i, label := range replay.LargestFirst(counts) {
		if i < shown {
			parts = append(parts, fmt.Sprintf("%d %s", counts[label], label))
		} else {
			others += counts[label]
		}
	}
	if others > 0 {
		parts = append(parts, fmt.Sprintf("%d others", others))
	}
	return strings.Join(parts, ", ")
}
