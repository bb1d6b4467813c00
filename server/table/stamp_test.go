package table

import (
	"testing"
	"time"

	"github.com/surgeline/surgeline/internal/fuzzseed"
)

func spell(s Stamp, order Order) string {
	offset, _ := s.Offset()
	at := time.UnixMilli(s.Wall(order) - offset).UTC()
	switch {
	case s.Blank():
		return "blank"
	case !s.HasDate():
		return at.Format("15:04:05")
	case !s.HasClock():
		return at.Format("2006-01-02")
	}
	return at.Format("2006-01-02 15:04:05.999")
}

func TestTheUsualSpellingsOfATimeAreRead(t *testing.T) {
	for want, cells := range map[string][]string{
		"2026-01-25 14:03:09": {
			"2026-01-25T14:03:09", "2026-01-25 14:03:09Z", "2026/1/25 14:03:09", "2026-01-25T09:03:09-05:00",
			"2026-01-25 19:33:09 +0530", "2026-01-25 06:03:09-08", "01/25/2026 02:03:09 PM", "1/25/26 2:03:09p.m.",
			"25/01/2026 14:03:09", "25.01.2026 14.03.09", "25-Jan-26 14:03:09", "25JAN2026:14:03:09",
			"Sunday, January 25th, 2026 at 2:03:09 pm", "Sun Jan 25 09:03:09 EST 2026", "2026 Jan 25 02:03:09 PM",
			"14:03:09 25-01-2026", "20260125140309", "20260125T140309Z", "46047.58552083333", "46047,585521",
			"1769349789", "1769349789000",
		},
		"2026-01-25 14:03:09.25": {"2026-01-25T14:03:09.250", "2026-01-25 14:03:09.2500000"},
		"2026-01-25 00:10:00":    {"1/25/2026 12:10 AM", "2026-01-25 0010"},
		"2026-01-25 12:10:00":    {"1/25/2026 12:10 PM"},
		"2026-01-26 00:00:00":    {"2026-01-25 24:00"},
		"2026-01-25":             {"2026-01-25", "20260125", "46047", "25 January 2026"},
		"08:30:00":               {"8:30", "08:30:00", "8:30 am", "0830", "830", "0.3541666667", "1899-12-30 08:30:00"},
		"blank":                  {"", "0000-00-00 00:00:00", "1900-01-01 00:00:00.000", "1/1/1970"},
	} {
		for _, cell := range cells {
			if stamp, ok := ParseStamp(cell); !ok || spell(stamp, Unsettled) != want {
				t.Errorf("%q: got %s (%v), want %s", cell, spell(stamp, Unsettled), ok, want)
			}
		}
	}
}

func TestWhatIsNotATimeIsNotGuessed(t *testing.T) {
	for _, cell := range []string{"soon", "2026-02-30 10:00", "13/13/2026", "2026-01-25 25:00", "14:03 AM", "1/25", "32", "32.5",
		"#VALUE!", "2026-01-25 14:03 IST", "2926-01-25 14:03", "1e300", "NaN", "2026-01-25 10:00 11:00"} {
		if stamp, ok := ParseStamp(cell); ok {
			t.Errorf("%q was read as %s", cell, spell(stamp, Unsettled))
		}
	}
}

func TestADateLeavesItsOrderOpenUnlessItProvesOne(t *testing.T) {
	either, _ := ParseStamp("02/03/2026")
	if !either.Ambiguous() || spell(either, MonthFirst) != "2026-02-03" || spell(either, DayFirst) != "2026-03-02" {
		t.Errorf("02/03/2026: got %+v", either)
	}
	for cell, want := range map[string]Order{"02/13/2026": MonthFirst, "13/02/2026": DayFirst, "02/02/2026": Unsettled, "2026-02-03": Unsettled} {
		if stamp, _ := ParseStamp(cell); stamp.Ambiguous() || stamp.Proves() != want {
			t.Errorf("%s: got %+v", cell, stamp)
		}
	}
}

func FuzzATimeOnceReadIsWrittenAndReadTheSame(f *testing.F) {
	for _, cell := range []string{"01/02/2026 02:03:09 PM", "2026-01-25T09:03:09.5-05:00", "46047.5", "25 Jan 2026", "0830"} {
		for _, variant := range fuzzseed.Variants(cell, 100) {
			f.Add(variant)
		}
	}
	f.Fuzz(func(t *testing.T, cell string) {
		stamp, ok := ParseStamp(cell)
		at := time.UnixMilli(stamp.Wall(DayFirst)).UTC()
		if !ok || !stamp.HasDate() || at.Year() == FirstYear || at.Year() >= LastYear {
			return
		}
		if again, ok := ParseStamp(at.Format("2006-01-02 15:04:05.000")); !ok || again.Wall(Unsettled) != at.UnixMilli() {
			t.Errorf("%q is %v, which reads as %+v", cell, at, again)
		}
	})
}
