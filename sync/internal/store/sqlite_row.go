package store

import (
	"database/sql"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	columns = `seq, id, kind, at, device_at, received, author, author_name, role, unit, hospital,
		result, code, message, flags, data, has_text, resent, digest, token, link, legacy`
	// timeLayout has a fixed width, so that stored times sort as text.
	timeLayout = "2006-01-02T15:04:05.000000000Z07:00"
)

// appendValues is in the order of columns.
func (r *Row) appendValues(to []any) []any {
	a := r.Author
	return append(to,
		r.Seq, r.ID, r.Kind, formatTime(r.At), formatTime(r.DeviceAt), r.Received.UnixNano(),
		a.ID, a.Name, string(a.Role), a.Unit, a.Hospital,
		string(r.Result), string(r.Code), r.Message, r.FlagText(), string(r.Data), r.HasText, r.Resent,
		r.Digest, r.Token, r.Link, r.Legacy,
	)
}

// FlagText is the flags as they are stored and hashed.
func (r *Row) FlagText() string {
	flags := make([]string, len(r.Flags))
	for i, flag := range r.Flags {
		flags[i] = string(flag)
	}
	return strings.Join(flags, " ")
}

// scanRow gives a row with no data if its times cannot be read, so that the fold sets it aside.
func scanRow(rows *sql.Rows) (Row, error) {
	var r Row
	var at, deviceAt, role, result, code, flags string
	var received int64
	var data []byte
	a := &r.Author
	err := rows.Scan(
		&r.Seq, &r.ID, &r.Kind, &at, &deviceAt, &received,
		&a.ID, &a.Name, &role, &a.Unit, &a.Hospital,
		&result, &code, &r.Message, &flags, &data, &r.HasText, &r.Resent,
		&r.Digest, &r.Token, &r.Link, &r.Legacy,
	)
	if err != nil {
		return r, err
	}
	a.Role, r.Received = domain.Role(role), time.Unix(0, received).UTC()
	r.Result, r.Code, r.Flags = domain.Result(result), domain.Code(code), []domain.Code{}
	for flag := range strings.FieldsSeq(flags) {
		r.Flags = append(r.Flags, domain.Code(flag))
	}
	r.At, err = parseTime(at)
	if err == nil {
		r.DeviceAt, err = parseTime(deviceAt)
	}
	if err == nil && len(data) > 0 {
		r.Data = data
	}
	return r, nil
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
