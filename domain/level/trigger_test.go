package level_test

import (
	"testing"

	"github.com/surgeline/surgeline/domain/level"
)

func TestAllNeedsEveryPart(t *testing.T) {
	r := newRun(t, example)
	r.at(0, level.Measures{Committed: 70, Available: 30, InService: 100, Pending: 3})
	r.at(1, level.Measures{Committed: 71, Available: 29, InService: 100, Pending: 2})
	r.at(2, level.Measures{Committed: 71, Available: 29, InService: 100, Pending: 3})
	r.want("yellow@2")
	r.explains("Stretched since 14:07: 3 calls pending; 71 of 100 committed (71%). Critical at 16:07 if this holds.")
}

func TestASustainedLevelWaitsForItsTriggerToBeTrueAgain(t *testing.T) {
	r := newRun(t, example)
	r.at(0, fleet(15, 20))
	r.at(110, fleet(0, 20))
	r.at(130, fleet(15, 20))
	r.want("yellow@0 red@130")
}
