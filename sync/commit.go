package sync

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	// maxGroup bounds the records of one commit, and so how long readers wait.
	maxGroup = 2000
	// idleTick is how often a quiet log judges again, so that finished things leave the view.
	idleTick = time.Minute
	// retryAfter keeps a failing disk from being tried in a tight loop.
	retryAfter = time.Second
)

// job is one caller's part in a commit: a batch of records, or a change of the server's own.
type job struct {
	author domain.Author
	offers []*offer
	change func(*domain.State, time.Time) error

	reply    Reply
	rejected error
	done     chan error
}

// run is the only writer. Jobs that arrive during one commit share the next, and its wait for the disk.
func (l *Log) run() {
	defer close(l.closed)
	for wake := l.nextWake(); ; {
		var group []*job
		select {
		case <-l.stop:
			return
		case j := <-l.jobs:
			group = l.gather(j)
		case <-l.clock.Until(wake):
			if l.clock.Now().Before(wake) {
				continue
			}
		}
		err := l.commit(group)
		if err != nil {
			slog.Error("commit failed", "error", err)
			l.health.failed(err)
			err = fmt.Errorf("%w: %w", ErrUnavailable, err)
		}
		for _, j := range group {
			j.done <- errors.Join(err, j.rejected)
		}
		wake = l.nextWake()
	}
}

func (l *Log) gather(first *job) []*job {
	group := []*job{first}
	for n := len(first.offers); n < maxGroup; {
		select {
		case j := <-l.jobs:
			group, n = append(group, j), n+len(j.offers)
		default:
			return group
		}
	}
	return group
}

func (l *Log) nextWake() time.Time {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.state == nil {
		return l.clock.Now().Add(retryAfter)
	}
	wake := l.clock.Now().Add(idleTick)
	if timer, ok := l.state.NextTimer(); ok && timer.Before(wake) {
		return timer
	}
	return wake
}

// commit applies a group to the state and the disk together. If it fails, the state is dropped.
func (l *Log) commit(group []*job) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	for {
		if err := l.load(); err != nil {
			return err
		}
		w, began := &writer{Log: l}, time.Now()
		err := Transact(context.Background(), l.folder.Write, func(tx *sql.Tx) error { return l.write(w, tx, group) })
		if err == nil {
			l.health.committed(l.head.seq, w.written, time.Since(began))
			break
		}
		if l.state = nil; !errors.Is(err, errSetAside) {
			return err
		}
	}
	if l.state.Plan() != nil {
		l.Feed.Publish(l.state.TakeItems(), l.head.seq, l.head.String(), l.state.Now())
	}
	for _, j := range group {
		j.reply.Cursor = l.head.String()
	}
	return nil
}

func (l *Log) write(w *writer, tx *sql.Tx, group []*job) error {
	// The log's time never runs backward, whatever the clock does.
	now := l.clock.Now()
	if now.Before(l.state.Now()) {
		now = l.state.Now()
	}
	w.store, w.now = l.store.in(tx), now
	l.state.Advance(now)
	for _, j := range group {
		if err := w.do(j); err != nil {
			return err
		}
	}
	l.state.Judge(now)
	if err := w.flush(nil); err != nil {
		return err
	}
	for _, hook := range l.hooks {
		if err := hook(tx, l.state, w.written); err != nil {
			return err
		}
	}
	return l.saveStanding(tx, now, len(w.written) > 0)
}
