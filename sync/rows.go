package sync

import (
	"context"
	"encoding/json"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// Row is an entry with what the log keeps beside it.
type Row struct {
	domain.Entry
	// DeviceAt is the author's own clock, before any correction; zero if it was not sent.
	DeviceAt time.Time
}

// Rows visits the log in order from just after a position: up to limit rows, or all when limit is negative.
func (l *Log) Rows(ctx context.Context, after int64, limit int, visit func(Row) error) error {
	return visitRedactedRows(ctx, l.store, after, limit, visit)
}

// Rows is Log.Rows, and works while another process serves the folder.
func (f *Folder) Rows(ctx context.Context, after int64, limit int, visit func(Row) error) error {
	return visitRedactedRows(ctx, f.store, after, limit, visit)
}

func visitRedactedRows(ctx context.Context, db store.Reader, after int64, limit int, visit func(Row) error) error {
	return visitRows(ctx, db, after, limit, func(r *store.Row) error {
		if _, err := redact(ctx, db, r); err != nil {
			return err
		}
		return visit(Row{r.Entry, r.DeviceAt})
	})
}

// rowsPerRead bounds the memory of a pass over the log.
const rowsPerRead = 2000

// visitRows visits up to limit rows, or all when limit is negative. No query is open during a visit, so visit may use
// the database.
func visitRows(ctx context.Context, db store.Reader, after int64, limit int, visit func(*store.Row) error) error {
	for limit != 0 {
		size := rowsPerRead
		if limit > 0 {
			size = min(size, limit)
			limit -= size
		}
		page, err := db.Rows(ctx, after, size)
		if err != nil {
			return err
		}
		for i := range page {
			after = page[i].Seq
			if err := visit(&page[i]); err != nil {
				return err
			}
		}
		if len(page) < size {
			break
		}
	}
	return nil
}

// redact removes data that is not JSON, and the fields of a legacy amendment that may be patient text. It reports
// whether there were any such fields.
func redact(ctx context.Context, db store.Reader, r *store.Row) (hadText bool, err error) {
	if r.Data != nil && !json.Valid(r.Data) {
		r.Data = nil
	}
	if !r.Legacy || r.Kind != domain.KindRecordAmended {
		return false, nil
	}
	kind, err := amendedKind(ctx, db, r.Data)
	r.Data, hadText = domain.ClearAmendment(r.Data, kind)
	return hadText, err
}

// amendedKind gives "" if the amendment names no stored record.
func amendedKind(ctx context.Context, db store.Reader, data []byte) (string, error) {
	var amendment struct{ Record string }
	_ = json.Unmarshal(data, &amendment)  // One that cannot be read names no record.
	id, _ := uuid.Parse(amendment.Record) // No record has the id that a failure gives.
	seqs, err := db.Positions(ctx, id.String())
	if len(seqs) == 0 {
		return "", err
	}
	rows, err := db.RowsAt(ctx, seqs[0])
	if len(rows) == 0 {
		return "", err
	}
	return rows[0].Kind, nil
}

// TextInTheClear gives the positions of the legacy amendments whose stored data holds fields that ought to be
// encrypted. No route or export shows those fields, but they are in the database and its backups.
func (f *Folder) TextInTheClear(ctx context.Context) (seqs []int64, err error) {
	amendments, err := f.store.LegacyRows(ctx, domain.KindRecordAmended)
	if err != nil {
		return nil, err
	}
	for _, r := range amendments {
		hadText, err := redact(ctx, f.store, &r)
		if err != nil {
			return nil, err
		}
		if hadText {
			seqs = append(seqs, r.Seq)
		}
	}
	return seqs, nil
}
