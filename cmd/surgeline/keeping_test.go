package main

import (
	"bytes"
	"database/sql"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/sync"
)

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	must(t, err)
	return content
}

// query gives the one column of a statement run on a database file.
func query(t *testing.T, path, statement string) (values []string) {
	t.Helper()
	db, err := sql.Open("sqlite", path+"?_pragma=busy_timeout(10000)")
	must(t, err)
	defer db.Close()
	must(t, sync.Each(t.Context(), db, func(rows *sql.Rows) error {
		values = append(values, "")
		return rows.Scan(&values[len(values)-1])
	}, statement))
	return values
}

// eventually waits for another process. Its deadline only keeps a failure from hanging.
func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("waited in vain until %s", what)
		}
	}
}

// unchangedBy checks that a folder has the same files afterwards, byte for byte, but for its lock.
func unchangedBy(t *testing.T, dir string, do func()) {
	t.Helper()
	read := func() map[string][]byte {
		files := map[string][]byte{}
		must(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && entry.Name() != "serve.lock" {
				files[path] = contentOf(t, path)
			}
			return err
		}))
		return files
	}
	before := read()
	do()
	if !maps.EqualFunc(before, read(), bytes.Equal) {
		t.Errorf("%s was changed", dir)
	}
}

func failsWith(t *testing.T, want string, args ...string) {
	t.Helper()
	if got := failure(t, args...); !strings.Contains(got, want) {
		t.Errorf("%v: got %q, want %q", args, got, want)
	}
}

func backedUp(t *testing.T, dir string) (path string) {
	path = filepath.Join(t.TempDir(), "backup.db")
	surgeline(t, "backup", "--data", dir, path)
	return path
}

const fromTheFuture = `INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, 1)`

func TestServeNamesAKeepingFlagThatIsWrong(t *testing.T) {
	t.Parallel()
	dir, shared := initialised(t, "charles"), t.TempDir()
	for want, flags := range map[string][]string{
		"--backup-every":             {"--backup-every", "0s"},
		"--backup-keep":              {"--backup-keep", "0"},
		"--retention-days":           {"--retention-days=-1"},
		"is a file":                  {"--backup-folder", writeFile(t, "file", "")},
		"cannot be the --cad-folder": {"--backup-folder", shared, "--cad-folder", shared},
	} {
		failsWith(t, want, append([]string{"serve", "--data", dir, "--addr", "127.0.0.1:0"}, flags...)...)
	}
}
