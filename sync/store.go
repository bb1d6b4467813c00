package sync

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"

	"github.com/surgeline/surgeline/domain"
)

// store is the SQL that reads the records and their texts.
type store struct{ read Querier }

func (s *store) each(ctx context.Context, visit func(Row) error, clauses string, args ...any) error {
	return Each(ctx, s.read, func(rows *sql.Rows) error {
		r, err := scanRow(rows)
		if err != nil {
			return err
		}
		return visit(r)
	}, `SELECT `+columns+` FROM records `+clauses, args...)
}

// after visits up to limit rows in order, or all of them when limit is negative.
func (s *store) after(ctx context.Context, seq int64, limit int, visit func(Row) error) error {
	return s.each(ctx, visit, `WHERE seq > ? ORDER BY seq LIMIT ?`, seq, limit)
}

// last is the zero Row for an empty log.
func (s *store) last(ctx context.Context) (last Row, err error) {
	err = s.each(ctx, func(r Row) error { last = r; return nil }, `ORDER BY seq DESC LIMIT 1`)
	return last, err
}

func (s *store) at(ctx context.Context, seqs []int64) ([]domain.Entry, error) {
	list, _ := json.Marshal(seqs) // It is plain data.
	entries := make([]domain.Entry, 0, len(seqs))
	err := s.each(ctx, func(r Row) error { entries = append(entries, r.Entry); return nil },
		`WHERE seq IN (SELECT value FROM json_each(?)) ORDER BY seq`, string(list))
	if err == nil && len(entries) != len(seqs) {
		err = errors.New("records that the checkpoint lists are missing from the log")
	}
	return entries, err
}

// positions is where an id was first sent to review, and where it stands out of review: none, one or both, in order.
func (s *store) positions(ctx context.Context, id string) (seqs []int64, err error) {
	err = Each(ctx, s.read, func(rows *sql.Rows) error {
		seqs = append(seqs, 0)
		return rows.Scan(&seqs[len(seqs)-1])
	}, `SELECT seq FROM records WHERE id = ?1 AND result <> 'review' UNION ALL
	    SELECT seq FROM (SELECT seq FROM records INDEXED BY records_in_review WHERE id = ?1 AND result = 'review' ORDER BY seq LIMIT 1)
	    ORDER BY seq`, id)
	return seqs, err
}

func (s *store) holds(ctx context.Context, c cursor) (ok bool, err error) {
	err = s.read.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM records WHERE seq = ? AND token = ?)`, c.seq, c.token).Scan(&ok)
	return ok, err
}

// sealed is a record's encrypted text, or nil if it has none.
func (s *store) sealed(ctx context.Context, seq int64) (text []byte, err error) {
	err = s.read.QueryRowContext(ctx, `SELECT sealed FROM texts WHERE seq = ?`, seq).Scan(&text)
	if errors.Is(err, sql.ErrNoRows) {
		return nil, nil
	}
	return text, err
}
