package sync

import (
	"context"
	"errors"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// ErrClockDisagrees means that whoever was to confirm the clock has another time.
var ErrClockDisagrees = errors.New("the server's clock is not within five minutes of the time given")

const confirmWithin = 5 * time.Minute

// ClockStatus is what is in doubt about the server's clock, until an admin confirms it.
type ClockStatus struct {
	// Jumps is oldest first.
	Jumps []ClockJump `json:"jumps"`
	// UnconfirmedSeconds is how far behind the clock erasing, and all else that cannot be undone, is kept.
	UnconfirmedSeconds int64 `json:"unconfirmed_seconds"`
	// Ignored is what the clock read when last looked at, while that is too far out for the log to follow.
	Ignored time.Time `json:"ignored,omitzero"`
}

// ClockJump is a move of the clock that the server did not see pass.
type ClockJump struct {
	// At is what the clock read just after it. Seconds is below zero for a jump back.
	At      time.Time `json:"at"`
	Seconds int64     `json:"seconds"`
	// WhileOff marks one between a stop and a start, which may be only downtime.
	WhileOff bool `json:"while_off,omitempty"`
}

// ClockStatus does no I/O.
func (l *Log) ClockStatus() ClockStatus {
	status, _ := l.watch.status()
	return status
}

func (w *clockWatch) status() (status ClockStatus, version int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.readLocked(false)
	status = ClockStatus{Jumps: []ClockJump{}, UnconfirmedSeconds: int64(w.doubt().Seconds())}
	for _, j := range w.jumps {
		status.Jumps = append(status.Jumps, ClockJump{j.At, int64(j.By.Seconds()), j.WhileOff})
	}
	if w.behind() > 0 {
		status.Ignored = w.wall
	}
	return status, w.version
}

// Now is the log's time: the clock's, unless that is too far out to be believed.
func (l *Log) Now() time.Time { return l.watch.read() }

// Confirmed is Now, less every jump forward that the server has not seen pass and no admin has confirmed. What cannot
// be undone, such as erasing or expiring, goes by this.
func (l *Log) Confirmed() time.Time {
	l.watch.mu.Lock()
	defer l.watch.mu.Unlock()
	l.watch.readLocked(false)
	return l.watch.now.Add(-l.watch.doubt())
}

// ConfirmClock records that the server's clock is right. The time given is that of the confirming person's own clock.
func (l *Log) ConfirmClock(ctx context.Context, at time.Time) error {
	if err := l.watch.confirm(at); err != nil {
		return err
	}
	return l.Administer(ctx, func(*domain.State, time.Time) error { return nil })
}

func (w *clockWatch) confirm(at time.Time) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.clock.Now().Sub(at).Abs() > confirmWithin {
		return ErrClockDisagrees
	}
	w.readLocked(true)
	w.jumps = nil
	w.version++
	return nil
}

// clockItems is the status for the feed, if it has changed since it was last taken.
func (l *Log) clockItems() []domain.Item {
	status, version := l.watch.status()
	if version == l.publishedClock {
		return nil
	}
	l.publishedClock = version
	audience := domain.Audience{Roles: []domain.Role{domain.Officer, domain.Admin}}
	return []domain.Item{{Section: "clock", Value: status, Audience: audience}}
}
