package store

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
	// synchronous=FULL, because a receipt promises that the commit is on disk.
	// temp_store=MEMORY, because a statement that changes several rows would otherwise keep its journal in a file.
	writePragmas = "_txlock=immediate&_pragma=busy_timeout(10000)&_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)" +
		"&_pragma=foreign_keys(1)&_pragma=secure_delete(FAST)&_pragma=journal_size_limit(16777216)" +
		"&_pragma=cache_size(-16384)&_pragma=temp_store(MEMORY)"
	readPragmas     = "_pragma=busy_timeout(10000)&_pragma=query_only(1)"
	readConnections = 4
)

// SQLite is a Store in one SQLite file.
type SQLite struct {
	Queries
	// WriteDB is the one connection that writes, and ReadDB a pool that never waits for it.
	WriteDB, ReadDB *sql.DB

	path     string
	prepared preparedStatements
	// positions is prepared on ReadDB.
	positions *sql.Stmt
}

// Queries is a Reader over any SQLite connection or transaction.
type Queries struct{ DB Querier }

// transaction is the Writer of a SQLite store.
type transaction struct {
	Queries
	tx       *sql.Tx
	prepared *preparedStatements
}

var (
	_ Store  = (*SQLite)(nil)
	_ Writer = transaction{}
)

// OpenSQLite opens a database file, and migrates it to the newest schema.
func OpenSQLite(ctx context.Context, path string) (*SQLite, error) {
	write, err := connect(path, writePragmas, 1)
	if err != nil {
		return nil, err
	}
	read, err := connect(path, readPragmas, readConnections)
	if err != nil {
		return nil, errors.Join(err, write.Close())
	}
	s := &SQLite{Queries: Queries{read}, WriteDB: write, ReadDB: read, path: path}
	err = migrate(ctx, write)
	if err == nil {
		err = s.prepared.prepare(ctx, write)
	}
	if err == nil {
		s.positions, err = read.PrepareContext(ctx, positionsQuery)
	}
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// Close closes every connection.
func (s *SQLite) Close() error { return errors.Join(s.ReadDB.Close(), s.WriteDB.Close()) }

// connect opens a pool. The path goes in a URI, so that "?" or "#" in a folder's name stay part of it.
func connect(path, pragmas string, connections int) (*sql.DB, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/"), RawQuery: pragmas}
	db, err := sql.Open("sqlite", uri.String())
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(connections)
	db.SetMaxIdleConns(connections)
	return db, nil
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
		return newerError(stored, known)
	}
	_, err = provider.Up(ctx)
	return err
}

var errNewer = errors.New("run a newer Surgeline")

func newerError(stored, known int64) error {
	return fmt.Errorf("the database is at version %d and this program knows only %d; %w", stored, known, errNewer)
}

func (s *SQLite) Read(ctx context.Context, do func(Reader) error) error {
	return Transact(ctx, s.ReadDB, func(tx *sql.Tx) error { return do(Queries{tx}) })
}

func (s *SQLite) Write(ctx context.Context, do func(Writer) error) error {
	return Transact(ctx, s.WriteDB, func(tx *sql.Tx) error { return do(transaction{Queries{tx}, tx, &s.prepared}) })
}

func (s *SQLite) WriteErasing(ctx context.Context, do func(Writer) error) error {
	return s.Write(ctx, func(w Writer) error {
		if _, err := w.Tx().ExecContext(ctx, `PRAGMA secure_delete = ON`); err != nil {
			return err
		}
		err := do(w)
		_, resetErr := w.Tx().ExecContext(ctx, `PRAGMA secure_delete = FAST`)
		return errors.Join(err, resetErr)
	})
}

// DropOldVersions moves the WAL into the database and cuts it to nothing. Commits wait while it waits for readers, so
// it gives up after a tenth of a second.
func (s *SQLite) DropOldVersions(ctx context.Context) (dropped bool, err error) {
	db, err := connect(s.path, "mode=rw&_pragma=busy_timeout(100)&_pragma=synchronous(FULL)", 1)
	if err != nil {
		return false, err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	var busy, frames, moved int
	// PASSIVE does most of the copying, and holds nobody up.
	for _, mode := range []string{"PASSIVE", "TRUNCATE"} {
		if err := db.QueryRowContext(ctx, `PRAGMA wal_checkpoint(`+mode+`)`).Scan(&busy, &frames, &moved); err != nil {
			return false, err
		}
	}
	return busy == 0, nil
}

func (t transaction) Tx() *sql.Tx { return t.tx }

func (t transaction) exec(ctx context.Context, query string, args ...any) error {
	_, err := t.tx.ExecContext(ctx, query, args...)
	return err
}

func (q Queries) CheckIntegrity(ctx context.Context) error {
	var integrity string
	if err := q.DB.QueryRowContext(ctx, `PRAGMA integrity_check(1)`).Scan(&integrity); err != nil {
		return fmt.Errorf("the database cannot be checked, and may be damaged: %w", err)
	}
	if integrity != "ok" {
		return fmt.Errorf("the database is damaged: %s", integrity)
	}
	return nil
}
