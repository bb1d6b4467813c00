package sync

import (
	"context"
	"database/sql"
	"errors"

	"github.com/surgeline/surgeline/domain"
)

// archive is the SQL of the checkpoint and its volumes.
type archive struct{ store }

// spanBlock is how many volumes' spans are stored together.
const spanBlock = 64

func (a archive) Entries(seqs []int64) ([]domain.Entry, error) {
	return a.at(context.Background(), seqs)
}

func (a archive) Positions(id string) ([]int64, error) { return a.positions(context.Background(), id) }

func (a archive) Page(volume int64, page domain.Page) (body []byte, err error) {
	err = a.read.QueryRowContext(context.Background(), `SELECT body FROM pages WHERE page = ? AND volume = ?`, string(page), volume).Scan(&body)
	return body, err
}

func (a archive) Spans(series string) (spans []domain.Span, err error) {
	err = Each(context.Background(), a.read, func(rows *sql.Rows) error {
		span := domain.Span{Series: series}
		var first, last string
		errs := [3]error{rows.Scan(&span.Volume, &first, &last)}
		span.From, errs[1] = parseTime(first)
		span.To, errs[2] = parseTime(last)
		spans = append(spans, span)
		return errors.Join(errs[:]...)
	}, `WITH RECURSIVE blocks (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM blocks WHERE n < (SELECT max(block) FROM spans))
	    SELECT volume, first, last FROM blocks CROSS JOIN spans ON block = n AND series = ?`, series)
	return spans, err
}

// reopen is the state at the last checkpoint, or that of an empty log if there is none that this version can use.
func (a archive) reopen(ctx context.Context) (*domain.State, error) {
	var checkpoint []byte
	err := a.read.QueryRowContext(ctx, `SELECT state FROM checkpoint WHERE format = ?`, domain.ArchiveFormat).Scan(&checkpoint)
	if errors.Is(err, sql.ErrNoRows) {
		return domain.Reopen(a, nil, nil)
	} else if err != nil {
		return nil, err
	}
	var labels [][]byte
	if err := Each(ctx, a.read, func(rows *sql.Rows) error {
		labels = append(labels, nil)
		return rows.Scan(&labels[len(labels)-1])
	}, `SELECT body FROM pages WHERE page = ? ORDER BY volume`, string(domain.LabelPage)); err != nil {
		return nil, err
	}
	var state *domain.State
	err = recovering(func() (err error) { state, err = domain.Reopen(a, checkpoint, labels); return err })
	return state, err
}

// edition changes whenever the set of volumes does.
func (a archive) edition(ctx context.Context) (edition string, err error) {
	err = a.read.QueryRowContext(ctx, `SELECT count(*) || ' ' || total(volume) FROM pages WHERE page = ?`, string(domain.LabelPage)).Scan(&edition)
	return edition, err
}

func emptyArchive(ctx context.Context, db *sql.DB) error {
	return Transact(ctx, db, func(tx *sql.Tx) error {
		// With a condition, an empty table is not written to, so this needs no room on the disk.
		_, err := tx.ExecContext(ctx, `DELETE FROM checkpoint WHERE seq > 0; DELETE FROM pages WHERE volume > 0; DELETE FROM spans WHERE volume > 0`)
		return err
	})
}

func insertCheckpoint(tx *sql.Tx, c domain.Checkpoint) (err error) {
	prepared := map[string]*sql.Stmt{}
	run := func(query string, args ...any) {
		if err == nil && prepared[query] == nil {
			prepared[query], err = tx.Prepare(query) //nolint:sqlclosecheck // The transaction's end closes it.
		}
		if err == nil {
			_, err = prepared[query].Exec(args...)
		}
	}
	for _, v := range c.Dropped {
		for _, page := range domain.Pages {
			run(`DELETE FROM pages WHERE page = ? AND volume = ?`, string(page), v.ID)
		}
		for _, span := range v.Spans {
			run(`DELETE FROM spans WHERE block = ? AND series = ? AND volume = ?`, v.ID/spanBlock, span.Series, v.ID)
		}
	}
	for _, v := range c.Added {
		for page, body := range v.Pages {
			run(`INSERT INTO pages (page, volume, body) VALUES (?, ?, ?)`, string(page), v.ID, body)
		}
		for _, span := range v.Spans {
			run(`INSERT INTO spans (block, series, volume, first, last) VALUES (?, ?, ?, ?, ?)`,
				v.ID/spanBlock, span.Series, v.ID, formatTime(span.From), formatTime(span.To))
		}
	}
	run(`INSERT OR REPLACE INTO checkpoint (one, format, seq, state) VALUES (1, ?, ?, ?)`, domain.ArchiveFormat, c.Seq, c.State)
	return err
}

// DropCheckpoint has the next start read the whole log, and make the archive again. The folder must not be being served.
func (f *Folder) DropCheckpoint(ctx context.Context) error {
	lock, err := lockFolder(f.Dir)
	if err != nil {
		return err
	}
	return errors.Join(emptyArchive(ctx, f.Write), lock.Unlock())
}
