package history

import (
	"testing"
)

func TestDayAndMonthAreSettledByAnyRowOfTheFile(t *testing.T) {
	const first = "unit,dispatched,cleared\nM1,02/03/2026 10:00,02/03/2026 11:00\n"
	for last, want := range map[string]string{
		"M2,02/13/2026 10:00,02/13/2026 11:00": "M1 02-03T15:00 02-03T16:00",
		"M2,13/03/2026 10:00,13/03/2026 11:00": "M1 03-02T15:00 03-02T16:00",
		"M2,02/03/2026 23:30,02/04/2026 00:30": "M1 02-03T15:00 02-03T16:00",
		"M2,02/03/2026 23:30,03/03/2026 00:30": "M1 03-02T15:00 03-02T16:00",
	} {
		if got := responses(must(read(first+last, "")))[0]; got != want {
			t.Errorf("after %s: got %s", last, got)
		}
	}
}
