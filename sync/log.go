package sync

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	gosync "sync"
	"time"

	"github.com/gofrs/flock"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/sync/feed"
	"github.com/surgeline/surgeline/sync/internal/store"
	"github.com/surgeline/surgeline/sync/keys"
)

// ErrUnavailable means that the call may be tried again. Nothing of it was stored, unless it is a long batch that was
// split between commits. The stored part of such a batch counts as a repeat when it is sent again.
var ErrUnavailable = errors.New("the log cannot be written")

// Log is a data folder's log and the state folded from it. It is safe for concurrent use.
type Log struct {
	// Feed is the committed state, as each viewer may see it.
	Feed *feed.Feed

	store         store.Store
	folderLock    *flock.Flock
	clock         Clock
	watch         *clockWatch
	hooks         []Hook
	gap           restoreGap
	sealer        sealer
	digestKey     keys.Key
	receiptKeys   keys.Ring
	health        healthCounter
	recentCursors recentCursors

	// parsedBatches has an item for each batch that is parsed and not yet answered. When it is full, further batches
	// wait unparsed, which takes far less memory.
	parsedBatches chan struct{}
	shares        authorShares
	jobs          chan *job
	stop, closed  chan struct{}

	// mu guards the rest. It is held for the whole of a commit, so that no reader sees what is not yet on disk.
	mu    gosync.Mutex
	chain *chain
	// state is nil after a failed commit, until it has been read back from the disk.
	state         *domain.State
	head          cursor
	lastLink      []byte
	savedStanding level.Standing
	savedClock    savedClock
	// publishedClock is the version of the clock's status that the feed has.
	publishedClock int

	pace               domain.Pace
	checkpointFailedAt time.Time
	maxTurn            time.Duration
}

// Hook sees each commit's new entries, and the state after them, inside its transaction. What it writes is stored if
// and only if they are. Receipts wait for it, so it must be quick.
type Hook func(tx *sql.Tx, state *domain.State, entries []domain.Entry) error

// Open reads the state back, fires the timers that fell due while it was closed, and starts to accept records.
func Open(ctx context.Context, f *Folder, clock Clock, hooks ...Hook) (*Log, error) {
	lock, err := lockFolder(f.Dir)
	if err != nil {
		return nil, err
	}
	sweepDataFolder(f.Dir)
	l := &Log{
		Feed:           feed.New(),
		store:          f.store,
		folderLock:     lock,
		clock:          clock,
		watch:          &clockWatch{clock: clock},
		hooks:          hooks,
		sealer:         newSealer(f.Keys),
		digestKey:      f.Keys.For("record digests"),
		receiptKeys:    f.Keys.Ring("receipts"),
		parsedBatches:  make(chan struct{}, maxParsedBatches),
		shares:         authorShares{byAuthor: map[string]*share{}},
		jobs:           make(chan *job),
		stop:           make(chan struct{}),
		closed:         make(chan struct{}),
		chain:          newChain(f.Keys),
		publishedClock: -1,
		pace:           domain.DefaultPace,
		maxTurn:        defaultMaxTurn,
	}
	if err := l.start(ctx); err != nil {
		return nil, errors.Join(err, lock.Unlock())
	}
	go l.runWriter()
	return l, nil
}

func (l *Log) start(ctx context.Context) error {
	if err := readJSONSetting(ctx, l.store, restoreGapSetting, &l.gap); err != nil {
		return err
	}
	if err := l.chainOldRows(ctx); err != nil {
		return err
	}
	if err := l.load(); err != nil {
		return err
	}
	if err := l.startWatch(ctx); err != nil {
		return err
	}
	return l.commit(nil)
}

// Close waits for the commit under way. The folder stays open.
func (l *Log) Close() error {
	close(l.stop)
	<-l.closed
	return l.folderLock.Unlock()
}

// View calls look with the committed state. Commits wait for it, so it must be quick. It must keep nothing that the
// state still uses.
func (l *Log) View(look func(*domain.State) error) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	if err := l.load(); err != nil {
		return fmt.Errorf("%w: %w", ErrUnavailable, err)
	}
	inMemory := l.state.InMemory()
	err := look(l.state)
	if failure := l.state.Err(); failure != nil {
		l.state = nil
		return fmt.Errorf("%w: %w", ErrUnavailable, failure)
	}
	// Without this, reading through old patients would bring the whole log back into memory.
	if l.state.InMemory() > inMemory {
		l.checkpointIfDue(false)
	}
	return err
}
