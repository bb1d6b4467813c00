package server_test

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/surgeline/surgeline/sync"
)

func TestARestoreComesRightWheneverTheClockWasWrong(t *testing.T) {
	// Each gives the error of the clock at the backup, and then at the restore.
	for _, outs := range [][2]time.Duration{{0, 0}, {0, oneYear}, {oneYear, oneYear}, {oneYear, 0}} {
		t.Run(fmt.Sprint(outs), func(t *testing.T) {
			s, backup := stopwatchSite(t), filepath.Join(t.TempDir(), "backup.db")
			s.surge()
			s.at(10)
			s.beOut(outs[0])
			s.shows("transporting", s.own.Now())
			must(t, s.Folder.Backup(t.Context(), backup))
			s.beOut(outs[1])
			s.restart(func() {
				_, err := sync.Restore(t.Context(), s.dir, backup, "", s.own.Now())
				must(t, err)
			})
			same(t, "restored", s.standing(), asBegun)
			same(t, "confirmed time", s.Log.Confirmed(), minute(10))
			s.at(15)
			s.beOut(0)
			same(t, "the status", s.state("officer").unit("A4").Since, minute(10))
			s.shows("on_scene", s.clock.Now())
			s.risesAt(120)
			s.staysWhole()
		})
	}
}

func TestARestoreOfAnOldBackupPutsNoTimeInDoubt(t *testing.T) {
	s, backup := stopwatchSite(t), filepath.Join(t.TempDir(), "backup.db")
	must(t, s.Folder.Backup(t.Context(), backup))
	for n := 10; n <= 120; n += 10 {
		s.set(minute(n), 0)
		s.commit(n / 10 % 2)
	}
	s.restart(func() {
		_, err := sync.Restore(t.Context(), s.dir, backup, "", s.own.Now())
		must(t, err)
	})
	same(t, "doubts", s.doubts(), "[] 0s")
}
