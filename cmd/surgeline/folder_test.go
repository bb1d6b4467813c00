package main

import (
	"path/filepath"
	"testing"

	"github.com/surgeline/surgeline/sync"
)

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
