package sync

import (
	"context"
	"crypto/rand"
	"encoding/hex"
	"encoding/json"
	"errors"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// transaction is one attempt at a commit. It holds the log's lock.
type transaction struct {
	*Log
	tx  store.Writer
	now time.Time
	// seen is the rows, stored or about to be, that share an id with one of the commit's records.
	seen seenRows

	entries []domain.Entry
	rows    []store.Row
	texts   []store.Text
	// amendments is this commit's, as they were sent, by position.
	amendments map[int64]json.RawMessage
	// items is what to publish, if the commit reaches the disk.
	items []domain.Item

	// jumpsRecorded counts the clock's pending jumps that this commit records, and newClock is what it leaves on disk.
	jumpsRecorded int
	newClock      savedClock
}

// commit applies a group to the state and the disk together. If it fails, the state is dropped, and the next use reads
// it back from the disk.
func (l *Log) commit(group []*job) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	if err := l.probeDisk(); err != nil {
		return err
	}
	for {
		if err := l.load(); err != nil {
			return err
		}
		t := &transaction{Log: l, amendments: map[int64]json.RawMessage{}}
		began := time.Now()
		err := l.store.Write(context.Background(), func(tx store.Writer) error { return t.write(tx, group) })
		if err == nil {
			t.announce(group, time.Since(began))
			return nil
		}
		l.state = nil
		if !errors.Is(err, errRetryCommit) {
			return err
		}
	}
}

func (t *transaction) write(tx store.Writer, group []*job) (err error) {
	t.tx = tx
	t.seen, err = findSeenRows(tx, group)
	if err != nil {
		return err
	}
	t.state.Sent = t.recordAsSent
	defer func() { t.state.Sent = nil }()
	if err := catchPanic(func() error { return t.apply(group) }); err != nil {
		return err
	}
	if err := tx.Append(context.Background(), t.rows, t.texts); err != nil {
		return err
	}
	t.items = t.takeItems()
	for _, hook := range t.hooks {
		if err := catchPanic(func() error { return hook(tx.Tx(), t.state, t.entries) }); err != nil {
			return err
		}
	}
	return errors.Join(t.state.Err(), t.saveStanding(), t.saveClock())
}

// announce tells the rest of the server of a commit that is on disk.
func (t *transaction) announce(group []*job, took time.Duration) {
	t.health.committed(t.head.seq, t.entries, took)
	t.watch.committed(t.jumpsRecorded)
	t.savedClock = t.newClock
	if t.state.Plan() != nil {
		t.items = append(t.items, t.clockItems()...)
	}
	t.publish(t.items)
	head := t.head.String()
	for _, j := range group {
		j.cursor = head
	}
}

// takeItems gives the views that have changed since it was last called.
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

func (l *Log) publish(items []domain.Item) {
	l.recentCursors.add(l.head)
	if l.state.Plan() != nil {
		l.Feed.Publish(items, l.head.seq, l.head.String(), l.state.Now())
	}
}

// probeBytes is about what a commit writes.
const probeBytes = 32 << 10

// probeDisk tries a write after a failed commit. While that fails, callers are refused without the cost of reading the
// state back.
func (l *Log) probeDisk() error {
	if l.Health().Fault == nil {
		return nil
	}
	filler := make([]byte, probeBytes/2)
	_, _ = rand.Read(filler) // It never fails.
	ctx := context.Background()
	err := l.store.Write(ctx, func(tx store.Writer) error {
		return tx.SetSetting(ctx, "probe", hex.EncodeToString(filler))
	})
	if err == nil {
		l.health.recovered()
	}
	return err
}
