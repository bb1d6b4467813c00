package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestKillsWhileTakingACADFolderLoseNothingAndRepeatNothing(t *testing.T) {
	dir, folder := initialised(t, "charles"), t.TempDir()
	t.Setenv("SURGELINE_CAD_FOLDER", folder)
	t.Setenv("SURGELINE_CAD_MAP", writeFile(t, "cad.yaml", "statuses: {AV: available}"))
	const files = 300
	for n := range files {
		message := fmt.Sprintf(`<m unit="A1" status="AV" at="%d"/>`, 1_700_000_000+n)
		must(t, os.WriteFile(filepath.Join(folder, fmt.Sprint(n, ".xml")), []byte(message), 0o600))
	}
	// The one entry that always stays is the folder for bad files.
	for _, killAt := range []int{files - 20, 1} {
		server := serve(t, dir)
		for deadline := time.Now().Add(time.Minute); ; time.Sleep(time.Millisecond) {
			left, err := os.ReadDir(folder)
			must(t, err)
			if len(left) <= killAt {
				break
			} else if time.Now().After(deadline) {
				t.Fatalf("%d files were never taken", len(left))
			}
		}
		server.kill()
	}
	records := serve(t, dir).records(surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer"))
	if statuses := slices.DeleteFunc(records, func(r logged) bool { return r.Kind != "unit.status" }); len(statuses) != files {
		t.Fatalf("%d statuses from %d files", len(statuses), files)
	}
}

func TestServeNamesABadCADFlag(t *testing.T) {
	dir := initialised(t, "charles")
	for want, flag := range map[string]string{
		"cad.yaml:2: unknown field": "--cad-map=" + writeFile(t, "cad.yaml", "fields:\n  colour: Paint"),
		"is a data folder":          "--cad-folder=" + dir,
		"should be a folder":        "--cad-folder=" + filepath.Join(dir, "missing"),
	} {
		if said := failure(t, "serve", "--data", dir, "--addr", "127.0.0.1:0", flag); !strings.Contains(said, want) {
			t.Errorf("%s: %s", flag, said)
		}
	}
}
