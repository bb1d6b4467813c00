package store

import (
	"context"
	"database/sql"
)

func (q Queries) Text(ctx context.Context, seq int64) (sealed []byte, err error) {
	err = q.DB.QueryRowContext(ctx, `SELECT sealed FROM texts WHERE seq = ?`, seq).Scan(&sealed)
	return sealed, orNone(err)
}

func (q Queries) Texts(ctx context.Context, after int64, limit int) ([]Text, error) {
	scan := func(rows *sql.Rows) (t Text, err error) {
		err = rows.Scan(&t.Seq, &t.Sealed)
		return t, err
	}
	return list(ctx, q.DB, scan, `SELECT seq, sealed FROM texts WHERE seq > ? ORDER BY seq LIMIT ?`, after, limit)
}

func (q Queries) OldTexts(ctx context.Context, old OldTextQuery) ([]OldText, error) {
	scan := func(rows *sql.Rows) (t OldText, err error) {
		err = rows.Scan(&t.Seq, &t.InReview)
		return t, err
	}
	return list(ctx, q.DB, scan, `
		SELECT t.seq, r.result = 'review' FROM texts t CROSS JOIN records r ON r.seq = t.seq
		WHERE t.seq > ? AND t.seq <= ? AND (r.received < ? OR t.seq <= ?) ORDER BY t.seq LIMIT ?`,
		old.After, old.Through, old.Before.UnixNano(), old.UpTo, old.Limit)
}

func (t transaction) ReplaceText(ctx context.Context, text Text) error {
	return t.exec(ctx, `UPDATE texts SET sealed = ? WHERE seq = ?`, text.Sealed, text.Seq)
}

// EraseTexts blanks all of them before it deletes any, since a deletion moves its neighbours and can leave a copy
// where they were.
func (t transaction) EraseTexts(ctx context.Context, seqs []int64) error {
	for _, statement := range []string{
		`UPDATE texts SET sealed = zeroblob(length(sealed)) WHERE seq = ?`,
		`DELETE FROM texts WHERE seq = ?`,
	} {
		for _, seq := range seqs {
			if err := t.exec(ctx, statement, seq); err != nil {
				return err
			}
		}
	}
	return nil
}
