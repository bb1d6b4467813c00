package sync

import (
	"context"
	"database/sql"
	"errors"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Row is an entry with what the log keeps beside it.
type Row struct {
	domain.Entry
	// DeviceAt is the author's own clock, before any correction; zero if it was not sent.
	DeviceAt time.Time

	digest []byte
	// token is random, so that a cursor from another history never matches this position.
	token int64
}

// store is all the SQL of the records and texts tables.
type store struct {
	read                         *sql.DB
	insert, insertText, selectID *sql.Stmt
}

const (
	columns = `seq, id, kind, at, device_at, received, author, author_name, role, unit, hospital,
		result, code, message, flags, data, has_text, resent, digest, token`
	// timeLayout has a fixed width, so that stored times sort as text.
	timeLayout = "2006-01-02T15:04:05.000000000Z"
)

func newStore(ctx context.Context, f *Folder) (*store, error) {
	s := &store{read: f.Read}
	var errs [3]error
	s.insert, errs[0] = f.Write.PrepareContext(ctx, `INSERT INTO records (`+columns+`) VALUES (?`+strings.Repeat(", ?", strings.Count(columns, ","))+`)`)
	s.insertText, errs[1] = f.Write.PrepareContext(ctx, `INSERT INTO texts (seq, sealed) VALUES (?, ?)`)
	s.selectID, errs[2] = f.Write.PrepareContext(ctx, `SELECT `+columns+` FROM records WHERE id = ? ORDER BY seq`)
	return s, errors.Join(errs[:]...)
}

// in is the store within a transaction, whose end closes its statements.
func (s *store) in(tx *sql.Tx) *store {
	return &store{s.read, tx.Stmt(s.insert), tx.Stmt(s.insertText), tx.Stmt(s.selectID)}
}

func (s *store) append(r *Row, sealed []byte) error {
	flags := make([]string, len(r.Flags))
	for i, flag := range r.Flags {
		flags[i] = string(flag)
	}
	a := r.Author
	_, err := s.insert.Exec(r.Seq, r.ID, r.Kind, formatTime(r.At), formatTime(r.DeviceAt), r.Received.UnixNano(),
		a.ID, a.Name, string(a.Role), a.Unit, a.Hospital, string(r.Result), string(r.Code), r.Message, strings.Join(flags, " "),
		string(r.Data), r.HasText, r.Resent, r.digest, r.token)
	if err == nil && sealed != nil {
		_, err = s.insertText.Exec(r.Seq, sealed)
	}
	return err
}

func scanRow(rows *sql.Rows) (r Row, err error) {
	var at, deviceAt, flags string
	var received int64
	var data []byte
	a := &r.Author
	if err := rows.Scan(&r.Seq, &r.ID, &r.Kind, &at, &deviceAt, &received, &a.ID, &a.Name, &a.Role, &a.Unit, &a.Hospital,
		&r.Result, &r.Code, &r.Message, &flags, &data, &r.HasText, &r.Resent, &r.digest, &r.token); err != nil {
		return r, err
	}
	r.Received, r.Flags = time.Unix(0, received).UTC(), []domain.Code{}
	if len(data) > 0 {
		r.Data = data
	}
	for flag := range strings.FieldsSeq(flags) {
		r.Flags = append(r.Flags, domain.Code(flag))
	}
	if r.At, err = parseTime(at); err == nil {
		r.DeviceAt, err = parseTime(deviceAt)
	}
	return r, err
}

func formatTime(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format(timeLayout)
}

func parseTime(text string) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	return time.Parse(time.RFC3339Nano, text)
}

func (s *store) withID(id string) (found []Row, err error) {
	rows, err := s.selectID.Query(id)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for rows.Next() {
		r, err := scanRow(rows)
		if err != nil {
			return nil, err
		}
		found = append(found, r)
	}
	return found, rows.Err()
}

// after visits up to limit rows in order, or all of them when limit is negative.
func (s *store) after(ctx context.Context, seq int64, limit int, visit func(Row) error) error {
	return Each(ctx, s.read, func(rows *sql.Rows) error {
		r, err := scanRow(rows)
		if err != nil {
			return err
		}
		return visit(r)
	}, `SELECT `+columns+` FROM records WHERE seq > ? ORDER BY seq LIMIT ?`, seq, limit)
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
