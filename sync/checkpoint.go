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

func (l *Log) checkpointDue(state *domain.State) bool {
	return state.CheckpointDue(l.pace) && time.Since(l.checkpointFailed) > checkpointRest
}

func (l *Log) checkpoint(state *domain.State) error {
	c := state.Checkpoint(l.pace)
	if err := Transact(context.Background(), l.folder.Write, func(tx *sql.Tx) error { return storeCheckpoint(tx, c) }); err != nil {
		l.checkpointFailed = time.Now()
		return fmt.Errorf("%w: %w", errCheckpoint, err)
	}
	return nil
}

// tidy makes a checkpoint if one is due. The caller holds the lock.
func (l *Log) tidy() {
	if l.state == nil || !l.checkpointDue(l.state) {
		return
	}
	if err := l.checkpoint(l.state); err != nil {
		slog.Error("checkpoint failed", "error", err)
		l.state = nil
		return
	}
	l.publish(l.takeItems(), nil)
}

// CheckpointEvery sets how many records pass between checkpoints: fewer make a start quicker, and late records slower.
func (l *Log) CheckpointEvery(records int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.pace = domain.Pace(max(1, records))
}
