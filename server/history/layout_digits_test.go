package history

import (
	"testing"
)

func TestTimesOfDayKeptAsNumbersGetTheirLeadingZerosBack(t *testing.T) {
	const header = "date,unit,dispatched,at hospital,cleared\n"
	expectResponses(t, header+"46047,A,45000,0,53000\n46047,B,1015,4500,10500\n46047,C,235000,235900,500\n46047,D,145000.0,151000,153000", "",
		"A 01-25T09:50 01-25T10:30", "B 01-25T05:10 01-25T05:45 01-25T06:05", "C 01-26T04:50 01-26T04:59 01-26T05:05", "D 01-25T19:50 01-25T20:10 01-25T20:30")
	expectResponses(t, header+"2026-01-25,A,5,45,130\n2026-01-25,B,2300,2330,0\n2026-01-25,C,1200,1230,1300", "",
		"A 01-25T05:05 01-25T05:45 01-25T06:30", "B 01-26T04:00 01-26T04:30 01-26T05:00", "C 01-25T17:00 01-25T17:30 01-25T18:00")
}
