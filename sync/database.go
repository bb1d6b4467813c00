package sync

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"

	"github.com/pressly/goose/v3"
	_ "modernc.org/sqlite" // The driver.

	"github.com/surgeline/surgeline/migrations"
)

const (
	// A receipt promises that the commit is on disk, hence synchronous=FULL.
	// A statement of several rows keeps a journal, which temp_store spares a file.
	writePragmas = "_txlock=immediate&_pragma=busy_timeout(10000)&_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)" +
		"&_pragma=foreign_keys(1)&_pragma=secure_delete(FAST)&_pragma=journal_size_limit(16777216)" +
		"&_pragma=cache_size(-16384)&_pragma=temp_store(MEMORY)"
	readPragmas = "_pragma=busy_timeout(10000)&_pragma=query_only(1)"
	readers     = 4
)

// connect opens a pool. The path goes in a URI, so that "?" or "#" in a folder's name stay part of it.
func connect(path, pragmas string, connections int) (*sql.DB, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/"), RawQuery: pragmas}
	db, err := sql.Open("sqlite", uri.String())
	if err == nil {
		db.SetMaxOpenConns(connections)
		db.SetMaxIdleConns(connections)
	}
	return db, err
}

func openDatabase(ctx context.Context, path string) (write, read *sql.DB, err error) {
	if write, err = connect(path, writePragmas, 1); err != nil {
		return nil, nil, err
	}
	if err = migrate(ctx, write); err == nil {
		read, err = connect(path, readPragmas, readers)
	}
	if err != nil {
		return nil, nil, errors.Join(err, write.Close())
	}
	return write, read, nil
}

func migrate(ctx context.Context, db *sql.DB) error {
	provider, err := goose.NewProvider(goose.DialectSQLite3, db, migrations.Files)
	if err != nil {
		return err
	}
	stored, known, err := provider.GetVersions(ctx)
	if err != nil {
		return err
	}
	if stored > known {
		return fmt.Errorf("the database is at version %d and this program knows only %d; run a newer Surgeline", stored, known)
	}
	_, err = provider.Up(ctx)
	return err
}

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

// Setting is a stored value, or "" if it was never set.
func Setting(ctx context.Context, db Querier, name string) (value string, err error) {
	err = db.QueryRowContext(ctx, `SELECT value FROM settings WHERE name = ?`, name).Scan(&value)
	if errors.Is(err, sql.ErrNoRows) {
		return "", nil
	}
	return value, err
}

// SetSetting stores a value.
func SetSetting(ctx context.Context, db Querier, name, value string) error {
	_, err := db.ExecContext(ctx, `INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)`, name, value)
	return err
}
