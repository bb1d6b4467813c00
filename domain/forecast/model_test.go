package forecast

import (
	"errors"
	"math"
	"reflect"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func minute(n int) time.Time { return time.Date(2026, 1, 5, 0, n, 0, 0, time.UTC) }

func phase(status domain.Status, since int) domain.Phase {
	return domain.Phase{Status: status, Since: minute(since)}
}

// hourly is a job on each hour, with 20 minutes on scene and 40 at the hospital.
func hourly(count int) (jobs []domain.Job) {
	for at := 0; at < 60*count; at += 60 {
		jobs = append(jobs, domain.Job{Phases: []domain.Phase{phase(domain.OnScene, at), phase(domain.AtHospital, at+20)}, Cleared: minute(at + 60)})
	}
	return jobs
}

func trained(t *testing.T, jobs []domain.Job, asOf int) *Model {
	t.Helper()
	m, err := Train(jobs, minute(asOf))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestAChanceFollowsThePhaseAndTheTimeInIt(t *testing.T) {
	m := trained(t, hourly(200), 60*300)
	for unit, want := range map[domain.Phase]float64{
		phase(domain.OnScene, -15): 0, phase(domain.AtHospital, -9): 0, phase(domain.AtHospital, -10): 1, phase(domain.EnRoute, 0): 0.5,
	} {
		if got := m.Chance(unit, minute(0)); math.Abs(got-want) > 0.02 {
			t.Errorf("%v: got %.3f, want %v", unit, got, want)
		}
	}
}

func TestNothingAfterTheMomentOfTrainingIsUsed(t *testing.T) {
	const asOf = 150*60 + 15
	known := append(hourly(150), domain.Job{Phases: []domain.Phase{phase(domain.OnScene, asOf-50)}})
	later := append(hourly(400), domain.Job{Phases: []domain.Phase{phase(domain.OnScene, asOf-50), phase(domain.AtHospital, asOf+1)}, Cleared: minute(asOf + 2)})
	if a, b := trained(t, known, asOf), trained(t, later, asOf); !reflect.DeepEqual(a, b) {
		t.Errorf("the future changed the model:\n%v\n%v", a, b)
	}
}

func TestTooLittleHistoryIsSaid(t *testing.T) {
	for _, count := range []int{0, 2 * (MinJobs - 1)} {
		if _, err := Try(hourly(count)); !errors.Is(err, TooLittle{max(count/2-1, 0)}) {
			t.Errorf("%d jobs: %v", count, err)
		}
	}
}
