package drill_test

import (
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/drill"
	"github.com/surgeline/surgeline/sync"
)

func BenchmarkTwoWeeksOfHistory(b *testing.B) {
	p, err := plan.Builtin("prince-georges")
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		d, err := drill.Start(b.Context(), b.TempDir(), p, drill.Simulation(14), sync.NewManualClock(time.Now()))
		if err != nil {
			b.Fatal(err)
		}
		if err := d.Close(); err != nil {
			b.Fatal(err)
		}
	}
}
