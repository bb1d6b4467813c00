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
		script, err := drill.Simulation("prince-georges", 14)
		if err != nil {
			b.Fatal(err)
		}
		d, err := drill.Start(b.Context(), b.TempDir(), p, script, sync.NewManualClock(time.Now()))
		if err != nil {
			b.Fatal(err)
		}
		if err := d.Close(); err != nil {
			b.Fatal(err)
		}
	}
}
