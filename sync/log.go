// Package sync is the durable log. It sets repeats aside, has domain judge the rest, commits them in
// groups, and only then gives receipts and tells the feed.
package sync

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"path/filepath"
	gosync "sync"
	"time"

	"github.com/gofrs/flock"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/sync/feed"
	"github.com/surgeline/surgeline/sync/keys"
)

// ErrUnavailable means that the call may be tried again. None of it was stored, unless it is a batch that had been parted
// between commits; what was stored of that is then a repeat.
var ErrUnavailable = errors.New("the log cannot be written")

// Log is a data folder's log and the state folded from it. It is safe for concurrent use.
type Log struct {
	// Feed is the committed state, as each viewer may see it.
	Feed *feed.Feed

	folder      *Folder
	clock       Clock
	watch       *clockWatch
	hooks       []Hook
	lock        *flock.Flock
	store       *store
	gap         gap
	sealer      sealer
	digestKey   keys.Key
	receiptKeys keys.Ring
	clerks      gosync.Pool
	health      health
	issued      issued

	// turns bounds the batches that have been read and wait for the writer. The rest wait as bytes, which are far smaller.
	turns        chan struct{}
	shares       shares
	jobs         chan *job
	stop, closed chan struct{}
	rush         rush

	// mu is held for the whole of a commit, so that no reader sees what is not yet on disk.
	mu       gosync.Mutex
	appender *appender
	chain    *chain
	// state is nil after a failed commit, until it has been read back from the disk.
	state      *domain.State
	head       cursor
	link       []byte
	saved      level.Standing
	clockSaved clockSaved
	// clockShown is the edition of the clock's status that the feed has.
	clockShown int

	pace             domain.Pace
	checkpointFailed time.Time
	longestTurn      time.Duration
}

// Hook sees each commit's new entries, with the state after them, inside its transaction: what it
// writes is stored if and only if they are. Receipts wait for it, so it must be quick.
type Hook func(tx *sql.Tx, state *domain.State, entries []domain.Entry) error

// Open reads the state back, fires the timers that fell due while it was closed, and starts to accept records.
func Open(ctx context.Context, f *Folder, clock Clock, hooks ...Hook) (*Log, error) {
	lock, err := lockFolder(f.Dir)
	if err != nil {
		return nil, err
	}
	sweepDataFolder(f.Dir)
	l := &Log{
		Feed: feed.New(), folder: f, clock: clock, watch: &clockWatch{clock: clock}, clockShown: -1, hooks: hooks, lock: lock, sealer: newSealer(f.Keys),
		digestKey: f.Keys.For("record digests"), receiptKeys: f.Keys.Ring("receipts"),
		store: &store{f.Read}, chain: newChain(f.Keys), pace: domain.DefaultPace, longestTurn: usualTurn,
		shares: shares{byAuthor: map[string]*share{}},
		turns:  make(chan struct{}, maxTurns), jobs: make(chan *job), stop: make(chan struct{}), closed: make(chan struct{}),
	}
	l.clerks.New = l.newClerk
	if l.gap, err = readGap(ctx, f.Read); err == nil {
		l.appender, err = newAppender(ctx, f.Write)
	}
	if err == nil {
		err = l.chainOldRows(ctx)
	}
	if err == nil {
		err = l.loadFirst(ctx)
	}
	if err == nil {
		err = l.commit(nil)
	}
	if err != nil {
		return nil, errors.Join(err, lock.Unlock())
	}
	go l.run()
	return l, nil
}

func lockFolder(dir string) (*flock.Flock, error) {
	lock := flock.New(filepath.Join(dir, lockFile))
	locked, err := lock.TryLock()
	if err == nil && !locked {
		err = fmt.Errorf("another Surgeline is serving %s; stop it first", dir)
	}
	return lock, err
}

// Close waits for the commit under way. The folder stays open.
func (l *Log) Close() error {
	close(l.stop)
	<-l.closed
	return l.lock.Unlock()
}

// View lends the committed state. Commits wait for it, so look must be quick, and must keep nothing that the state still uses.
func (l *Log) View(look func(*domain.State) error) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	if err := l.load(); err != nil {
		return fmt.Errorf("%w: %w", ErrUnavailable, err)
	}
	held := l.state.InMemory()
	err := look(l.state)
	if failure := l.state.Err(); failure != nil {
		l.state = nil
		return fmt.Errorf("%w: %w", ErrUnavailable, failure)
	}
	if l.state.InMemory() > held {
		l.tidy(false) // Or else reading through old patients would bring the whole log back.
	}
	return err
}

// Rows visits the log in order from just after a position: up to limit rows, or all when limit is negative.
func (l *Log) Rows(ctx context.Context, after int64, limit int, visit func(Row) error) error {
	return l.store.shown(ctx, after, limit, visit)
}
