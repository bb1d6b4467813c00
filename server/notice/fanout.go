package notice

import (
	"context"
	"database/sql"
	"encoding/json"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/sync"
)

// maxNotices bounds one round's transaction, and so how long a commit can wait behind it.
const maxNotices = 200

// fanout is one round's notices, turned into deliveries and ready to be stored.
type fanout struct {
	// through is the last notice taken, or 0.
	through    int64
	windows    windows
	deliveries []delivery
	changed    bool
}

// fanOut does all the reading and wording in advance, so that the transaction has only to write.
func (q *Queue) fanOut(ctx context.Context, now time.Time) (*fanout, error) {
	f := &fanout{}
	notices, err := f.readNotices(ctx, q.folder.Write)
	if err != nil {
		return nil, err
	}
	if len(notices) == maxNotices {
		q.wake()
	}
	f.windows, err = readWindows(ctx, q.folder.Read)
	if err != nil {
		return nil, err
	}
	f.changed = f.through > 0 || !f.windows.next(now.Add(time.Hour)).After(now)
	if !f.changed {
		return f, nil
	}
	f.deliveries, err = q.deliveriesFor(ctx, f.windows.filter(notices, now))
	return f, err
}

// readNotices uses the writing connection, so that it waits for the commit that woke the worker.
func (f *fanout) readNotices(ctx context.Context, write *sql.DB) (notices []*notice, err error) {
	err = sync.Each(ctx, write, func(rows *sql.Rows) error {
		var body []byte
		if err := rows.Scan(&f.through, &body); err != nil {
			return err
		}
		n := &notice{}
		if err := json.Unmarshal(body, n); err != nil {
			slog.Error("a notice cannot be read, and is passed over", "seq", f.through, "error", err)
			n = &notice{}
		}
		notices = append(notices, n)
		return nil
	}, `SELECT seq, body FROM notices ORDER BY seq LIMIT ?`, maxNotices)
	return notices, err
}

func (f *fanout) store(ctx context.Context, tx *sql.Tx) error {
	if !f.changed {
		return nil
	}
	if _, err := tx.ExecContext(ctx, `DELETE FROM notices WHERE seq <= ?`, f.through); err != nil {
		return err
	}
	if err := enqueue(ctx, tx, f.deliveries); err != nil {
		return err
	}
	return f.windows.write(ctx, tx)
}
