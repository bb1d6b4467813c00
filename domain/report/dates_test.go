package report_test

import (
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain/report"
)

func TestADayBeginsAtItsFirstInstantWhereMidnightIsSkippedOrRepeated(t *testing.T) {
	zone, err := time.LoadLocation("America/Havana")
	must(t, err)
	for date, want := range map[string]string{"2026-03-08": "05:00 23h0m0s", "2026-11-01": "04:00 25h0m0s"} {
		dates, err := report.ParseDates(date, date, zone, time.Time{})
		must(t, err)
		if from, to := dates.Bounds(); from.Format("15:04 ")+to.Sub(from).String() != want {
			t.Errorf("%s runs from %s to %s, want %s", date, from, to, want)
		}
	}
}
