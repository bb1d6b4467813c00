package notice

import (
	"context"
	"fmt"
	"log/slog"
	gosync "sync"
	"sync/atomic"
	"time"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

// Queue is a data folder's notices. It is safe for concurrent use.
type Queue struct {
	folder *sync.Folder
	clock  sync.Clock
	vapid  vapid

	// saving keeps two changes of the settings from undoing each other.
	saving   gosync.Mutex
	settings atomic.Pointer[Settings]
	silenced atomic.Bool

	log     *sync.Log
	woken   chan struct{}
	stop    context.CancelFunc
	running gosync.WaitGroup
}

// Open reads the settings. Give Hook to the log, then call Start.
func Open(ctx context.Context, f *sync.Folder, clock sync.Clock) (*Queue, error) {
	q := &Queue{folder: f, clock: clock, vapid: deriveVAPID(f.Keys), woken: make(chan struct{}, 1), stop: func() {}}
	stored, err := q.readSettings(ctx, f.Read)
	if err != nil {
		return nil, fmt.Errorf("the settings for notices cannot be read: %w", err)
	}
	// A bad subject must not keep the server from running the plan.
	if err := stored.Push.check(); err != nil {
		slog.Warn("push is off until an admin mends its settings", "cause", err)
		stored.Push.Subject = ""
	}
	q.settings.Store(stored)
	return q, nil
}

// Start sends what waits, and whatever the log brings, until Close.
func (q *Queue) Start(log *sync.Log) {
	var ctx context.Context
	q.log = log
	ctx, q.stop = context.WithCancel(context.Background())
	q.running.Go(func() { newWorker(q).run(ctx) })
}

// Close cuts off the sends under way. They are tried again at the next start.
func (q *Queue) Close() {
	q.stop()
	q.running.Wait()
}

// Silence turns every channel off for a drill, and refuses to set any up.
func (q *Queue) Silence() { q.silenced.Store(true) }

func (q *Queue) activeSettings() *Settings {
	if q.silenced.Load() {
		return defaults()
	}
	return q.settings.Load()
}

func (q *Queue) wake() {
	select {
	case q.woken <- struct{}{}:
	default:
	}
}

const errDrill = account.Invalid("A drill sends nothing outside, so this cannot be set up here.")

func invalid(format string, args ...any) error { return account.Invalid(fmt.Sprintf(format, args...)) }

func instant(nanoseconds int64) time.Time { return time.Unix(0, nanoseconds).UTC() }
