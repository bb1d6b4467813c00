package edge

import (
	gosync "sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"
	"golang.org/x/time/rate"
)

// keysKept bounds a Rate's memory. The least recently used key is forgotten, so a busy one stays.
const keysKept = 16384

// Rate allows each key a number of events in a period, all at once or spread out.
type Rate[K comparable] struct {
	events int
	every  time.Duration

	mu      gosync.Mutex
	buckets *simplelru.LRU[K, *bucket]
}

type bucket struct {
	*rate.Limiter
	tried time.Time
}

// NewRate allows that many events in each period.
func NewRate[K comparable](events int, period time.Duration) *Rate[K] {
	buckets, _ := simplelru.NewLRU[K, *bucket](keysKept, nil) // It fails only for a size of zero.
	return &Rate[K]{events: events, every: period / time.Duration(events), buckets: buckets}
}

// Allow counts an event, unless it is one too many.
func (r *Rate[K]) Allow(key K, now time.Time) bool {
	_, allowed := r.Try(key, now)
	return allowed
}

// Try is Allow, and with a refusal says how long to wait.
func (r *Rate[K]) Try(key K, now time.Time) (wait time.Duration, allowed bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	b, known := r.buckets.Get(key)
	if !known {
		b = &bucket{Limiter: rate.NewLimiter(rate.Every(r.every), r.events)}
		r.buckets.Add(key, b)
	}
	// After the clock is set back, an empty bucket would not refill until it had caught up. Less than a second back
	// is only two callers out of order.
	if b.tried.Sub(now) > time.Second {
		b.SetLimitAt(now, b.Limit())
	}
	b.tried = now
	if b.AllowN(now, 1) {
		return 0, true
	}
	return time.Duration((1 - b.TokensAt(now)) * float64(r.every)), false
}

// Forget gives a key its whole allowance again.
func (r *Rate[K]) Forget(key K) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.buckets.Remove(key)
}
