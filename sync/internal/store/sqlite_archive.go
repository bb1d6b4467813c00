package store

import (
	"context"
	"database/sql"
	"errors"

	"github.com/surgeline/surgeline/domain"
)

// spanBlock is how many volumes' spans are stored together.
const spanBlock = 64

func (q Queries) Checkpoint(ctx context.Context) (c Checkpoint, err error) {
	err = q.DB.QueryRowContext(ctx, `SELECT format, seq, state FROM checkpoint`).Scan(&c.Format, &c.Seq, &c.State)
	return c, orNone(err)
}

func (q Queries) ArchiveVersion(ctx context.Context) (version string, err error) {
	const query = `SELECT count(*) || ' ' || total(volume) FROM pages WHERE page = ?`
	err = q.DB.QueryRowContext(ctx, query, string(domain.LabelPage)).Scan(&version)
	return version, err
}

func (q Queries) Labels(ctx context.Context) ([][]byte, error) {
	const query = `SELECT body FROM pages WHERE page = ? ORDER BY volume`
	return list(ctx, q.DB, scanColumn[[]byte], query, string(domain.LabelPage))
}

func (q Queries) Page(ctx context.Context, volume int64, page domain.Page) (body []byte, err error) {
	const query = `SELECT body FROM pages WHERE page = ? AND volume = ?`
	err = q.DB.QueryRowContext(ctx, query, string(page), volume).Scan(&body)
	return body, err
}

func (q Queries) Spans(ctx context.Context, series string) ([]domain.Span, error) {
	scan := func(rows *sql.Rows) (domain.Span, error) {
		var volume int64
		var first, last string
		if err := rows.Scan(&volume, &first, &last); err != nil {
			return domain.Span{}, err
		}
		from, fromErr := parseTime(first)
		to, toErr := parseTime(last)
		return domain.Span{Series: series, Volume: volume, From: from, To: to}, errors.Join(fromErr, toErr)
	}
	return list(ctx, q.DB, scan, `
		WITH RECURSIVE blocks (n) AS (
			SELECT 0 UNION ALL SELECT n + 1 FROM blocks WHERE n < (SELECT max(block) FROM spans))
		SELECT volume, first, last FROM blocks CROSS JOIN spans ON block = n AND series = ?`, series)
}

// EmptyArchive gives each DELETE a condition, so that an empty table is not written to and a full disk does not stop
// it.
func (t transaction) EmptyArchive(ctx context.Context) error {
	return t.exec(ctx, `
		DELETE FROM checkpoint WHERE seq > 0;
		DELETE FROM pages WHERE volume > 0;
		DELETE FROM spans WHERE volume > 0`)
}

func (t transaction) SaveCheckpoint(ctx context.Context, c domain.Checkpoint) error {
	var oldPages, oldSpans, newPages, newSpans [][]any
	for _, v := range c.Dropped {
		for _, page := range domain.Pages {
			oldPages = append(oldPages, []any{string(page), v.ID})
		}
		for _, span := range v.Spans {
			oldSpans = append(oldSpans, []any{v.ID / spanBlock, span.Series, v.ID})
		}
	}
	for _, v := range c.Added {
		for page, body := range v.Pages {
			newPages = append(newPages, []any{string(page), v.ID, body})
		}
		for _, span := range v.Spans {
			from, to := formatTime(span.From), formatTime(span.To)
			newSpans = append(newSpans, []any{v.ID / spanBlock, span.Series, v.ID, from, to})
		}
	}
	for _, step := range []struct {
		query string
		runs  [][]any
	}{
		{`DELETE FROM pages WHERE page = ? AND volume = ?`, oldPages},
		{`DELETE FROM spans WHERE block = ? AND series = ? AND volume = ?`, oldSpans},
		{`INSERT INTO pages (page, volume, body) VALUES (?, ?, ?)`, newPages},
		{`INSERT INTO spans (block, series, volume, first, last) VALUES (?, ?, ?, ?, ?)`, newSpans},
	} {
		if err := t.execEach(ctx, step.query, step.runs); err != nil {
			return err
		}
	}
	const query = `INSERT OR REPLACE INTO checkpoint (one, format, seq, state) VALUES (1, ?, ?, ?)`
	return t.exec(ctx, query, domain.CheckpointFormat(), c.Seq, c.State)
}

// execEach runs a statement once for each list of arguments.
func (t transaction) execEach(ctx context.Context, query string, runs [][]any) error {
	statement, err := t.tx.PrepareContext(ctx, query)
	if err != nil {
		return err
	}
	defer statement.Close()
	for _, args := range runs {
		if _, err := statement.ExecContext(ctx, args...); err != nil {
			return err
		}
	}
	return nil
}
