package sync

import (
	"context"
	"database/sql"
	"errors"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/domain"
)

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
			l.watch.committed(w.jumpsTaken)
			l.clockSaved = w.clockSaved
			l.publish(w.withClock(), group)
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
	items := l.state.TakeItems()
	for _, fault := range l.state.TakeViewFaults() {
		slog.Error("something is left out of the state", "error", fault)
	}
	return items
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

// withClock is the commit's items, and the clock's status once there is a state to show it in.
func (w *writer) withClock() []domain.Item {
	if w.state.Plan() == nil {
		return w.items
	}
	return append(w.items, w.clockItems()...)
}
