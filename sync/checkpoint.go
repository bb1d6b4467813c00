package sync

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// errCheckpoint means that the disk is unchanged, and that the state must be read back from it.
var errCheckpoint = errors.New("a checkpoint could not be stored")

const (
	// checkpointRetryAfter keeps a disk with room for records, but not for a checkpoint, from being tried at every
	// commit.
	checkpointRetryAfter = time.Minute
	// busyPaceFactor lengthens the interval between checkpoints while batches are waiting. Each checkpoint goes over
	// all that stays in memory, so fewer of them cost less.
	busyPaceFactor = 4
)

// CheckpointEvery sets how many records pass between checkpoints: fewer make a start quicker, and late records slower.
func (l *Log) CheckpointEvery(records int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.pace = domain.Pace(max(1, records))
}

// checkpointIfDue needs the log's lock to be held.
func (l *Log) checkpointIfDue(busy bool) {
	pace := l.pace
	if busy {
		pace *= busyPaceFactor
	}
	if l.state == nil || !l.checkpointDue(l.state, pace) {
		return
	}
	if err := l.checkpoint(l.state); err != nil {
		slog.Error("checkpoint failed", "error", err)
		l.state = nil
		return
	}
	l.publish(l.takeItems()) // Takes what was archived out of view.
}

func (l *Log) checkpointDue(state *domain.State, pace domain.Pace) bool {
	return state.CheckpointDue(pace) && time.Since(l.checkpointFailedAt) > checkpointRetryAfter
}

func (l *Log) checkpoint(state *domain.State) error {
	ctx := context.Background()
	err := catchPanic(func() error {
		c := state.Checkpoint(l.pace)
		if err := state.Err(); err != nil {
			return err
		}
		return l.store.Write(ctx, func(tx store.Writer) error { return tx.SaveCheckpoint(ctx, c) })
	})
	if err != nil {
		l.checkpointFailedAt = time.Now()
		return fmt.Errorf("%w: %w", errCheckpoint, err)
	}
	return nil
}
