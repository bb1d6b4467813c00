package sync

import (
	"context"
	"database/sql"
	"errors"
	"path/filepath"

	"github.com/surgeline/surgeline/domain"
)

// snapshotRoom is how many records a Snapshot recalls before it lets them go again.
const snapshotRoom = 200_000

// Snapshot is a log as it stood at one moment, with a state of its own, for a long read that holds up no commit.
// It works while another process serves the folder, and is for one goroutine.
type Snapshot struct {
	store
	db    *sql.DB
	tx    *sql.Tx
	state *domain.State
	// opened is how many records the state held when it was read.
	opened int
}

// Snapshot lasts until it is closed, or ctx ends. The WAL cannot shrink meanwhile.
func (f *Folder) Snapshot(ctx context.Context) (*Snapshot, error) {
	db, err := connect(filepath.Join(f.Dir, DatabaseFile), readPragmas, 1)
	if err != nil {
		return nil, err
	}
	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return &Snapshot{store: store{tx}, db: db, tx: tx}, nil
}

// Close ends the snapshot.
func (s *Snapshot) Close() error {
	_ = s.tx.Rollback() // It wrote nothing, and may have ended with its context.
	return s.db.Close()
}

// Rows is as the Log's.
func (s *Snapshot) Rows(ctx context.Context, after int64, limit int, visit func(Row) error) error {
	return s.after(ctx, after, limit, visit)
}

// View lends the state. It may be another one each time.
func (s *Snapshot) View(look func(*domain.State) error) error {
	if s.state == nil || s.state.InMemory() > s.opened+snapshotRoom {
		state, err := s.fromCheckpoint(context.Background())
		if err != nil {
			return err
		}
		s.state, s.opened = state, state.InMemory()
	}
	return errors.Join(look(s.state), s.state.Err())
}

func (s *store) fromCheckpoint(ctx context.Context) (*domain.State, error) {
	state, err := archive{*s}.reopen(ctx)
	if err == nil {
		err = s.fold(ctx, state, nil, nil)
	}
	if err == nil {
		err = s.resume(ctx, state)
	}
	return state, err
}
