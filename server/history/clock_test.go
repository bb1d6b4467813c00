package history

import (
	"slices"
	"strings"
	"testing"
)

func TestTimesOfDayTakeTheDateBesideThemAndCrossMidnight(t *testing.T) {
	expectResponses(t, "Date,Unit,Received,Dispatched,At Hospital,Clear\n1/25/2026,M1,23:50,23:55,00:20,00:45", "", overnight)
	expectResponses(t, "Call Date,Unit,Call Time,Dispatch,Hospital,At Hosp,Clear\n2026-01-25 00:00:00,M1,2350,2355,329,0020,0045", "", overnight)
	expectResponses(t, "Unit,Received,Dispatch Date,Dispatch Time,Clear Time\nM1,23:50,2026-01-26,00:05,00:45", "",
		"M1 01-26T04:50 01-26T05:05 01-26T05:45")
}

func TestTimesThroughAClockChangeFollowTheirOrder(t *testing.T) {
	rows := []string{"2026-11-01,A,00:40,01:10", "2026-11-01,B,01:20,01:40", "2026-11-01,C,01:50,01:15", "2026-11-01,D,01:05,01:45",
		"2026-11-01,E,01:30,02:10", "2026-11-01,F,02:30,03:00", "2027-03-14,G,01:45,03:15"}
	want := []string{"A 11-01T04:40 11-01T05:10", "B 11-01T05:20 11-01T05:40", "C 11-01T05:50 11-01T06:15", "D 11-01T06:05 11-01T06:45",
		"E 11-01T06:30 11-01T07:10", "F 11-01T07:30 11-01T08:00", "G 03-14T06:45 03-14T07:15"}
	for range 2 {
		expectResponses(t, "date,unit,dispatched,cleared\n"+strings.Join(rows, "\n"), "", want...)
		slices.Reverse(rows)
		slices.Reverse(want)
	}
	expectResponses(t, "unit,dispatched (UTC),cleared\nA,2026-11-01 01:30,2026-11-01T01:30-05:00", "", "A 11-01T01:30 11-01T06:30")
}
