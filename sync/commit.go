package sync

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"runtime"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	// maxGroup bounds the records of one commit, and so how long readers wait.
	maxGroup = 2000
	// maxTurns is enough batches to fill the next commit while this one is written.
	maxTurns = 256
	// idleTick is how often a quiet log judges again, so that finished things leave the view.
	idleTick = time.Minute
	// retryAfter keeps a failing disk from being tried in a tight loop.
	retryAfter = time.Second
)

// job is one caller's part in a commit: a batch of records, or a change of the server's own.
type job struct {
	author domain.Author
	offers []offer
	change func(*domain.State, time.Time) error

	cursor   string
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
		l.mu.Lock()
		l.tidy()
		l.mu.Unlock()
		wake = l.nextWake()
	}
}

func (l *Log) gather(first *job) []*job {
	runtime.Gosched() // Requests that are ready to run join this commit.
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
	if l.state == nil || l.Health().Fault != nil {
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
	if err := l.probe(); err != nil {
		return err
	}
	for {
		if err := l.load(); errors.Is(err, errCheckpoint) {
			continue // It is read again with none.
		} else if err != nil {
			return err
		}
		w, began := &writer{Log: l}, time.Now()
		err := Transact(context.Background(), l.folder.Write, func(tx *sql.Tx) error { return w.write(tx, group) })
		if err == nil {
			l.health.committed(l.head.seq, w.written, time.Since(began))
			l.publish(w.items, group)
			return nil
		}
		if l.state = nil; !errors.Is(err, errSetAside) {
			return err
		}
	}
}

func (l *Log) takeItems() []domain.Item {
	if l.state.Plan() == nil {
		return nil
	}
	return l.state.TakeItems()
}

func (l *Log) publish(items []domain.Item, group []*job) {
	cursor := l.head.String()
	if l.issued.add(l.head); l.state.Plan() != nil {
		l.Feed.Publish(items, l.head.seq, cursor, l.state.Now())
	}
	for _, j := range group {
		j.cursor = cursor
	}
}

// probeBytes is about what a commit writes.
const probeBytes = 32 << 10

// probe tries the disk after a failed commit. While it fails, callers are refused without the cost of reading the state back.
func (l *Log) probe() error {
	if l.Health().Fault == nil {
		return nil
	}
	err := Transact(context.Background(), l.folder.Write, func(tx *sql.Tx) error {
		_, err := tx.Exec(`INSERT OR REPLACE INTO settings (name, value) VALUES ('probe', hex(randomblob(?)))`, probeBytes/2)
		return err
	})
	if err == nil {
		l.health.recovered()
	}
	return err
}
