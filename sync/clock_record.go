package sync

import (
	"context"
	"database/sql"
	"errors"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
)

const (
	clockSetting = "clock"
	// noteSeenEvery is how often an idle server stores the time, so that a restart can tell how long it was off.
	noteSeenEvery = 15 * time.Minute
)

// storedClock is what a restart needs of the watch.
type storedClock struct {
	Seen  time.Time `json:"seen"`
	Jumps []*jump   `json:"jumps"`
}

// startWatch takes the first reading of the clock, once the state has been loaded.
func (l *Log) startWatch(ctx context.Context) error {
	var stored storedClock
	if err := readJSONSetting(ctx, l.folder.Read, clockSetting, &stored); err != nil {
		slog.Warn("what was known of the clock cannot be read", "error", err)
	}
	last := l.state.Now()
	if stored.Seen.After(last) {
		last = stored.Seen
	}
	now := l.clock.Now()
	if stored.Seen.IsZero() && last.Sub(now) > leastNoticed {
		found, err := l.store.jumpPast(ctx, now, last)
		if err != nil {
			return err
		}
		stored.Jumps = found
	}
	l.watch.start(last, stored.Jumps, l.state.Stepped())
	return nil
}

// jumpPast finds, in a log from before the clock was watched, where its time leapt beyond the present. If no
// record shows it, it leapt after them all, to the last time that the state has.
func (s *store) jumpPast(ctx context.Context, now, last time.Time) (found []*jump, err error) {
	var seq, before, after int64
	err = s.read.QueryRowContext(ctx, `SELECT r.seq + 1, r.received, coalesce((SELECT received FROM records WHERE seq = r.seq + 1), ?)
		FROM records r WHERE r.received <= ? ORDER BY r.seq DESC LIMIT 1`, last.UnixNano(), now.UnixNano()).Scan(&seq, &before, &after)
	if errors.Is(err, sql.ErrNoRows) {
		return nil, nil
	}
	by := time.Duration(after - before).Round(time.Millisecond)
	return []*jump{{At: time.Unix(0, after).UTC(), By: by, Doubt: by, WhileOff: true, Seq: seq}}, err
}

// stepClock has the state follow the jumps that it has not heard of, and gives the time of the commit.
func (w *writer) stepClock() time.Time {
	watch := w.watch
	watch.mu.Lock()
	defer watch.mu.Unlock()
	watch.readLocked(false)
	w.jumpsTaken = len(watch.pending)
	for _, u := range watch.pending {
		u.jump.Seq = w.state.Seq() + 1
		if u.jump.Paused && w.state.Plan() != nil {
			w.state.StepClock(u.step(), u.jump.At)
			w.saved = level.Standing{} // So that it is stored again, with the new time.
		}
	}
	// A jump too small to record must not take the log's time backward.
	if watch.now.Before(w.state.Now()) {
		return w.state.Now()
	}
	return watch.now
}

func (u unrecorded) step() domain.ClockStep {
	step := domain.ClockStep{By: u.jump.By.Milliseconds()}
	if undone := u.takesBack; undone != nil && undone.Seq > 0 {
		step.From, step.Since = undone.Seq, undone.At
		// What is left of the two is downtime, over which timers run unless it is too long.
		if undone.Paused && undone.By+u.jump.By <= believed {
			step.Earlier = -undone.By.Milliseconds()
		} else if undone.Paused {
			step.Earlier = step.By
		}
	}
	return step
}

// saveClock stores the jumps when they have changed, and the time when no record has lately told it.
func (w *writer) saveClock(tx *sql.Tx) error {
	w.watch.mu.Lock()
	defer w.watch.mu.Unlock()
	w.clockSaved = w.Log.clockSaved
	if w.jumpsTaken < len(w.watch.pending) {
		return nil // One has come during this commit, and the next will store both.
	}
	if len(w.written) > 0 && !w.clockSaved.at.IsZero() {
		w.clockSaved.at = w.now
	}
	if w.jumpsTaken == 0 && w.clockSaved.edition == w.watch.edition && w.now.Sub(w.clockSaved.at) < noteSeenEvery {
		return nil
	}
	w.clockSaved = clockSaved{w.now, w.watch.edition}
	return setJSONSetting(context.Background(), tx, clockSetting, storedClock{w.now, w.watch.jumps})
}

// clockSaved is when the disk last had the time, and which edition of the jumps it has.
type clockSaved struct {
	at      time.Time
	edition int
}

// committed forgets the jumps that are now on disk.
func (w *clockWatch) committed(jumps int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.pending = w.pending[jumps:]
}

// changedSince reports whether the writer has something to store or show.
func (w *clockWatch) changedSince(edition int) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.readLocked(false)
	return len(w.pending) > 0 || w.edition != edition
}
