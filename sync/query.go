package sync

import (
	"context"
	"database/sql"

	"github.com/surgeline/surgeline/sync/internal/store"
)

// Querier is a database or a transaction.
type Querier interface {
	ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error)
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

// Transact runs do in one transaction, which commits if do returns nil.
func Transact(ctx context.Context, db *sql.DB, do func(*sql.Tx) error) error {
	return store.Transact(ctx, db, do)
}

// Each runs a query and calls scan on every row.
func Each(ctx context.Context, db Querier, scan func(*sql.Rows) error, query string, args ...any) error {
	rows, err := db.QueryContext(ctx, query, args...)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := scan(rows); err != nil {
			return err
		}
	}
	return rows.Err()
}

// DiskFault reports whether an error came from a disk that is full, read-only or failing, so that the same call may
// work later.
func DiskFault(err error) bool { return store.DiskFault(err) }

// DiskFull reports whether an error came from a disk that is full.
func DiskFull(err error) bool { return store.DiskFull(err) }
