package replay

import (
	"math"
	"slices"
	"time"
)

// Spread sums up a set of durations. With none, every figure is zero.
type Spread struct {
	Count         int     `json:"count"`
	MedianMinutes float64 `json:"median_minutes"`
	P90Minutes    float64 `json:"p90_minutes"`
}

// SpreadOf sorts the durations and takes their nearest-rank percentiles, to a hundredth of a minute.
func SpreadOf(durations []time.Duration) Spread {
	if len(durations) == 0 {
		return Spread{}
	}
	slices.Sort(durations)
	percentile := func(percent int) float64 {
		rank := (len(durations)*percent + 99) / 100
		return math.Round(durations[rank-1].Minutes()*100) / 100
	}
	return Spread{Count: len(durations), MedianMinutes: percentile(50), P90Minutes: percentile(90)}
}
