package sync

import (
	"log/slog"
	gosync "sync"
	"time"
)

const (
	// leastStep is the smallest jump of the clock that the state is told of, and leastNoticed that an admin is.
	leastStep, leastNoticed = 10 * time.Second, 2 * time.Minute
	// usualDowntime is how long the server can be off with no doubt about its clock.
	usualDowntime = time.Hour
	// believed is the longest downtime over which timers run, and the furthest back that the log follows the clock.
	believed = 24 * time.Hour
	// believedOfManual is the longest move forward that counts as time passing, on a Clock that is not a Stopwatch.
	believedOfManual = 100 * 24 * time.Hour
	// maxJumps is how many are listed. An older one's doubt is added to the next.
	maxJumps = 20
)

// jump is a move of the clock that the server did not see pass. It is kept until an admin confirms the time.
type jump struct {
	// At is what the clock read just after it.
	At time.Time     `json:"at"`
	By time.Duration `json:"by"`
	// Doubt is how much of it nothing irreversible may count on.
	Doubt    time.Duration `json:"doubt"`
	WhileOff bool          `json:"while_off,omitempty"`
	// Paused is whether the timers were moved with it. Otherwise they ran, as over any downtime.
	Paused bool `json:"paused,omitempty"`
	// Closed is set once it has taken another back, or been taken back.
	Closed bool `json:"closed,omitempty"`
	// Seq is the first position stamped after it, or zero until the writer has seen it.
	Seq int64 `json:"seq"`
}

// unrecorded is a jump that the writer has yet to act on.
type unrecorded struct{ jump, takesBack *jump }

// clockWatch tells the time that passes from jumps of the clock. It is safe for concurrent use.
type clockWatch struct {
	clock Clock

	mu gosync.Mutex
	// now is the log's time at the last reading: the clock's, unless that is not believed.
	now, wall time.Time
	elapsed   time.Duration
	jumps     []*jump
	pending   []unrecorded
	// stepped is the sum of the jumps that the timers were moved with, since the log began.
	stepped time.Duration
	// edition counts the changes to what is stored and shown.
	edition int
}

// start takes the first reading. Last is the latest time that the server is known to have seen, or zero.
func (w *clockWatch) start(last time.Time, jumps []*jump, stepped time.Duration) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.jumps, w.stepped = jumps, stepped
	var counts bool
	w.wall, w.elapsed, counts = readBoth(w.clock)
	off := w.wall.Sub(last)
	if last.IsZero() || off >= 0 && (off <= usualDowntime || !counts && off <= believedOfManual) {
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
	wall, elapsed, counts := readBoth(w.clock)
	passed := wall.Sub(w.wall)
	if counts {
		passed, w.elapsed = elapsed-w.elapsed, elapsed
	} else if passed < 0 || passed > believedOfManual || w.takenBackBy(passed) != nil {
		passed = 0
	}
	wasBehind := w.behind() > 0
	w.wall = wall
	w.follow(w.now.Add(passed), false, confirmed)
	if wasBehind != (w.behind() > 0) {
		w.edition++
	}
}

// readBoth reads again if it was held up between the clock and its stopwatch, since that would look like a jump.
func readBoth(clock Clock) (wall time.Time, elapsed time.Duration, counts bool) {
	stopwatch, counts := clock.(Stopwatch)
	if !counts {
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
	if by.Abs() <= leastStep {
		w.now = w.wall
		return
	}
	earlier := w.takenBackBy(by)
	if whileOff && by > 0 && earlier != nil && (by <= believed || earlier.WhileOff) {
		earlier = nil // It may be only downtime, and must move no record.
	}
	// A clock that has lost its date must not take the log's own past for the future. The database holds no later year.
	lost := earlier == nil && !confirmed && by < -(believed+w.doubt()) || w.wall.Year() > 2200
	if lost {
		w.now = expected
		return
	}
	j := &jump{At: w.wall, By: by, Doubt: max(0, by), WhileOff: whileOff, Paused: !whileOff || by < 0 || by > believed}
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
	w.now, w.pending = w.wall, append(w.pending, unrecorded{j, earlier})
	w.list(j)
}

func (w *clockWatch) list(j *jump) {
	if j.By.Abs() < leastNoticed {
		return
	}
	slog.Warn("the server's clock has jumped, or the server was off; an admin should confirm the time", "by", j.By.Round(time.Second), "now", j.At)
	w.jumps, w.edition = append(w.jumps, j), w.edition+1
	if len(w.jumps) > maxJumps {
		w.jumps[1].Doubt += w.jumps[0].Doubt
		w.jumps = w.jumps[1:]
	}
}

// takenBackBy is the jump, if any, that one of this length undoes.
func (w *clockWatch) takenBackBy(by time.Duration) *jump {
	if len(w.jumps) == 0 {
		return nil
	}
	j := w.jumps[len(w.jumps)-1]
	recent := w.now.Sub(j.At) <= believed || by.Abs() > believed
	left := by + j.By
	// What is left of a jump made while off may be downtime. Only a short one fits within a jump back.
	downtime := j.WhileOff && by.Abs() >= leastNoticed && left > 0 && (j.By > 0 || left <= usualDowntime)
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
