package history

import (
	"strings"
	"testing"
)

func TestARowThatLastsOverADayIsCountedAndPointedOut(t *testing.T) {
	h := expectResponses(t, "unit,dispatched,cleared\nM1,2026-01-25 10:00,2026-02-25 11:00", "", "M1 01-25T15:00 02-25T16:00")
	if notes := strings.Join(h.Notes, " "); !strings.Contains(notes, "over a day, counted as they stand: 1. Check their dates; the first is on line 2.") {
		t.Error(notes)
	}
}

func TestEveryRowLeftOutIsCountedAndExplained(t *testing.T) {
	h := must(read(`Monthly report

unit,unit type,dispatched,cleared
M1,medic,2026-01-25 10:00,2026-01-25 11:00
E1,engine,2026-01-25 10:00,2026-01-25 11:00
M2,medic,2026-01-25 10:00,NULL
M3,medic,2026-01-25 12:00,2026-01-25 11:00
unit,unit type,dispatched,cleared
M4,medic,soon,2026-01-25 11:00
M5,medic,als,2026-01-25 10:00,2026-01-25 11:00
M6,,2026-01-25 10:00,2026-01-25 11:00`, ""))
	want := map[int]string{6: "no clear time", 7: "cleared before", 9: `"dispatched" has "soon"`, 10: "more values", 11: "no type"}
	for _, warning := range h.Warnings {
		if want[warning.Row] == "" || !strings.Contains(warning.Problem, want[warning.Row]) {
			t.Errorf("unexpected %+v", warning)
		}
	}
	notes := strings.Join(h.Notes, " ")
	const account = `Rows read: 7. Taken as ambulances: 4 "MEDIC". Left out: 1 "ENGINE", 1 with no type, 1 with too many values. Repeated headers and totals passed over: 1.`
	if len(h.Warnings) != len(want) || !strings.HasPrefix(notes, account) {
		t.Errorf("%d warnings; %s", len(h.Warnings), notes)
	}
}
