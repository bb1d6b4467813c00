package account

import (
	"context"
	"database/sql"
	"fmt"
	gosync "sync"

	"github.com/surgeline/surgeline/sync"
)

// maxBatch bounds how long the log waits for the one connection that writes.
const maxBatch = 128

// batcher groups small concurrent writes into one commit, so that only one of them at a time competes with the log for
// the connection.
type batcher struct {
	db *sql.DB

	mu       gosync.Mutex
	waiting  []write
	draining bool
}

type write struct {
	apply func(context.Context, *sql.Tx) error
	done  chan error
}

// do returns once the write is on disk. An error from apply fails the whole batch, so apply must return only database
// errors.
func (b *batcher) do(ctx context.Context, apply func(context.Context, *sql.Tx) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	w := write{apply, make(chan error, 1)}
	b.mu.Lock()
	b.waiting = append(b.waiting, w)
	if !b.draining {
		b.draining = true
		go b.drain()
	}
	b.mu.Unlock()
	return <-w.done
}

func (b *batcher) drain() {
	for batch := b.take(); len(batch) > 0; batch = b.take() {
		err := b.commit(batch)
		if err != nil {
			err = fmt.Errorf("%w: %w", sync.ErrUnavailable, err)
		}
		for _, w := range batch {
			w.done <- err
		}
	}
}

func (b *batcher) take() (batch []write) {
	b.mu.Lock()
	defer b.mu.Unlock()
	n := min(len(b.waiting), maxBatch)
	batch = b.waiting[:n]
	b.waiting = b.waiting[n:]
	b.draining = n > 0
	return batch
}

// commit has its own context, since one caller who hangs up must not undo the others.
func (b *batcher) commit(batch []write) error {
	ctx := context.Background()
	return sync.Transact(ctx, b.db, func(tx *sql.Tx) error {
		for _, w := range batch {
			if err := w.apply(ctx, tx); err != nil {
				return err
			}
		}
		return nil
	})
}
