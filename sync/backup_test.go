package sync

import (
	"os"
	"path/filepath"
	"testing"
)

func TestABackupNeverReplacesAFileAndLeavesNoPartialCopy(t *testing.T) {
	l, dir := newTestLog(t), t.TempDir()
	taken := filepath.Join(dir, "taken.db")
	must(t, os.WriteFile(taken, []byte("mine"), 0o600))
	equal(t, "refused", l.folder.Backup(t.Context(), taken) != nil, true)
	must(t, l.folder.Backup(t.Context(), filepath.Join(dir, "new.db")))

	content, err := os.ReadFile(taken)
	must(t, err)
	equal(t, "the file that was there", string(content), "mine")
	files, err := os.ReadDir(dir)
	must(t, err)
	equal(t, "files", len(files), 2)
}
