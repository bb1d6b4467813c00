package report

import (
	"context"
	"database/sql"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// folded is a log that another process may be serving, as it stood when it was read.
type folded struct {
	*sync.Folder
	state *domain.State
}

// Fold reads a folder's log without opening it for writing.
func Fold(ctx context.Context, folder *sync.Folder) (Log, error) {
	f := folded{folder, domain.NewState()}
	return f, f.Rows(ctx, 0, -1, func(r sync.Row) error { return f.state.Restore(r.Entry) })
}

func (f folded) View(look func(*domain.State) error) error { return look(f.state) }

func (f folded) Rows(ctx context.Context, after int64, limit int, visit func(sync.Row) error) error {
	const query = `SELECT seq, id, kind, at, received, author, author_name, role, unit, hospital, result, code, flags, data
		FROM records WHERE seq > ? ORDER BY seq LIMIT ?`
	return sync.Each(ctx, f.Read, func(rows *sql.Rows) (err error) {
		var r sync.Row
		var at, flags, data string
		var received int64
		a := &r.Author
		if err := rows.Scan(&r.Seq, &r.ID, &r.Kind, &at, &received, &a.ID, &a.Name, &a.Role, &a.Unit, &a.Hospital, &r.Result, &r.Code, &flags, &data); err != nil {
			return err
		}
		for flag := range strings.FieldsSeq(flags) {
			r.Flags = append(r.Flags, domain.Code(flag))
		}
		if r.Received = time.Unix(0, received).UTC(); data != "" {
			r.Data = []byte(data)
		}
		if at != "" {
			if r.At, err = time.Parse(time.RFC3339Nano, at); err != nil {
				return err
			}
		}
		return visit(r)
	}, query, after, limit)
}
