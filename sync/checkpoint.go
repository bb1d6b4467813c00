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

// errCheckpoint leaves the log as it was, and the state unusable.
var errCheckpoint = errors.New("a checkpoint could not be stored")

// checkpointRest keeps a disk with room for records, but not for a checkpoint, from being tried at every commit.
const checkpointRest = time.Minute

func (l *Log) checkpointDue(state *domain.State, pace domain.Pace) bool {
	return state.CheckpointDue(pace) && time.Since(l.checkpointFailed) > checkpointRest
}

func (l *Log) makeCheckpoint(state *domain.State) (c domain.Checkpoint, err error) {
	if err := recovering(func() error { c = state.Checkpoint(l.pace); return state.Err() }); err != nil {
		l.checkpointFailed = time.Now()
		return c, fmt.Errorf("%w: %w", errCheckpoint, err)
	}
	return c, nil
}

func (l *Log) storeCheckpoint(c domain.Checkpoint) error {
	if err := Transact(context.Background(), l.folder.Write, func(tx *sql.Tx) error { return insertCheckpoint(tx, c) }); err != nil {
		l.checkpointFailed = time.Now()
		return fmt.Errorf("%w: %w", errCheckpoint, err)
	}
	return nil
}

// patience is how many checkpoints' worth of records may pass while others are waiting to be stored.
// Each checkpoint looks again at all that stays in memory, so fewer of them cost less.
const patience = 4

// tidy makes a checkpoint if one is due. The caller holds the lock.
func (l *Log) tidy(busy bool) {
	pace := l.pace
	if busy {
		pace *= patience
	}
	if l.state == nil || !l.checkpointDue(l.state, pace) {
		return
	}
	c, err := l.makeCheckpoint(l.state)
	if err == nil {
		stored := make(chan error)
		go func() { stored <- l.storeCheckpoint(c) }()
		// This only takes finished things out of view, and reads no volume. If storing fails, the next load shows them again.
		l.publish(l.takeItems(), nil)
		err = <-stored
	}
	if err != nil {
		slog.Error("checkpoint failed", "error", err)
		l.state = nil
	}
}

// CheckpointEvery sets how many records pass between checkpoints: fewer make a start quicker, and late records slower.
func (l *Log) CheckpointEvery(records int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.pace = domain.Pace(max(1, records))
}
