package forecast

import (
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

// Of ten fair coins, 4 to 6 come up 66% of the time, 3 to 7 89%, and 2 to 8 98%.
func TestTheRangeIsTheOneNearestToEightyPercent(t *testing.T) {
	m := &Model{Share: 0.5, coverage: 0.84}
	if got, want := m.Ask(make([]domain.Phase, 10), minute(0)), (Estimate{5, 3, 7}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := m.Ask(nil, minute(0)); got != (Estimate{}) {
		t.Errorf("with no units: %v", got)
	}
}

func TestTheRangeWidensWhereUnitsClearTogether(t *testing.T) {
	var jobs []domain.Job
	for hour := range 100 {
		job := domain.Job{Phases: []domain.Phase{phase(domain.AtHospital, 60*hour)}, Cleared: minute(60*hour + 10 + hour%2*50)}
		jobs = append(jobs, slices.Repeat([]domain.Job{job}, 20)...)
	}
	got := trained(t, jobs, 6000).Ask(slices.Repeat([]domain.Phase{phase(domain.AtHospital, 0)}, 20), minute(0))
	if got.Low > 1 || got.High < 19 {
		t.Errorf("all or none clear, yet the range is %v", got)
	}
}
