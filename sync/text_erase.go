package sync

import (
	"context"
	"time"

	"github.com/surgeline/surgeline/sync/internal/store"
)

// textBatch bounds one transaction of erasing or resealing, and so how long a commit waits behind it.
const textBatch = 200

// OldText is a record whose text is still stored.
type OldText struct {
	Seq      int64
	InReview bool
}

// OldTexts gives the next batch of texts received before a time, from the positions after one and through another.
func (f *Folder) OldTexts(ctx context.Context, before time.Time, after, through int64) ([]OldText, error) {
	return f.OldTextsOrUpTo(ctx, before, 0, after, through)
}

// OldTextsOrUpTo is OldTexts, and also counts every text up to a position as old, whatever its time.
func (f *Folder) OldTextsOrUpTo(ctx context.Context, before time.Time, upTo, after, through int64) ([]OldText, error) {
	query := store.OldTextQuery{After: after, Through: through, Limit: textBatch, Before: before, UpTo: upTo}
	stored, err := f.store.OldTexts(ctx, query)
	var found []OldText
	for _, text := range stored {
		found = append(found, OldText(text))
	}
	return found, err
}

// EraseTexts overwrites and deletes a batch of texts, if and only if audit succeeds in the same transaction. Copies may
// stay in the WAL until EmptyWAL.
func (f *Folder) EraseTexts(ctx context.Context, seqs []int64, audit func(Querier) error) error {
	return f.eraseThenPause(ctx, func(tx store.Writer) error {
		if err := tx.EraseTexts(ctx, seqs); err != nil {
			return err
		}
		return audit(tx.Tx())
	})
}

// eraseThenPause pauses for as long as its transaction took, so that a run of them leaves at least half of the
// database's time to commits.
func (f *Folder) eraseThenPause(ctx context.Context, do func(store.Writer) error) error {
	var began time.Time
	err := f.store.WriteErasing(ctx, func(tx store.Writer) error {
		began = time.Now()
		return do(tx)
	})
	if err == nil {
		time.Sleep(min(time.Since(began), time.Second))
	}
	return err
}

// EmptyWAL moves the WAL into the database and cuts it to nothing. Commits wait while it waits for readers, so if one
// is busy it soon gives up, and reports false.
func (f *Folder) EmptyWAL(ctx context.Context) (emptied bool, err error) {
	return f.store.DropOldVersions(ctx)
}
