package sync

import "time"

// Clock gives the log's time, as Now does, for work that also waits.
func (l *Log) Clock() Clock { return derivedClock{watch: l.watch} }

// Steady gives the log's time less Stepped. It does not jump, even over a restart, so what it times keeps the time that
// it had left, as the plan's timers do. Add Stepped to one of its times before showing it.
func (l *Log) Steady() Clock { return derivedClock{watch: l.watch, steady: true} }

// Stepped is the sum of the jumps that the timers have been moved with, those that the next commit will record
// included.
func (l *Log) Stepped() time.Duration {
	l.watch.mu.Lock()
	defer l.watch.mu.Unlock()
	l.watch.readLocked(false)
	return l.watch.stepped
}

// derivedClock runs at the rate of the server's clock, but may read differently.
type derivedClock struct {
	watch  *clockWatch
	steady bool
}

func (c derivedClock) read() (now, wall time.Time) {
	w := c.watch
	w.mu.Lock()
	defer w.mu.Unlock()
	w.readLocked(false)
	if c.steady {
		return w.now.Add(-w.stepped), w.wall
	}
	return w.now, w.wall
}

func (c derivedClock) Now() time.Time {
	now, _ := c.read()
	return now
}

func (c derivedClock) Until(t time.Time) <-chan time.Time {
	now, wall := c.read()
	return c.watch.clock.Until(wall.Add(t.Sub(now)))
}
