package sync

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestAfterARestoreLostCursorsAreUnknownAndResentRecordsKeepTheirReceipts(t *testing.T) {
	l := newTestLog(t)
	kept := l.send(dispatcher, status("A1", "en_route", 1))
	backup := filepath.Join(t.TempDir(), "backup.db")
	must(t, l.folder.Backup(t.Context(), backup))
	lostRecord := status("A1", "on_scene", 2)
	lost := l.send(dispatcher, lostRecord)

	l.close()
	l.time.Set(start.Add(time.Minute))
	aside, err := Restore(t.Context(), l.folder.Dir, backup, "", l.time.Now())
	must(t, err)
	equal(t, "the old database is kept", exists(filepath.Join(aside, DatabaseFile)), true)
	l.restart()
	equal(t, "the unit after the restore", l.statusOf("A1"), "en_route")

	withReceipt := fmt.Appendf(nil, `{"receipt":%s,%s`, lost.Receipts[0].AppendJSON(nil), lostRecord[1:])
	equal(t, "the resent record's position", l.sendOne(withReceipt).Seq, lost.Receipts[0].Seq)
	equal(t, "it is known as resent", l.stored()[1].Resent, true)
	equal(t, "the unit after the resend", l.statusOf("A1"), "on_scene")
	for cursor, want := range map[string]bool{kept.Cursor: true, lost.Cursor: false, "nonsense": false} {
		issued, err := l.Issued(t.Context(), cursor)
		must(t, err)
		equal(t, "issued "+cursor, issued, want)
	}
}

func TestABackupThatIsCutShortOrAnothersIsRefusedAndNothingMoves(t *testing.T) {
	l := newTestLog(t)
	l.sendOne(status("A1", "on_scene", 1))
	short, anothers := filepath.Join(t.TempDir(), "short.db"), filepath.Join(t.TempDir(), "anothers.db")
	must(t, l.folder.Backup(t.Context(), short))
	must(t, os.Truncate(short, 5000))
	must(t, newTestLog(t).folder.Backup(t.Context(), anothers))
	l.close()
	for backup, want := range map[string]string{short: "cut short", anothers: "other keys"} {
		aside, err := Restore(t.Context(), l.folder.Dir, backup, "", start)
		if err == nil || !strings.Contains(err.Error(), want) || aside != "" {
			t.Errorf("got %v with %q set aside, want %q", err, aside, want)
		}
	}
	l.restart()
	equal(t, "the unit", l.statusOf("A1"), "on_scene")
}
