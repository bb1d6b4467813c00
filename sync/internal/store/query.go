package store

import (
	"context"
	"database/sql"
	"errors"
)

// Querier is a database or a transaction.
type Querier interface {
	ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error)
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

// Transact runs do in one transaction, which commits if do returns nil.
func Transact(ctx context.Context, db *sql.DB, do func(*sql.Tx) error) error {
	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer func() { _ = tx.Rollback() }() // After a commit there is nothing to undo.
	if err := do(tx); err != nil {
		return err
	}
	return tx.Commit()
}

// list runs a query and gives what scan makes of each row.
func list[T any](ctx context.Context, db Querier, scan scanner[T], query string, args ...any) ([]T, error) {
	rows, err := db.QueryContext(ctx, query, args...) //nolint:sqlclosecheck,rowserrcheck // collect does both.
	if err != nil {
		return nil, err
	}
	return collect(rows, scan)
}

type scanner[T any] func(*sql.Rows) (T, error)

// collect reads rows to their end, and closes them.
func collect[T any](rows *sql.Rows, scan scanner[T]) ([]T, error) {
	defer rows.Close()
	var all []T
	for rows.Next() {
		item, err := scan(rows)
		if err != nil {
			return nil, err
		}
		all = append(all, item)
	}
	return all, rows.Err()
}

func scanColumn[T any](rows *sql.Rows) (value T, err error) {
	err = rows.Scan(&value)
	return value, err
}

// orNone makes no error of a query that found no row.
func orNone(err error) error {
	if errors.Is(err, sql.ErrNoRows) {
		return nil
	}
	return err
}
