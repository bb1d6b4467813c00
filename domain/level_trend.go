package domain

import (
	"sort"
	"time"

	"github.com/surgeline/surgeline/domain/level"
)

// trendKept is how far back the trend goes.
const trendKept = 24 * time.Hour

// Sample is the figures as the server knew them, from At until the next sample.
type Sample struct {
	At time.Time `json:"at"`
	level.Measures
}

// sample keeps the last figures of each minute, as time moves on to next.
func (s *State) sample(next time.Time) {
	if s.plan == nil || s.now.Unix()/60 == next.Unix()/60 {
		return
	}
	if m := s.Measures(s.now); len(s.trend) == 0 || s.trend[len(s.trend)-1].Measures != m {
		s.trend = append(s.trend[s.sampleAt(next.Add(-trendKept)):], Sample{s.now, m})
	}
}

// sampleAt is the index of the sample in force at an instant, or of the first.
func (s *State) sampleAt(at time.Time) int {
	return max(0, sort.Search(len(s.trend), func(i int) bool { return s.trend[i].At.After(at) })-1)
}

// TrendSinceReview is the figures since the last level change or review, or over the last hour if that is longer.
func (s *State) TrendSinceReview(now time.Time) []Sample {
	from := earlier(s.engine.Standing().Reviewed, now.Add(-time.Hour))
	samples := append(orEmpty(s.trend[s.sampleAt(from):]), Sample{s.now, s.Measures(s.now)})
	if samples[0].At.Before(from) {
		samples[0].At = from
	}
	if now.After(s.now) {
		samples = append(samples, Sample{now, s.Measures(now)})
	}
	return samples
}
