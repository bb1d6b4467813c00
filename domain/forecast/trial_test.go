package forecast

import (
	"math"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

// At the four quarters of each hour, the one unit has 60, 45, 30 and 15 minutes to go.
func TestATrialAsksEveryQuarterHourOfTheSecondHalfAndIgnoresStrays(t *testing.T) {
	stray := domain.Job{Phases: []domain.Phase{phase(domain.OnScene, 1e6)}, Cleared: minute(1e6 + 5)}
	got, err := Try(append(hourly(241), stray))
	if err != nil || got.TrainedOn != 120 || got.Asked != 481 || got.Strays != 1 || got.MeanError != 0 || math.Abs(got.ShareError-0.5) > 0.01 {
		t.Errorf("got %+v, %v", got, err)
	}
}
