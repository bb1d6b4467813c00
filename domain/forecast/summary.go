package forecast

import (
	"fmt"
	"time"
)

// Summary is a trial in plain words, with its times in a zone.
func (t Trial) Summary(zone *time.Location) string {
	clock := func(at time.Time) string { return at.In(zone).Format("2 Jan 2006 15:04") }
	text := fmt.Sprintf("How many committed units clear within %.0f minutes?\n", Horizon.Minutes()) +
		fmt.Sprintf("Learnt from %d responses, %s to %s.\n", t.TrainedOn, clock(t.From), clock(t.Split)) +
		fmt.Sprintf("Asked %d times, every %.0f minutes until %s, with %.1f units committed on average.\n",
			t.Asked, Interval.Minutes(), clock(t.To), t.MeanCommitted)
	if t.Strays > 0 {
		text += fmt.Sprintf("Stray responses far outside that period: %d.\n", t.Strays)
	}
	text += fmt.Sprintf("\nMean absolute error, in units\n"+
		"  Forecast         %.2f\n"+
		"  Constant share   %.2f (always %.0f%% of those committed)\n",
		t.MeanError, t.ShareError, 100*t.Share)
	if t.ShareError > 0 {
		text += fmt.Sprintf("  Ratio            %.3f\n", t.MeanError/t.ShareError)
	}
	return text + fmt.Sprintf("\nThe %.0f%% range held the truth %.1f%% of the time, "+
		"and was %.1f units wide on average.\n", 100*Confidence, 100*t.RangeHeld, t.MeanWidth)
}
