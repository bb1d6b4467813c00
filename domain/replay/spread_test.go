package replay

import (
	"fmt"
	"testing"
	"time"
)

func TestPercentilesAreNearestRank(t *testing.T) {
	for count, want := range map[int]string{0: "{0 0 0}", 1: "{1 1.33 1.33}", 10: "{10 5.33 9.33}", 11: "{11 6.33 10.33}"} {
		var durations []time.Duration
		for minutes := count; minutes > 0; minutes-- {
			durations = append(durations, time.Duration(minutes)*time.Minute+20*time.Second)
		}
		if got := fmt.Sprint(SpreadOf(durations)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
