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

func TestEveryCommandRefusesANewerDatabaseUntouched(t *testing.T) {
	t.Parallel()
	served, restored := initialised(t, "charles"), t.TempDir()
	// A restored database is not yet in WAL mode, and merely opening it for writing would change that.
	surgeline(t, "restore", "--data", restored, "--keys", filepath.Join(served, sync.KeysFile), backedUp(t, served))
	for _, dir := range []string{served, restored} {
		query(t, filepath.Join(dir, sync.DatabaseFile), fromTheFuture)
		for _, args := range [][]string{
			{"serve", "--addr", "127.0.0.1:0"}, {"token", "--user", "x", "--role", "officer"}, {"export"},
			{"backup", filepath.Join(dir, "backup.db")}, {"keys", "rotate"}, {"keys", "retire"}, {"verify"},
			{"reset", "password", "--user", "x"}, {"reset", "second-factor", "--user", "x"},
		} {
			unchangedBy(t, dir, func() { failsWith(t, "run a newer Surgeline", append(args, "--data", dir)...) })
		}
	}
}

func TestARestoreOfABadFileSaysWhyAndMovesNothing(t *testing.T) {
	t.Parallel()
	dir := initialised(t, "charles")
	good, newer, foreign := contentOf(t, backedUp(t, dir)), backedUp(t, dir), filepath.Join(t.TempDir(), "other.db")
	query(t, newer, fromTheFuture)
	query(t, foreign, `CREATE TABLE recipes (name)`)
	scribbled := bytes.Clone(good)
	copy(scribbled[len(good)/2:], bytes.Repeat([]byte{0xff}, len(good)/2))
	for _, c := range []struct{ file, want string }{
		{newer, "run a newer Surgeline"},
		{foreign, "not a Surgeline database"},
		{writeFile(t, "half.db", string(good[:len(good)/2])), "cut short"},
		{writeFile(t, "nearly.db", string(good[:len(good)-1])), "cut short"},
		{writeFile(t, "scribbled.db", string(scribbled)), "malformed"},
		{writeFile(t, "empty.db", ""), "not a database"},
		{t.TempDir(), "not a database"},
		{filepath.Join(t.TempDir(), "missing.db"), "missing.db"},
	} {
		unchangedBy(t, dir, func() { failsWith(t, c.want, "restore", "--data", dir, c.file) })
	}
}

func TestARestoreSetsEvenADamagedDatabaseAsideWholeAndNeverOverAnother(t *testing.T) {
	t.Parallel()
	dir, at := initialised(t, "charles"), time.Date(2030, 1, 5, 14, 0, 0, 0, time.UTC)
	backup, asides := backedUp(t, dir), map[string]string{}
	for _, wreck := range []string{"the first wreck", "the second wreck"} {
		for _, name := range []string{sync.DatabaseFile, sync.DatabaseFile + "-wal"} {
			must(t, os.WriteFile(filepath.Join(dir, name), []byte(wreck), 0o600))
		}
		aside, err := sync.Restore(t.Context(), dir, backup, "", at)
		must(t, err)
		asides[wreck] = aside
	}
	for wreck, aside := range asides {
		held := string(contentOf(t, filepath.Join(aside, sync.DatabaseFile))) + string(contentOf(t, filepath.Join(aside, sync.DatabaseFile+"-wal")))
		if held != wreck+wreck || !strings.Contains(aside, "set-aside-20300105T140000Z") {
			t.Errorf("%s holds %q", aside, held)
		}
	}
	surgeline(t, "export", "--data", dir)
}

func TestABackupMigratesNothing(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS("testdata/stored/1")))
	database := filepath.Join(dir, sync.DatabaseFile)
	before := contentOf(t, database)
	if version := query(t, backedUp(t, dir), `SELECT max(version_id) FROM goose_db_version`); version[0] != "4" || !bytes.Equal(before, contentOf(t, database)) {
		t.Errorf("the backup is at version %s, or the folder was changed", version)
	}
}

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

func TestKeysRotateOnlyWhileStoppedAndOnlyTheNewFileRestoresEveryBackup(t *testing.T) {
	t.Parallel()
	dir := initialised(t, "charles")
	keys, server := filepath.Join(dir, sync.KeysFile), serve(t, dir)
	old := surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer")
	must(t, server.sync(old, record("incident.opened", data{"incident": "C", "location": "1 Invented Street"})))
	earlier, oldKeys := backedUp(t, dir), writeFile(t, "keys.json", string(contentOf(t, keys)))
	failsWith(t, "stop it first", "keys", "rotate", "--data", dir)
	server.kill()
	failsWith(t, "keys rotate", "keys", "retire", "--data", dir)
	surgeline(t, "keys", "rotate", "--data", dir)
	surgeline(t, "keys", "retire", "--data", dir)
	later := backedUp(t, dir)
	failsWith(t, "rotated to generation 2", "restore", "--data", t.TempDir(), "--keys", oldKeys, later)

	// Naming the old keys does not take the folder back to them.
	for _, restore := range [][]string{{"--keys", keys, "--data", t.TempDir()}, {"--keys", oldKeys, "--data", dir}} {
		surgeline(t, append([]string{"restore", earlier}, restore...)...)
		server, current := serve(t, restore[3]), surgeline(t, "token", "--data", restore[3], "--user", "officer", "--role", "officer")
		var scene struct{ Location string }
		must(t, server.call(current, "/incidents/C", nil, &scene))
		if err := server.call(old, "/state", nil, &data{}); err == nil || scene.Location != "1 Invented Street" {
			t.Errorf("%v: the address is %q, and a retired token gets %v", restore, scene.Location, err)
		}
	}
}
