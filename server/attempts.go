package server

import (
	"maps"
	gosync "sync"
	"time"

	"golang.org/x/time/rate"
)

const freeAttempts, attemptEvery = 10, 30 * time.Second

// attemptKey pairs an address with an account, so that one person cannot lock out a hospital's shared address.
type attemptKey struct{ address, target string }

// attempts slows the guessing of passwords.
type attempts struct {
	mu       gosync.Mutex
	limiters map[attemptKey]*rate.Limiter
	swept    time.Time
}

func newAttempts() *attempts { return &attempts{limiters: map[attemptKey]*rate.Limiter{}} }

func (a *attempts) allow(key attemptKey, now time.Time) bool {
	a.mu.Lock()
	defer a.mu.Unlock()
	if now.Sub(a.swept) > time.Minute {
		a.swept = now
		maps.DeleteFunc(a.limiters, func(_ attemptKey, l *rate.Limiter) bool { return l.TokensAt(now) >= freeAttempts })
	}
	if a.limiters[key] == nil {
		a.limiters[key] = rate.NewLimiter(rate.Every(attemptEvery), freeAttempts)
	}
	return a.limiters[key].AllowN(now, 1)
}

func (a *attempts) forget(key attemptKey) {
	a.mu.Lock()
	defer a.mu.Unlock()
	delete(a.limiters, key)
}
