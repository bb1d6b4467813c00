package replay

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// at is so many minutes after 08:00.
func at(minutes int) Instant {
	return Instant(time.Date(2026, 1, 5, 8, minutes, 0, 0, time.UTC).UnixMilli())
}

func export(calls []Call, responses ...Response) *Export {
	return &Export{Calls: calls, Responses: responses, Priorities: []Priority{{}, {Determinant: "26-A-1"}}}
}

func replayed(t *testing.T, planName string, fleet int, e *Export) (Result, string) {
	t.Helper()
	p, err := plan.Builtin(planName)
	if err != nil {
		t.Fatal(err)
	}
	result, err := Scenario{Plan: p, Fleet: fleet}.Export(e)
	if err != nil {
		t.Fatal(err)
	}
	var levels []string
	for _, l := range result.Levels {
		levels = append(levels, l.At.Format("15:04 ")+l.Level)
	}
	return result, strings.Join(levels, ", ")
}

func TestOverlappingRowsOfOneUnitCountOnce(t *testing.T) {
	_, levels := replayed(t, "el-dorado", 4, export([]Call{{}},
		Response{Unit: 1, Dispatched: at(0), Cleared: at(30)}, Response{Unit: 1, Dispatched: at(20), Cleared: at(40)},
		Response{Unit: 2, Dispatched: at(40), Cleared: at(50)}, Response{Unit: 3, Dispatched: at(10)},
		Response{Dispatched: at(60), Cleared: at(70)}, Response{Dispatched: at(60), Cleared: at(70)}))
	if want := "08:00 3, 08:50 4, 09:00 2, 09:10 4"; levels != want {
		t.Errorf("got %s, want %s", levels, want)
	}
}

func TestTimersFireBetweenRowsAndTheOfficerStepsDownAtAReview(t *testing.T) {
	result, levels := replayed(t, "prince-georges", 1, export([]Call{{}},
		Response{Dispatched: at(0), Cleared: at(130)}, Response{Dispatched: at(200), Cleared: at(210)}))
	if want := "08:00 II, 10:00 III, 11:00 normal, 11:20 II"; levels != want {
		t.Errorf("got %s, want %s", levels, want)
	}
	if want := map[string]int64{"II": 7800, "III": 3600, "normal": 1200}; !maps.Equal(result.SecondsAtLevel, want) {
		t.Errorf("got %v, want %v", result.SecondsAtLevel, want)
	}
	if !slices.Equal(result.Unmeasured, []plan.Measure{plan.LargestIncidentStations, plan.Pending}) {
		t.Errorf("unmeasured: %v", result.Unmeasured)
	}
}

func TestACallWaitsForItsFirstAmbulanceOrItsClose(t *testing.T) {
	result, levels := replayed(t, "merced", 9, export(
		[]Call{{Received: at(0), Closed: at(60), Priority: 1}, {Received: at(9), Closed: at(20)}, {Received: at(10), Closed: at(30)}},
		Response{Dispatched: at(25), Cleared: at(60)}, Response{Dispatched: at(10)}, Response{Call: 1}, Response{Call: 2}))
	if want := "08:00 normal, 08:02 surge, 08:25 normal"; levels != want || result.PeakPending != 2 {
		t.Errorf("got %s with %d pending, want %s with 2", levels, result.PeakPending, want)
	}
}
