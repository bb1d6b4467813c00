package sync

import (
	gosync "sync"
	"time"
)

// Clock is the log's only source of time.
type Clock interface {
	Now() time.Time
	// Until delivers once the clock may have reached t. It may deliver early, never late.
	Until(t time.Time) <-chan time.Time
}

// Stopwatch is a Clock that also counts the time that passes, whatever it is set to. With any other Clock, a move
// forward of up to 100 days is taken for time passing.
type Stopwatch interface {
	Clock
	// Elapsed counts from any fixed instant.
	Elapsed() time.Duration
}

// SystemClock is real time.
type SystemClock struct{}

// Now drops the monotonic reading, so that a time means the same once stored.
func (SystemClock) Now() time.Time { return time.Now().UTC() }

var processStart = time.Now()

// Elapsed is by the monotonic clock, which on most systems stops while the machine sleeps.
func (SystemClock) Elapsed() time.Duration { return time.Since(processStart) }

// Until wakes at least each second, since the wall clock can be set or the machine can sleep.
func (SystemClock) Until(t time.Time) <-chan time.Time {
	return time.After(min(time.Until(t), time.Second))
}

// ManualClock stands still until it is set. Once released, it is real time.
type ManualClock struct {
	mu       gosync.Mutex
	now      time.Time
	moved    chan time.Time
	released bool
}

// NewManualClock starts a clock at an instant.
func NewManualClock(at time.Time) *ManualClock {
	return &ManualClock{now: at.UTC(), moved: make(chan time.Time)}
}

// Now is the time last set.
func (c *ManualClock) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.released {
		return SystemClock{}.Now()
	}
	return c.now
}

// Until delivers at the next Set, or at once if t has passed.
func (c *ManualClock) Until(t time.Time) <-chan time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch {
	case c.released:
		return SystemClock{}.Until(t)
	case !t.After(c.now):
		return time.After(0)
	}
	return c.moved
}

// Set moves the clock.
func (c *ManualClock) Set(at time.Time) { c.change(func() { c.now = at.UTC() }) }

// Release hands over to real time.
func (c *ManualClock) Release() { c.change(func() { c.released = true }) }

func (c *ManualClock) change(apply func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	apply()
	close(c.moved)
	c.moved = make(chan time.Time)
}
