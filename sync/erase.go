package sync

import (
	"context"
	"database/sql"
	"errors"
	"path/filepath"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// textBatch bounds one transaction of erasing or resealing, and so how long a commit waits behind it.
const textBatch = 200

// OldText is a record whose text is still stored.
type OldText struct {
	Seq      int64
	InReview bool
}

// OldTexts gives the next batch of the texts received before a time, among the positions after one and through another.
func (f *Folder) OldTexts(ctx context.Context, before time.Time, after, through int64) ([]OldText, error) {
	return f.OldTextsOrUpTo(ctx, before, 0, after, through)
}

// OldTextsOrUpTo is OldTexts, and takes every text up to a position for old too, whatever time it was stamped with.
func (f *Folder) OldTextsOrUpTo(ctx context.Context, before time.Time, upTo, after, through int64) (found []OldText, err error) {
	err = Each(ctx, f.Read, func(rows *sql.Rows) error {
		var t OldText
		err := rows.Scan(&t.Seq, &t.InReview)
		found = append(found, t)
		return err
	}, `SELECT t.seq, r.result = ? FROM texts t CROSS JOIN records r ON r.seq = t.seq
	    WHERE t.seq > ? AND t.seq <= ? AND (r.received < ? OR t.seq <= ?) ORDER BY t.seq LIMIT ?`,
		string(domain.Review), after, through, before.UnixNano(), upTo, textBatch)
	return found, err
}

// EraseTexts overwrites and deletes a batch of texts, if and only if account succeeds in the same
// transaction. Copies may stay in the WAL until EmptyWAL.
func (f *Folder) EraseTexts(ctx context.Context, seqs []int64, account func(Querier) error) error {
	return f.scrubbing(ctx, func(tx *sql.Tx) error {
		// All are blanked first, since a deletion moves its neighbours and can leave a copy where they were.
		for _, statement := range []string{`UPDATE texts SET sealed = zeroblob(length(sealed)) WHERE seq = ?`, `DELETE FROM texts WHERE seq = ?`} {
			for _, seq := range seqs {
				if _, err := tx.ExecContext(ctx, statement, seq); err != nil {
					return err
				}
			}
		}
		return account(tx)
	})
}

// scrubbing runs a transaction that zeroes the pages that it frees. It then rests for as long as it
// took, so that a run of them leaves at least half of the writer's time to commits.
func (f *Folder) scrubbing(ctx context.Context, do func(*sql.Tx) error) error {
	var began time.Time
	err := Transact(ctx, f.Write, func(tx *sql.Tx) error {
		began = time.Now()
		if _, err := tx.ExecContext(ctx, `PRAGMA secure_delete = ON`); err != nil {
			return err
		}
		err := do(tx)
		_, reset := tx.ExecContext(ctx, `PRAGMA secure_delete = FAST`)
		return errors.Join(err, reset)
	})
	if err == nil {
		time.Sleep(min(time.Since(began), time.Second))
	}
	return err
}

// EmptyWAL moves the WAL into the database and cuts it to nothing. Commits wait while it waits for
// readers, so it soon gives up, and reports false, if one is busy.
func (f *Folder) EmptyWAL(ctx context.Context) (emptied bool, err error) {
	db, err := connect(filepath.Join(f.Dir, DatabaseFile), "mode=rw&_pragma=busy_timeout(100)&_pragma=synchronous(FULL)", 1)
	if err != nil {
		return false, err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	var busy, frames, moved int
	// The first does most of the copying, and holds nobody up.
	for _, mode := range []string{"PASSIVE", "TRUNCATE"} {
		if err := db.QueryRowContext(ctx, `PRAGMA wal_checkpoint(`+mode+`)`).Scan(&busy, &frames, &moved); err != nil {
			return false, err
		}
	}
	return busy == 0, nil
}
