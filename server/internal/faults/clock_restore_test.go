package faults_test

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

func TestARestoreComesRightWheneverTheClockWasWrong(t *testing.T) {
	// Each gives the error of the clock at the backup, and then at the restore.
	for _, outs := range [][2]time.Duration{{0, 0}, {0, oneYear}, {oneYear, oneYear}, {oneYear, 0}} {
		t.Run(fmt.Sprint(outs), func(t *testing.T) {
			s, backup := stopwatchSite(t), filepath.Join(t.TempDir(), "backup.db")
			s.surge()
			s.at(10)
			s.setClockError(outs[0])
			s.shows("transporting", s.own.Now())
			Must(t, s.Folder.Backup(t.Context(), backup))
			s.setClockError(outs[1])
			s.restart(func() {
				_, err := sync.Restore(t.Context(), s.Dir, backup, "", s.own.Now())
				Must(t, err)
			})
			Same(t, "restored", s.summary(), asBegun)
			Same(t, "confirmed time", s.Log.Confirmed(), Minute(10))
			s.at(15)
			s.setClockError(0)
			Same(t, "the status", s.State("officer").Unit("A4").Since, Minute(10))
			s.shows("on_scene", s.Clock.Now())
			s.risesAt(120)
			s.checkRestart()
		})
	}
}

func TestARestoreOfAnOldBackupPutsNoTimeInDoubt(t *testing.T) {
	s, backup := stopwatchSite(t), filepath.Join(t.TempDir(), "backup.db")
	Must(t, s.Folder.Backup(t.Context(), backup))
	for n := 10; n <= 120; n += 10 {
		s.set(Minute(n), 0)
		s.CommitUnits(n / 10 % 2)
	}
	s.restart(func() {
		_, err := sync.Restore(t.Context(), s.Dir, backup, "", s.own.Now())
		Must(t, err)
	})
	Same(t, "doubts", s.clockWarnings(), "[] 0s")
}
