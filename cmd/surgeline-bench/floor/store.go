package floor

import (
	"context"
	"database/sql"
	"errors"
	"math/bits"
	"net/url"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/surgeline/surgeline/sync"
)

const (
	pragmas = "_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)&_pragma=cache_size(-16384)"
	// widest is the log2 of the most rows in one INSERT. The driver binds wider ones more slowly.
	widest = 5
)

// store has one row for each record, and finds it by id, as anything that gives receipts must.
type store struct {
	begin, commit *sql.Stmt
	inserts       [widest + 1]*sql.Stmt
	jobs          chan *job
	seq           int64
}

type job struct {
	records []record
	first   int64
	done    chan error
}

func connect(dir string) (*sql.DB, error) {
	path := "/" + strings.TrimPrefix(filepath.ToSlash(filepath.Join(dir, "floor.db")), "/")
	db, err := sql.Open("sqlite", (&url.URL{Scheme: "file", Path: path, RawQuery: pragmas}).String())
	if err == nil {
		db.SetMaxOpenConns(1)
	}
	return db, err
}

func openStore(dir string) (*store, error) {
	db, err := connect(dir)
	if err != nil {
		return nil, err
	}
	_, err = db.Exec(`CREATE TABLE records (seq INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, body BLOB NOT NULL)`)
	prepare := func(query string) *sql.Stmt {
		statement, failed := db.Prepare(query) //nolint:sqlclosecheck // It lasts as long as the process.
		err = errors.Join(err, failed)
		return statement
	}
	s := &store{begin: prepare(`BEGIN IMMEDIATE`), commit: prepare(`COMMIT`), jobs: make(chan *job, 1024)}
	for power := range s.inserts {
		// OR FAIL spares SQLite a journal for each statement.
		s.inserts[power] = prepare(`INSERT OR FAIL INTO records (id, body) VALUES (?, ?)` +
			strings.Repeat(`, (?, ?)`, 1<<power-1))
	}
	return s, err
}

// append returns once the records are on disk, with the position of the first.
func (s *store) append(records []record) (first int64, err error) {
	j := &job{records: records, done: make(chan error, 1)}
	s.jobs <- j
	err = <-j.done
	return j.first, err
}

// run commits together all that is waiting. After one failure it stores nothing more.
func (s *store) run() {
	var err error
	for j := range s.jobs {
		runtime.Gosched() // Requests that are ready to run join this commit.
		group := []*job{j}
		for len(s.jobs) > 0 {
			group = append(group, <-s.jobs)
		}
		if err == nil {
			err = s.write(group)
		}
		for _, j := range group {
			j.done <- err
		}
	}
}

func (s *store) write(group []*job) error {
	var values []any
	for _, j := range group {
		j.first = s.seq + 1
		s.seq += int64(len(j.records))
		for _, r := range j.records {
			values = append(values, r.id, r.body)
		}
	}
	_, err := s.begin.Exec()
	for err == nil && len(values) > 0 {
		power := min(widest, bits.Len(uint(len(values)/2))-1)
		_, err = s.inserts[power].Exec(values[:2<<power]...)
		values = values[2<<power:]
	}
	if err == nil {
		_, err = s.commit.Exec()
	}
	return err
}

// Stored reads the ids in a floor's folder.
func Stored(ctx context.Context, dir string) (ids []string, err error) {
	db, err := connect(dir)
	if err != nil {
		return nil, err
	}
	defer db.Close()
	err = sync.Each(ctx, db, func(rows *sql.Rows) error {
		ids = append(ids, "")
		return rows.Scan(&ids[len(ids)-1])
	}, `SELECT id FROM records`)
	return ids, err
}
