package drill_test

import (
	"fmt"
	"testing"
)

func TestEachPlanHasACountyOfItsOwnSizeThatGoesIntoSurge(t *testing.T) {
	for planName, want := range map[string]string{"charles": "2 with 10", "el-dorado": "3 with 9", "merced": "surge with 14"} {
		t.Run(planName, func(t *testing.T) {
			c := simulated(t, planName)
			c.enter("first_responder")
			c.play(260, false)
			if got := fmt.Sprint(c.level().ID, " with ", c.level().Figures.InService); got != want {
				t.Errorf("got %s, want %s: %s", got, want, c.level().Explanation)
			}
		})
	}
}
