package drill_test

import (
	"runtime"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/server/drill"
	"github.com/surgeline/surgeline/sync"
)

func TestTheSurgeBuildsByItselfAndTheControlsAddAndEaseLoad(t *testing.T) {
	c := simulated(t, "prince-georges")
	for _, stage := range []struct {
		change, seconds int
		level           string
	}{{0, 0, "I"}, {0, 240, "II"}, {2, 40, "IV"}, {-4, 90, "normal"}} {
		if stage.change != 0 {
			must(t, c.ChangeLoad(stage.change))
		}
		c.play(stage.seconds, false)
		if c.level().ID != stage.level {
			t.Fatalf("want %s: %s", stage.level, c.level().Explanation)
		}
	}
}

func simulate(b *testing.B, days int) (dir string) {
	p, err := plan.Builtin("prince-georges")
	must(b, err)
	script, err := drill.Simulation("prince-georges", days)
	must(b, err)
	dir = b.TempDir()
	d, err := drill.Start(b.Context(), dir, p, script, sync.NewManualClock(time.Now()))
	must(b, err)
	must(b, d.Close())
	return dir
}

func BenchmarkSimulateTwoWeeks(b *testing.B) {
	for b.Loop() {
		simulate(b, 14)
	}
}

func BenchmarkStartWithNinetyDays(b *testing.B) {
	dir := simulate(b, 90)
	for b.Loop() {
		a, err := agency.Open(b.Context(), dir, sync.SystemClock{})
		must(b, err)
		b.StopTimer()
		var memory runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&memory)
		place, _ := a.Log.Feed.Subscribe(domain.Server)
		b.ReportMetric(float64(place.Seq()), "records")
		b.ReportMetric(float64(memory.HeapAlloc>>20), "heap-MiB")
		must(b, a.Close())
		b.StartTimer()
	}
}
