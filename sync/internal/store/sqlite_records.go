package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"slices"
	"strings"
	"time"
)

const selectRows = `SELECT ` + columns + ` FROM records `

// The queries by id repeat each partial index's own condition, since SQLite uses such an index only then. They read at
// most two rows for an id, however often it has been used.
const (
	positionsQuery = `
		SELECT seq FROM records WHERE id = ?1 AND result <> 'review' UNION ALL
		SELECT seq FROM (
			SELECT seq FROM records INDEXED BY records_in_review
			WHERE id = ?1 AND result = 'review' ORDER BY seq LIMIT 1)
		ORDER BY seq`
	withIDsQuery = selectRows + `WHERE seq IN (
		SELECT (SELECT seq FROM records WHERE id = value AND result <> 'review') FROM json_each(?1) UNION ALL
		SELECT (SELECT seq FROM records INDEXED BY records_in_review WHERE id = value AND result = 'review' LIMIT 1)
		FROM json_each(?1))`
	inReviewQuery = selectRows + `WHERE seq IN (
		(SELECT seq FROM records INDEXED BY records_in_review_by_content
		 WHERE id = ?1 AND author = ?2 AND result = 'review' LIMIT 1),
		(SELECT seq FROM records INDEXED BY records_in_review_by_content
		 WHERE id = ?1 AND author = ?2 AND digest = ?3 AND result = 'review'))`
)

// rowsPerInsert rows go in one statement, since running a statement costs more than a row does.
const rowsPerInsert = 16

// preparedStatements are those that every commit runs. Closing the database closes them.
type preparedStatements struct{ withIDs, inReview, insertRow, insertRows, insertText *sql.Stmt }

func (p *preparedStatements) prepare(ctx context.Context, db *sql.DB) error {
	// OR FAIL spares SQLite a journal for each statement. Any failure rolls the whole transaction back anyway.
	const insert = `INSERT OR FAIL INTO records (` + columns + `) VALUES `
	row := "(?" + strings.Repeat(", ?", strings.Count(columns, ",")) + ")"
	for statement, query := range map[**sql.Stmt]string{
		&p.withIDs:    withIDsQuery,
		&p.inReview:   inReviewQuery,
		&p.insertRow:  insert + row,
		&p.insertRows: insert + row + strings.Repeat(", "+row, rowsPerInsert-1),
		&p.insertText: `INSERT INTO texts (seq, sealed) VALUES (?, ?)`,
	} {
		prepared, err := db.PrepareContext(ctx, query) //nolint:sqlclosecheck // See above.
		if err != nil {
			return err
		}
		*statement = prepared
	}
	return nil
}

func (q Queries) Rows(ctx context.Context, after int64, limit int) ([]Row, error) {
	return list(ctx, q.DB, scanRow, selectRows+`WHERE seq > ? ORDER BY seq LIMIT ?`, after, limit)
}

func (q Queries) RowsAt(ctx context.Context, seqs ...int64) ([]Row, error) {
	const query = selectRows + `WHERE seq IN (SELECT value FROM json_each(?)) ORDER BY seq`
	return list(ctx, q.DB, scanRow, query, asJSON(seqs))
}

func (q Queries) LastRow(ctx context.Context) (Row, error) {
	return firstRow(list(ctx, q.DB, scanRow, selectRows+`ORDER BY seq DESC LIMIT 1`))
}

func (q Queries) LastRowReceivedBy(ctx context.Context, t time.Time) (Row, error) {
	return firstRow(list(ctx, q.DB, scanRow, selectRows+`WHERE received <= ? ORDER BY seq DESC LIMIT 1`, t.UnixNano()))
}

func (q Queries) LegacyRows(ctx context.Context, kind string) ([]Row, error) {
	return list(ctx, q.DB, scanRow, selectRows+`WHERE legacy AND kind = ? ORDER BY seq`, kind)
}

func (q Queries) Positions(ctx context.Context, id string) ([]int64, error) {
	return list(ctx, q.DB, scanColumn[int64], positionsQuery, id)
}

// Positions uses a prepared statement, because the writer calls it for every record that goes to review.
func (s *SQLite) Positions(ctx context.Context, id string) ([]int64, error) {
	rows, err := s.positions.QueryContext(ctx, id) //nolint:sqlclosecheck,rowserrcheck // collect does both.
	if err != nil {
		return nil, err
	}
	return collect(rows, scanColumn[int64])
}

func (t transaction) RowsWithIDs(ctx context.Context, ids []string) ([]Row, error) {
	return t.preparedRows(ctx, t.prepared.withIDs, asJSON(ids))
}

func (t transaction) RowsInReview(ctx context.Context, id, author string, digest []byte) ([]Row, error) {
	return t.preparedRows(ctx, t.prepared.inReview, id, author, digest)
}

func (t transaction) preparedRows(ctx context.Context, prepared *sql.Stmt, args ...any) ([]Row, error) {
	query := t.tx.StmtContext(ctx, prepared)
	defer query.Close()
	rows, err := query.QueryContext(ctx, args...) //nolint:sqlclosecheck,rowserrcheck // collect does both.
	if err != nil {
		return nil, err
	}
	return collect(rows, scanRow)
}

func (t transaction) Append(ctx context.Context, rows []Row, texts []Text) error {
	inFullInserts := len(rows) - len(rows)%rowsPerInsert
	if err := t.insertRows(ctx, t.prepared.insertRows, rowsPerInsert, rows[:inFullInserts]); err != nil {
		return err
	}
	if err := t.insertRows(ctx, t.prepared.insertRow, 1, rows[inFullInserts:]); err != nil {
		return err
	}
	insertText := t.tx.StmtContext(ctx, t.prepared.insertText)
	defer insertText.Close()
	for _, text := range texts {
		if _, err := insertText.ExecContext(ctx, text.Seq, text.Sealed); err != nil {
			return err
		}
	}
	return nil
}

func (t transaction) insertRows(ctx context.Context, prepared *sql.Stmt, each int, rows []Row) error {
	insert := t.tx.StmtContext(ctx, prepared)
	defer insert.Close()
	var values []any
	for some := range slices.Chunk(rows, each) {
		values = values[:0]
		for i := range some {
			values = some[i].appendValues(values)
		}
		if _, err := insert.ExecContext(ctx, values...); err != nil {
			return err
		}
	}
	return nil
}

func (t transaction) SetLink(ctx context.Context, seq int64, link []byte) error {
	return t.exec(ctx, `UPDATE records SET link = ? WHERE seq = ?`, link, seq)
}

func firstRow(rows []Row, err error) (Row, error) {
	if len(rows) == 0 {
		return Row{}, err
	}
	return rows[0], err
}

func asJSON[T int64 | string](values []T) string {
	text, _ := json.Marshal(values) // Numbers and strings always encode.
	return string(text)
}
