package sync

import (
	"database/sql"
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
	link  []byte
}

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
		r.Seq, r.ID, r.Kind, formatTime(r.At), formatTime(r.DeviceAt), r.Received.UnixNano(), a.ID, a.Name, string(a.Role), a.Unit, a.Hospital,
		string(r.Result), string(r.Code), r.Message, r.flagText(), string(r.Data), r.HasText, r.Resent, r.digest, r.token, r.link, r.Legacy,
	)
}

func (r *Row) flagText() string {
	flags := make([]string, len(r.Flags))
	for i, flag := range r.Flags {
		flags[i] = string(flag)
	}
	return strings.Join(flags, " ")
}

func scanRow(rows *sql.Rows) (r Row, err error) {
	var at, deviceAt, role, result, code, flags string
	var received int64
	var data []byte
	a := &r.Author
	if err := rows.Scan(&r.Seq, &r.ID, &r.Kind, &at, &deviceAt, &received, &a.ID, &a.Name, &role, &a.Unit, &a.Hospital,
		&result, &code, &r.Message, &flags, &data, &r.HasText, &r.Resent, &r.digest, &r.token, &r.link, &r.Legacy); err != nil {
		return r, err
	}
	a.Role, r.Received = domain.Role(role), time.Unix(0, received).UTC()
	r.Result, r.Code, r.Flags = domain.Result(result), domain.Code(code), []domain.Code{}
	if len(data) > 0 {
		r.Data = data
	}
	for flag := range strings.FieldsSeq(flags) {
		r.Flags = append(r.Flags, domain.Code(flag))
	}
	if r.At, err = parseTime(at); err == nil {
		r.DeviceAt, err = parseTime(deviceAt)
	}
	if err != nil {
		r.Data = nil // With no data, the fold sets the record aside.
	}
	return r, nil
}

// formatTime writes timeLayout by way of RFC 3339, for which the time package has a much quicker path.
func formatTime(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	var room [len(timeLayout)]byte
	text := t.UTC().AppendFormat(room[:0], time.RFC3339)
	text = append(text[:len(text)-1], ".000000000Z"...)
	for i, n := len(text)-2, t.Nanosecond(); n > 0; i, n = i-1, n/10 {
		text[i] = byte('0' + n%10)
	}
	return string(text)
}

func parseTime(text string) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	return time.Parse(time.RFC3339Nano, text)
}
