package sync

import (
	"context"
	"errors"
	"log/slog"

	"github.com/surgeline/surgeline/domain"
)

// foldPage is how many rows are read at a time. No read stays open while a checkpoint is written.
const foldPage = 2000

// load reads the state back, unless it is already in memory: the checkpoint, then the rest of the log.
func (l *Log) load() error {
	if l.state != nil {
		return nil
	}
	ctx := context.Background()
	last, err := l.store.last(ctx)
	if err != nil {
		return err
	}
	state, err := pastFaults(func(setAside []int64) (*domain.State, error) { return l.foldTo(ctx, last.Seq, setAside) })
	if err != nil {
		return err
	}
	if setAside := state.SetAsideRecords(); len(setAside) > 0 {
		slog.Warn("some stored records cannot be used, and are set aside in the officers' inbox", "records", len(setAside), "first", setAside[0])
	}
	if l.state, l.head, l.link = state, (cursor{last.Seq, last.token}), last.link; state.Plan() != nil {
		// The new state must know what the feed shows before it changes, or it could not say what has gone.
		l.saved = state.Standing()
		l.publish(l.takeItems(), nil)
	}
	return nil
}

// loadFirst loads the state at a start, and compares the clock with the last time that it knows of.
func (l *Log) loadFirst(ctx context.Context) error {
	err := l.load()
	if errors.Is(err, errCheckpoint) {
		err = l.load() // It is read again with none.
	}
	if err != nil {
		return err
	}
	return l.startWatch(ctx)
}

// foldTo makes checkpoints on the way, so that a long log need not fit in memory.
func (l *Log) foldTo(ctx context.Context, last int64, setAside []int64) (*domain.State, error) {
	state, err := l.reopen(ctx, last)
	if err != nil {
		return nil, err
	}
	state.SetAside(setAside...)
	if err := l.store.fold(ctx, state, nil, func() error {
		if state.Seq()+int64(l.pace) > last || !l.checkpointDue(state, l.pace) {
			return nil
		}
		c, err := l.makeCheckpoint(state)
		if err != nil {
			return err
		}
		return l.storeCheckpoint(c)
	}); err != nil {
		return nil, err
	}
	return state, l.store.resume(ctx, state)
}

// reopen starts afresh where the checkpoint cannot be used, since the log holds everything.
func (l *Log) reopen(ctx context.Context, last int64) (*domain.State, error) {
	state, err := archive{*l.store}.reopen(ctx)
	if err == nil && state.Seq() > 0 {
		return state, nil
	}
	if err != nil || last > 4*int64(l.pace) {
		slog.Warn("there is no checkpoint to use, so the whole log is being read", "records", last, "cause", err)
	}
	if err := emptyArchive(ctx, l.folder.Write); err != nil {
		return nil, err
	}
	return domain.Reopen(archive{*l.store}, nil, nil)
}

// fold brings a state to the end of the log. It shows check each row first, and pauses between pages.
func (s *store) fold(ctx context.Context, state *domain.State, check func(*Row) error, pause func() error) error {
	page := make([]Row, 0, foldPage)
	for {
		page = page[:0]
		if err := s.after(ctx, state.Seq(), foldPage, func(r Row) error { page = append(page, r); return nil }); err != nil {
			return err
		}
		for i := range page {
			if check != nil {
				if err := check(&page[i]); err != nil {
					return err
				}
			}
			if err := state.Restore(page[i].Entry); err != nil {
				return err
			}
		}
		if len(page) < foldPage {
			return nil
		}
		if pause != nil {
			if err := pause(); err != nil {
				return err
			}
		}
	}
}
