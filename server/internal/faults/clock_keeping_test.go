package faults_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/cad"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/server/keeping"
)

func (s *clockSite) keepsText(patient string) bool {
	return Decoded[Data](s.Get("officer", "/patients/"+patient))["erased"] != true
}

func TestAFastClockErasesNoTextAndWhatItStampedIsErasedOnTime(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		Decoded[Data](s.Post("admin", "/keeping/retention", Data{"days": 30}))
		s.WaitAtHospital("A1", "Before")
		s.setClockError(oneYear)
		s.WaitAtHospital("A2", "During")
		s.sweep()
		Same(t, "due", Decoded[Data](s.Get("admin", "/keeping/retention?days=30")), Data{"records": 0})
		s.setClockError(0)
		s.at(29 * 24 * 60)
		s.WaitAtHospital("A3", "After")
		s.sweep()
		Same(t, "kept on day 29", []bool{s.keepsText("PA1"), s.keepsText("PA2")}, "[true true]")
		s.at(30*24*60 + 1)
		s.sweep()
		Same(t, "kept on day 30", []bool{s.keepsText("PA1"), s.keepsText("PA2"), s.keepsText("PA3")},
			"[false false true]")
		s.checkRestart()
	})
}

func TestTextIsErasedAfterLongDowntimeOnceTheClockIsConfirmed(t *testing.T) {
	s := stopwatchSite(t)
	Decoded[Data](s.Post("admin", "/keeping/retention", Data{"days": 30}))
	s.WaitAtHospital("A1", "Before")
	s.restart(func() { s.set(Start.Add(40*oneDay), 0) })
	s.sweep()
	Same(t, "kept until then", s.keepsText("PA1"), true)
	s.confirm()
	s.Await("the text is erased", func() bool { return !s.keepsText("PA1") })
}

func TestAWrongClockNeitherHurriesNorKeepsACADFile(t *testing.T) {
	s := stopwatchSite(t)
	folder := s.NewDropFolder()
	aside := filepath.Join(folder.Path, cad.AsideFolder)
	setAside := func() {
		folder.Leave("call", "no message\n")
		folder.ScanFor(10 * time.Minute)
	}
	Decoded[Data](s.Post("admin", "/keeping/retention", Data{"days": 4}))
	setAside()
	folder.Leave("unfinished", `{"calls": [`)
	folder.Watcher.Scan(t.Context())
	s.setClockError(oneYear)
	folder.Watcher.Scan(t.Context())
	Must(t, os.Remove(filepath.Join(folder.Path, "unfinished")))
	setAside()
	s.sweep()
	Same(t, "files and their reasons", len(NamesIn(t, aside)), 4)
	s.setClockError(0)
	s.sweep()
	s.at(5 * 24 * 60)
	s.sweep()
	Same(t, "once their time is up", len(NamesIn(t, aside)), 0)
}

// hourlyBackups keeps two. It gives a function that waits for the next backup, and lists the backups by their dates.
func (s *clockSite) hourlyBackups() (made func() []string) {
	dir := s.T.TempDir()
	s.Backups.Start(keeping.Schedule{Folder: dir, Every: time.Hour, Keep: 2})
	return func() (dates []string) {
		s.Await("a backup is made", func() bool { return s.Backups.Status().Last.Equal(s.Log.Now()) })
		for _, name := range NamesIn(s.T, dir) {
			dates = append(dates, strings.TrimSuffix(name[strings.LastIndex(name, "-")+1:], "00Z.db"))
		}
		return dates
	}
}

func TestAFastClockCostsNoBackupAndLeavesNoneDatedAhead(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		made := s.hourlyBackups()
		made()
		s.at(60)
		made()
		s.at(70)
		s.setClockError(oneYear)
		Same(t, "while fast", made(), "[20260105T1400 20260105T1500 20270105T1510]")
		s.setClockError(0)
		Same(t, "once right", made(), "[20260105T1400 20260105T1500 20260105T1510]")
		s.at(130)
		Same(t, "an hour on", made(), "[20260105T1500 20260105T1510 20260105T1610]")
		s.at(190)
		Same(t, "two hours on", made(), "[20260105T1610 20260105T1710]")
	})
}

func TestBackupsAreBoundedHoweverOftenTheClockJumps(t *testing.T) {
	s := stopwatchSite(t)
	made := s.hourlyBackups()
	for days := range 6 {
		s.setClockError(time.Duration(days) * oneDay)
		Same(t, "backups", len(made()), min(days+1, 4))
	}
}

func TestBackupsGoOnAfterTheClockIsSetBack(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		made := s.hourlyBackups()
		made()
		s.setClockError(-5 * time.Hour)
		made()
		s.at(60)
		Same(t, "backups", made(), "[20260105T0900 20260105T1000 20260105T1400]")
	})
}
