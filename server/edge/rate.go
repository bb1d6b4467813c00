package edge

import (
	"maps"
	gosync "sync"
	"time"

	"golang.org/x/time/rate"
)

// maxKeys bounds a Rate's memory. Past it everyone is forgiven, which is safer than refusing newcomers.
const maxKeys = 100_000

// Rate allows each key a number of events in a period, all at once or spread out.
type Rate[K comparable] struct {
	events int
	period time.Duration

	mu      gosync.Mutex
	buckets map[K]*rate.Limiter
	swept   time.Time
}

// NewRate allows that many events in each period.
func NewRate[K comparable](events int, period time.Duration) *Rate[K] {
	return &Rate[K]{events: events, period: period, buckets: map[K]*rate.Limiter{}}
}

// Allow counts an event, unless it is one too many.
func (r *Rate[K]) Allow(key K, now time.Time) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	bucket := r.buckets[key]
	if bucket == nil {
		r.sweep(now)
		bucket = rate.NewLimiter(rate.Limit(float64(r.events)/r.period.Seconds()), r.events)
		r.buckets[key] = bucket
	}
	return bucket.AllowN(now, 1)
}

func (r *Rate[K]) sweep(now time.Time) {
	if now.Sub(r.swept).Abs() > time.Minute {
		r.swept = now
		maps.DeleteFunc(r.buckets, func(_ K, b *rate.Limiter) bool { return b.TokensAt(now) >= float64(r.events) })
	}
	if len(r.buckets) >= maxKeys {
		clear(r.buckets)
	}
}
