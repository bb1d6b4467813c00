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
