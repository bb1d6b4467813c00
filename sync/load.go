package sync

import (
	"context"
	"errors"
	"log/slog"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// load reads the state back, unless it is already in memory: the checkpoint, then the rest of the log.
func (l *Log) load() error {
	if l.state != nil {
		return nil
	}
	ctx := context.Background()
	last, err := l.store.LastRow(ctx)
	if err != nil {
		return err
	}
	fold := func(setAside []int64) (*domain.State, error) { return l.foldAndCheckpoint(ctx, last.Seq, setAside) }
	state, err := foldPastPanics(fold)
	if errors.Is(err, errCheckpoint) {
		state, err = foldPastPanics(fold) // Checkpoints pause after a failure, so this makes none.
	}
	if err != nil {
		return err
	}
	if setAside := state.SetAsideRecords(); len(setAside) > 0 {
		slog.Warn("some stored records cannot be used, and are set aside in the officers' inbox",
			"records", len(setAside), "first", setAside[0])
	}
	l.state, l.head, l.lastLink = state, cursor{last.Seq, last.Token}, last.Link
	if state.Plan() != nil {
		l.savedStanding = state.Standing()
		// A state can report that something has gone only if it has published it, so all is published again first.
		l.publish(l.takeItems())
	}
	return nil
}

// foldAndCheckpoint makes checkpoints on the way, so that a long log need not fit in memory.
func (l *Log) foldAndCheckpoint(ctx context.Context, lastSeq int64, setAside []int64) (*domain.State, error) {
	state, err := l.startingState(ctx, lastSeq)
	if err != nil {
		return nil, err
	}
	state.SetAside(setAside...)
	err = foldRest(ctx, l.store, state, nil, func() error {
		if state.Seq()+int64(l.pace) > lastSeq || !l.checkpointDue(state, l.pace) {
			return nil
		}
		return l.checkpoint(state)
	})
	if err != nil {
		return nil, err
	}
	return state, resumeLevel(ctx, l.store, state)
}

// startingState is the checkpoint's. If that cannot be used it is an empty one, since the log holds everything.
func (l *Log) startingState(ctx context.Context, lastSeq int64) (*domain.State, error) {
	state, err := stateAtCheckpoint(ctx, l.store)
	if err == nil && state.Seq() > 0 {
		return state, nil
	}
	if err != nil || lastSeq > busyPaceFactor*int64(l.pace) {
		slog.Warn("there is no checkpoint to use, so the whole log is being read", "records", lastSeq, "cause", err)
	}
	if err := emptyArchive(ctx, l.store); err != nil {
		return nil, err
	}
	return domain.Reopen(storedArchive{l.store}, nil, nil)
}

// foldRest brings a state to the end of the log. It calls beforeRow with each row, and afterPage after every
// rowsPerRead of them. Either may be nil.
func foldRest(
	ctx context.Context, db store.Reader, state *domain.State, beforeRow func(*store.Row) error, afterPage func() error,
) error {
	folded := 0
	return visitRows(ctx, db, state.Seq(), -1, func(r *store.Row) error {
		if beforeRow != nil {
			if err := beforeRow(r); err != nil {
				return err
			}
		}
		if err := state.Restore(r.Entry); err != nil {
			return err
		}
		folded++
		if afterPage == nil || folded%rowsPerRead != 0 {
			return nil
		}
		return afterPage()
	})
}

// loadReadOnly gives the state that a start would, and writes nothing.
func loadReadOnly(ctx context.Context, db store.Reader) (*domain.State, error) {
	return foldPastPanics(func(setAside []int64) (*domain.State, error) {
		state, err := stateAtCheckpoint(ctx, db)
		if err != nil {
			return nil, err
		}
		state.SetAside(setAside...)
		if err := foldRest(ctx, db, state, nil, nil); err != nil {
			return nil, err
		}
		return state, resumeLevel(ctx, db, state)
	})
}
