package drill_test

import (
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/drill"
)

func BenchmarkTwoWeeksOfHistory(b *testing.B) {
	p, err := plan.Builtin("prince-georges")
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		d, err := drill.Start(b.Context(), b.TempDir(), p, drill.Simulation(14))
		if err != nil {
			b.Fatal(err)
		}
		if err := d.Close(); err != nil {
			b.Fatal(err)
		}
	}
}
