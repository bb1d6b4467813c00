package notice

import (
	"context"
	"database/sql"
	"errors"
	"log/slog"
	gosync "sync"
	"time"

	"github.com/surgeline/surgeline/sync"
)

const (
	// roundPause follows each round, so that outcomes are stored in batches and seldom compete with the log for the
	// disk. It is real time, since no deadline depends on it.
	roundPause = 100 * time.Millisecond
	pruneTick  = time.Hour
)

// worker does all of the queue's writing, in one transaction a round. Its lanes only send.
type worker struct {
	*Queue
	lanes   map[string]chan int64
	senders gosync.WaitGroup
	// dispatched is the deliveries given to a lane, until their outcome is on disk.
	dispatched map[int64]bool
	resumed    bool
	pruned     time.Time

	mu       gosync.Mutex
	outcomes []outcome
}

// outcome has no delivery if nothing was tried.
type outcome struct {
	id int64
	*delivery
}

func newWorker(q *Queue) *worker {
	return &worker{Queue: q, lanes: map[string]chan int64{}, dispatched: map[int64]bool{}}
}

func (w *worker) run(ctx context.Context) {
	for ctx.Err() == nil {
		next, err := w.round(ctx)
		if err != nil && ctx.Err() == nil {
			slog.Error("notices are held up", "error", err)
			next = w.now().Add(firstRetry)
		}
		w.wait(ctx, next)
	}
	// What has just arrived must not be sent again at the next start.
	w.senders.Wait()
	if err := w.store(context.WithoutCancel(ctx), &fanout{}); err != nil {
		slog.Error("the last notices may be sent again", "error", err)
	}
}

func (w *worker) wait(ctx context.Context, until time.Time) {
	select {
	case <-ctx.Done():
	case <-time.After(roundPause):
	}
	for w.now().Before(until) {
		select {
		case <-ctx.Done():
			return
		case <-w.woken:
			return
		case <-w.log.Steady().Until(until):
		}
	}
}

func (w *worker) round(ctx context.Context) (next time.Time, err error) {
	now := w.now()
	if err := w.maintain(ctx, now); err != nil {
		return next, err
	}
	f, err := w.fanOut(ctx, now)
	if err == nil {
		err = w.store(ctx, f)
	}
	if err != nil {
		return next, err
	}
	return w.dispatch(ctx, f.windows.next(now.Add(pruneTick)))
}

// maintain prunes old deliveries and subscriptions. Once after a start it also skips the backoff, since a start often
// follows a repair.
func (w *worker) maintain(ctx context.Context, now time.Time) error {
	if !w.resumed {
		if err := skipBackoff(ctx, w.folder.Write, now); err != nil {
			return err
		}
		w.resumed = true
	}
	if now.Sub(w.pruned) < pruneTick {
		return nil
	}
	w.pruned = now
	// Steady time counts downtime, which a wrong clock may have overstated, so only confirmed time is used.
	confirmed := now.Add(-time.Duration(w.log.ClockStatus().UnconfirmedSeconds) * time.Second)
	_, err := w.folder.Write.ExecContext(ctx,
		`DELETE FROM deliveries WHERE state IN ('sent', 'dropped') AND due < ? OR state = 'failed' AND due < ?`,
		confirmed.Add(-keepSettled).UnixNano(), confirmed.Add(-keepFailed).UnixNano())
	_, lapsed := w.folder.Write.ExecContext(ctx,
		`DELETE FROM subscriptions WHERE expires <= ? OR device IN (SELECT id FROM devices WHERE ended IS NOT NULL)`,
		w.log.Confirmed().UnixNano())
	return errors.Join(err, lapsed)
}

func skipBackoff(ctx context.Context, db sync.Querier, now time.Time) error {
	_, err := db.ExecContext(ctx, `UPDATE deliveries SET due = ?1 WHERE state = 'waiting' AND due > ?1`, now.UnixNano())
	return err
}

// store writes the outcomes and a round's deliveries. The outcomes stay in memory until they are on disk.
func (w *worker) store(ctx context.Context, f *fanout) error {
	w.mu.Lock()
	outcomes := w.outcomes
	w.mu.Unlock()
	if len(outcomes) == 0 && !f.changed {
		return nil
	}
	err := sync.Transact(ctx, w.folder.Write, func(tx *sql.Tx) error {
		for _, o := range outcomes {
			if o.delivery == nil {
				continue
			}
			if err := o.record(ctx, tx); err != nil {
				return err
			}
		}
		return f.store(ctx, tx)
	})
	if err == nil {
		w.forget(outcomes)
	}
	return err
}

func (w *worker) forget(stored []outcome) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.outcomes = w.outcomes[len(stored):]
	for _, o := range stored {
		delete(w.dispatched, o.id)
	}
}
