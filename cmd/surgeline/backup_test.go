package main

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/sync"
)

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

func TestABackupRestoresIntoANewFolderOnlyWithItsKeysAndOldTokensStillWork(t *testing.T) {
	t.Parallel()
	dir, elsewhere, backup := initialised(t, "charles"), initialised(t, "merced"), filepath.Join(t.TempDir(), "backup.db")
	server := serve(t, dir)
	officer := surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer")
	must(t, server.sync(officer, record("unit.status", data{"unit": "A1", "status": "on_scene"})))
	surgeline(t, "backup", "--data", dir, backup)
	for want, args := range map[string][]string{
		"already exists":            {"backup", "--data", dir, backup},
		"there is no folder":        {"backup", "--data", dir, filepath.Join(dir, "unmounted", "backup.db")},
		"names no file; give one":   {"backup", "--data", dir, elsewhere},
		"--keys kyes.json: there":   {"restore", "--data", elsewhere, "--keys", "kyes.json", backup},
		"name the keys file itself": {"restore", "--data", elsewhere, "--keys", dir, backup},
		"there is no such backup":   {"restore", "--data", elsewhere, backup + "x"},
		"stop it first":             {"restore", "--data", dir, backup},
		"made with other keys":      {"restore", "--data", elsewhere, backup},
		"name your copy of the key": {"restore", "--data", t.TempDir(), backup},
		"not a database":            {"restore", "--data", elsewhere, writeFile(t, "notes.txt", strings.Repeat("notes ", 200))},
	} {
		if got := failure(t, args...); !strings.Contains(got, want) {
			t.Errorf("%v: %s", args, got)
		}
	}
	surgeline(t, "restore", "--data", elsewhere, "--keys", filepath.Join(dir, "keys.json"), backup)
	if got, want := serve(t, elsewhere).records(officer), server.records(officer); !slices.Equal(got, want) {
		t.Errorf("restored %v, want %v", got, want)
	}
	if aside, _ := filepath.Glob(filepath.Join(elsewhere, "set-aside-*", "*")); len(aside) != 2 {
		t.Errorf("the old database and keys should be set aside: %v", aside)
	}
}
