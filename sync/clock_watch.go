package sync

import (
	"log/slog"
	gosync "sync"
	"time"
)

const (
	// minRecordedJump is the smallest jump of the clock that the state is told of.
	minRecordedJump = 10 * time.Second
	// minListedJump is the smallest that an admin is told of.
	minListedJump = 2 * time.Minute
	// usualDowntime is how long the server can be off with no doubt about its clock.
	usualDowntime = time.Hour
	// maxTrustedGap is the longest downtime over which timers run, and the furthest back that the log follows the
	// clock.
	maxTrustedGap = 24 * time.Hour
	// maxManualAdvance is the longest move forward that counts as time passing, on a Clock that is not a Stopwatch.
	maxManualAdvance = 100 * 24 * time.Hour
	// maxJumps is how many are listed. An older one's doubt is added to the next.
	maxJumps = 20
)

// jump is a move of the clock that the server did not see pass. It is kept until an admin confirms the time.
type jump struct {
	// At is what the clock read just after it.
	At time.Time     `json:"at"`
	By time.Duration `json:"by"`
	// Doubt is how much of it may be false. Erasing and expiring wait that much longer.
	Doubt    time.Duration `json:"doubt"`
	WhileOff bool          `json:"while_off,omitempty"`
	// Paused is whether the timers were moved with it. Otherwise they ran, as over any downtime.
	Paused bool `json:"paused,omitempty"`
	// Closed is set once it has undone another jump, or been undone.
	Closed bool `json:"closed,omitempty"`
	// Seq is the first position stamped after it, or zero until the writer has seen it.
	Seq int64 `json:"seq"`
}

// pendingJump is a jump that the writer has yet to act on.
type pendingJump struct{ jump, undoes *jump }

// clockWatch distinguishes time that passes from jumps of the clock. It is safe for concurrent use.
type clockWatch struct {
	clock Clock

	mu gosync.Mutex
	// now is the log's time at the last reading: the clock's, unless that is not believed.
	now, wall time.Time
	elapsed   time.Duration
	jumps     []*jump
	pending   []pendingJump
	// stepped is the sum of the jumps that the timers were moved with, since the log began.
	stepped time.Duration
	// version counts the changes to what is stored and shown.
	version int
}

// start takes the first reading. Last is the latest time that the server is known to have seen, or zero.
func (w *clockWatch) start(last time.Time, jumps []*jump, stepped time.Duration) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.jumps, w.stepped = jumps, stepped
	var hasStopwatch bool
	w.wall, w.elapsed, hasStopwatch = readBoth(w.clock)
	off := w.wall.Sub(last)
	if last.IsZero() || off >= 0 && (off <= usualDowntime || !hasStopwatch && off <= maxManualAdvance) {
		w.now = w.wall
		return
	}
	w.follow(last, true, false)
}

// read gives the log's time.
func (w *clockWatch) read() time.Time {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.readLocked(false)
	return w.now
}

func (w *clockWatch) readLocked(confirmed bool) {
	wall, elapsed, hasStopwatch := readBoth(w.clock)
	passed := wall.Sub(w.wall)
	if hasStopwatch {
		passed, w.elapsed = elapsed-w.elapsed, elapsed
	} else if passed < 0 || passed > maxManualAdvance || w.jumpUndoneBy(passed) != nil {
		passed = 0
	}
	wasBehind := w.behind() > 0
	w.wall = wall
	w.follow(w.now.Add(passed), false, confirmed)
	if wasBehind != (w.behind() > 0) {
		w.version++
	}
}

// readBoth reads again if it was held up between the clock and its stopwatch, since that would look like a jump.
func readBoth(clock Clock) (wall time.Time, elapsed time.Duration, hasStopwatch bool) {
	stopwatch, hasStopwatch := clock.(Stopwatch)
	if !hasStopwatch {
		return clock.Now(), 0, false
	}
	for {
		elapsed, wall = stopwatch.Elapsed(), clock.Now()
		if stopwatch.Elapsed()-elapsed < time.Second {
			return wall, elapsed, true
		}
	}
}

// follow moves the log's time to the clock's, and notes a jump if that is not what was expected.
func (w *clockWatch) follow(expected time.Time, whileOff, confirmed bool) {
	by := w.wall.Sub(expected).Round(time.Millisecond)
	if by.Abs() <= minRecordedJump {
		w.now = w.wall
		return
	}
	earlier := w.jumpUndoneBy(by)
	if whileOff && by > 0 && earlier != nil && (by <= maxTrustedGap || earlier.WhileOff) {
		earlier = nil // It may be only downtime, and must move no record.
	}
	// A clock that has lost its date is ignored, or the log's records would all seem to be in the future. So is one
	// past 2200, which is near the last year that the database can store.
	lost := earlier == nil && !confirmed && by < -(maxTrustedGap+w.doubt()) || w.wall.Year() > 2200
	if lost {
		w.now = expected
		return
	}
	paused := !whileOff || by < 0 || by > maxTrustedGap
	j := &jump{At: w.wall, By: by, Doubt: max(0, by), WhileOff: whileOff, Paused: paused}
	if earlier != nil {
		j.Closed, earlier.Closed = true, true
		if rest := earlier.Doubt + by; earlier.WhileOff && rest > usualDowntime {
			earlier.Doubt = rest
		} else {
			earlier.Doubt = 0
		}
	}
	if j.Paused {
		w.stepped += by
	}
	w.now = w.wall
	w.pending = append(w.pending, pendingJump{j, earlier})
	w.list(j)
}

func (w *clockWatch) list(j *jump) {
	if j.By.Abs() < minListedJump {
		return
	}
	slog.Warn("the server's clock has jumped, or the server was off; an admin should confirm the time",
		"by", j.By.Round(time.Second), "now", j.At)
	w.jumps = append(w.jumps, j)
	w.version++
	if len(w.jumps) > maxJumps {
		w.jumps[1].Doubt += w.jumps[0].Doubt
		w.jumps = w.jumps[1:]
	}
}

// jumpUndoneBy is the jump, if any, that one of this length undoes.
func (w *clockWatch) jumpUndoneBy(by time.Duration) *jump {
	if len(w.jumps) == 0 {
		return nil
	}
	j := w.jumps[len(w.jumps)-1]
	recent := w.now.Sub(j.At) <= maxTrustedGap || by.Abs() > maxTrustedGap
	left := by + j.By
	// What is left of a jump made while off may be real downtime. After a jump back, only a short downtime is accepted.
	downtime := j.WhileOff && by.Abs() >= minListedJump && left > 0 && (j.By > 0 || left <= usualDowntime)
	alike := left.Abs() <= j.By.Abs()/10 || downtime
	if j.Closed || by == 0 || (by < 0) == (j.By < 0) || !recent || !alike {
		return nil
	}
	return j
}

func (w *clockWatch) doubt() (sum time.Duration) {
	for _, j := range w.jumps {
		sum += j.Doubt
	}
	return sum
}

// behind is how far the clock is from the log's time, while it is not believed.
func (w *clockWatch) behind() time.Duration { return w.now.Sub(w.wall).Abs() }
