package sync

import (
	"context"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/sync/internal/store"
)

const (
	clockSetting = "clock"
	// saveTimeEvery is how often an idle server stores the time, so that a restart can tell how long it was off.
	saveTimeEvery = 15 * time.Minute
)

// storedClock is what a restart needs of the watch.
type storedClock struct {
	Seen  time.Time `json:"seen"`
	Jumps []*jump   `json:"jumps"`
}

// startWatch takes the first reading of the clock, once the state has been loaded.
func (l *Log) startWatch(ctx context.Context) error {
	var stored storedClock
	if err := readJSONSetting(ctx, l.store, clockSetting, &stored); err != nil {
		slog.Warn("what was known of the clock cannot be read", "error", err)
	}
	last := l.state.Now()
	if stored.Seen.After(last) {
		last = stored.Seen
	}
	now := l.clock.Now()
	if stored.Seen.IsZero() && last.Sub(now) > minListedJump {
		found, err := findJumpPast(ctx, l.store, now, last)
		if err != nil {
			return err
		}
		stored.Jumps = found
	}
	l.watch.start(last, stored.Jumps, l.state.Stepped())
	return nil
}

// findJumpPast is for a log from before the clock was watched, whose last time is later than now. It finds the record
// at which the log's time jumped past now. If no record shows the jump, it came after them all.
func findJumpPast(ctx context.Context, db store.Reader, now, last time.Time) ([]*jump, error) {
	before, err := db.LastRowReceivedBy(ctx, now)
	if before.Seq == 0 {
		return nil, err
	}
	next, err := db.RowsAt(ctx, before.Seq+1)
	at := last.UTC()
	if len(next) > 0 {
		at = next[0].Received
	}
	by := at.Sub(before.Received).Round(time.Millisecond)
	return []*jump{{At: at, By: by, Doubt: by, WhileOff: true, Seq: before.Seq + 1}}, err
}

// applyClockJumps tells the state of the pending jumps, and gives the time of the commit.
func (t *transaction) applyClockJumps() time.Time {
	watch := t.watch
	watch.mu.Lock()
	defer watch.mu.Unlock()
	watch.readLocked(false)
	t.jumpsRecorded = len(watch.pending)
	for _, u := range watch.pending {
		u.jump.Seq = t.state.Seq() + 1
		if u.jump.Paused && t.state.Plan() != nil {
			t.state.StepClock(u.step(), u.jump.At)
			t.savedStanding = level.Standing{} // So that it is stored again, with the new time.
		}
	}
	// A jump too small to record must not take the log's time backward.
	if watch.now.Before(t.state.Now()) {
		return t.state.Now()
	}
	return watch.now
}

func (u pendingJump) step() domain.ClockStep {
	step := domain.ClockStep{By: u.jump.By.Milliseconds()}
	if undone := u.undoes; undone != nil && undone.Seq > 0 {
		step.From, step.Since = undone.Seq, undone.At
		// What is left of the two is downtime, over which timers run unless it is too long.
		if undone.Paused && undone.By+u.jump.By <= maxTrustedGap {
			step.Earlier = -undone.By.Milliseconds()
		} else if undone.Paused {
			step.Earlier = step.By
		}
	}
	return step
}

// saveClock stores the jumps when they have changed, and the time when no recent record shows it.
func (t *transaction) saveClock() error {
	t.watch.mu.Lock()
	defer t.watch.mu.Unlock()
	t.newClock = t.savedClock
	if t.jumpsRecorded < len(t.watch.pending) {
		return nil // A jump came during this commit. The next commit will store it with the others.
	}
	if len(t.entries) > 0 && !t.newClock.at.IsZero() {
		t.newClock.at = t.now
	}
	if t.jumpsRecorded == 0 && t.newClock.version == t.watch.version && t.now.Sub(t.newClock.at) < saveTimeEvery {
		return nil
	}
	t.newClock = savedClock{t.now, t.watch.version}
	return setJSONSetting(context.Background(), t.tx, clockSetting, storedClock{t.now, t.watch.jumps})
}

// savedClock is the latest time that the disk shows, and the version of the jumps that it has.
type savedClock struct {
	at      time.Time
	version int
}

// committed forgets the jumps that are now on disk.
func (w *clockWatch) committed(jumps int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.pending = w.pending[jumps:]
}

// changedSince reports whether the writer has something to store or show.
func (w *clockWatch) changedSince(version int) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.readLocked(false)
	return len(w.pending) > 0 || w.version != version
}
