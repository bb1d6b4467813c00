package sync

import (
	"context"
	"errors"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// storedArchive lets a state read back what a checkpoint took out of memory.
type storedArchive struct{ db store.Reader }

var _ domain.Archive = storedArchive{}

func (a storedArchive) Entries(seqs []int64) ([]domain.Entry, error) {
	rows, err := a.db.RowsAt(context.Background(), seqs...)
	entries := make([]domain.Entry, len(rows))
	for i := range rows {
		entries[i] = rows[i].Entry
	}
	if err == nil && len(entries) != len(seqs) {
		err = errors.New("records that the checkpoint lists are missing from the log")
	}
	return entries, err
}

func (a storedArchive) Positions(id string) ([]int64, error) {
	return a.db.Positions(context.Background(), id)
}

func (a storedArchive) Page(volume int64, page domain.Page) ([]byte, error) {
	return a.db.Page(context.Background(), volume, page)
}

func (a storedArchive) Spans(series string) ([]domain.Span, error) {
	return a.db.Spans(context.Background(), series)
}

// stateAtCheckpoint gives the state of an empty log if there is no checkpoint that this version can use.
func stateAtCheckpoint(ctx context.Context, db store.Reader) (state *domain.State, err error) {
	checkpoint, err := db.Checkpoint(ctx)
	if err != nil {
		return nil, err
	}
	if checkpoint.Format != domain.CheckpointFormat() {
		return domain.Reopen(storedArchive{db}, nil, nil)
	}
	labels, err := db.Labels(ctx)
	if err != nil {
		return nil, err
	}
	err = catchPanic(func() (err error) {
		state, err = domain.Reopen(storedArchive{db}, checkpoint.State, labels)
		return err
	})
	return state, err
}

func emptyArchive(ctx context.Context, db store.Store) error {
	return db.Write(ctx, func(tx store.Writer) error { return tx.EmptyArchive(ctx) })
}

// DropCheckpoint has the next start read the whole log, and make the archive again. Nobody may be serving the folder.
func (f *Folder) DropCheckpoint(ctx context.Context) error {
	lock, err := lockFolder(f.Dir)
	if err != nil {
		return err
	}
	return errors.Join(emptyArchive(ctx, f.store), lock.Unlock())
}
