package county

import (
	"encoding/json"
	"testing"
	"time"
)

// tally counts each kind and status, each call number's openings, and the clears of the unit that should have none.
func tally(t *testing.T, events []Event) map[string]int {
	t.Helper()
	counts := map[string]int{}
	for _, e := range events {
		var fields struct{ Incident, Status string }
		kind, data := e.content()
		err := json.Unmarshal([]byte(data), &fields)
		if err != nil {
			t.Fatal(err)
		}
		counts[kind]++
		counts[fields.Status]++
		if kind == "incident.opened" {
			counts["call "+fields.Incident]++
		}
		if fields.Status == "available" && e.Unit == neverClears {
			counts["its clears"]++
		}
	}
	return counts
}

func TestAnUntidyCountyHasTheSameCallsWithATenthOfTheirEndsMissing(t *testing.T) {
	const days = 5
	start := time.Date(2026, 1, 5, 0, 0, 0, 0, time.UTC)
	end := start.AddDate(0, 0, days)
	tidy, untidy := tally(t, Busy.DaysFrom(start).Until(end)), tally(t, Busy.UntidyDaysFrom(start, &Numbering{}).Until(end))
	for _, same := range []string{"incident.opened", "patient.added", "at_hospital", "report.filed"} {
		if tidy[same] != untidy[same] {
			t.Errorf("%s: %d, and %d in the tidy county", same, untidy[same], tidy[same])
		}
	}
	for _, fewer := range []string{"patient.transferred", "incident.closed", "available"} {
		share := float64(untidy[fewer]) / float64(tidy[fewer])
		if share < 0.86 || share > 0.93 {
			t.Errorf("%.2f of %s were recorded", share, fewer)
		}
	}
	if untidy["call 1"] != days || untidy["its clears"] != 0 || tidy["its clears"] == 0 {
		t.Errorf("call 1 was opened %d times, and the unit cleared %d times", untidy["call 1"], untidy["its clears"])
	}
}
