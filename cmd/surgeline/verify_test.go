package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestALogFromBeforeTheChainGainsOneAndAnOlderCopyIsToldApart(t *testing.T) {
	t.Parallel()
	dir, backup := t.TempDir(), filepath.Join(t.TempDir(), "backup.db")
	must(t, os.CopyFS(dir, os.DirFS("testdata/stored/1")))
	if said := surgeline(t, "verify", "--data", dir); !strings.Contains(said, "have no hash chain") {
		t.Fatal(said)
	}
	server := serve(t, dir)
	surgeline(t, "backup", "--data", dir, backup)
	must(t, server.sync(surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer"), record("incident.opened", data{"incident": "New"})))
	_, link, found := strings.Cut(surgeline(t, "verify", "--data", dir), "were given their hash chain.\nLast link: ")
	if said := failure(t, "verify", "--data", dir, "--rebuild"); !found || !strings.Contains(said, "stop it first") {
		t.Fatal(found, said)
	}
	server.kill()
	surgeline(t, "verify", "--data", dir, "--rebuild", "--through", link)
	if said := failure(t, "verify", "--data", dir, "--through", link[:8]); !strings.Contains(said, "32 characters") {
		t.Fatal(said)
	}
	surgeline(t, "restore", "--data", dir, backup)
	if said := failure(t, "verify", "--data", dir, "--through", link); !strings.Contains(said, "cut short or restored") {
		t.Fatal(said)
	}
}
