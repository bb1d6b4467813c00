package server_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/cad"
	"github.com/surgeline/surgeline/server/keeping"
)

func (s *clockSite) keepsText(patient string) bool {
	return decoded[data](s.get("officer", "/patients/"+patient))["erased"] != true
}

func TestAFastClockErasesNoTextAndWhatItStampedIsErasedOnTime(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		decoded[data](s.post("admin", "/keeping/retention", data{"days": 30}))
		s.waiting("A1", "Before")
		s.beOut(oneYear)
		s.waiting("A2", "During")
		s.sweep()
		same(t, "due", decoded[data](s.get("admin", "/keeping/retention?days=30")), data{"records": 0})
		s.beOut(0)
		s.at(29 * 24 * 60)
		s.waiting("A3", "After")
		s.sweep()
		same(t, "kept on day 29", []bool{s.keepsText("PA1"), s.keepsText("PA2")}, "[true true]")
		s.at(30*24*60 + 1)
		s.sweep()
		same(t, "kept on day 30", []bool{s.keepsText("PA1"), s.keepsText("PA2"), s.keepsText("PA3")}, "[false false true]")
		s.staysWhole()
	})
}

func TestTextIsErasedAfterLongDowntimeOnceTheClockIsConfirmed(t *testing.T) {
	s := stopwatchSite(t)
	decoded[data](s.post("admin", "/keeping/retention", data{"days": 30}))
	s.waiting("A1", "Before")
	s.restart(func() { s.set(start.Add(40*oneDay), 0) })
	s.sweep()
	same(t, "kept until then", s.keepsText("PA1"), true)
	s.confirm()
	s.await("the text is erased", func() bool { return !s.keepsText("PA1") })
}

func TestAWrongClockNeitherHurriesNorKeepsACADFile(t *testing.T) {
	s := stopwatchSite(t)
	folder := s.dropFolder()
	aside := filepath.Join(folder.path, cad.AsideFolder)
	setAside := func() {
		folder.leave("call", "no message\n")
		folder.scanFor(10 * time.Minute)
	}
	decoded[data](s.post("admin", "/keeping/retention", data{"days": 4}))
	setAside()
	folder.leave("unfinished", `{"calls": [`)
	folder.watcher.Scan(t.Context())
	s.beOut(oneYear)
	folder.watcher.Scan(t.Context())
	must(t, os.Remove(filepath.Join(folder.path, "unfinished")))
	setAside()
	s.sweep()
	same(t, "files and their reasons", len(namesIn(t, aside)), 4)
	s.beOut(0)
	s.sweep()
	s.at(5 * 24 * 60)
	s.sweep()
	same(t, "once their time is up", len(namesIn(t, aside)), 0)
}

// hourlyBackups keeps two. It gives a function that waits for a turn to end, and lists the backups by their dates.
func (s *clockSite) hourlyBackups() (made func() []string) {
	dir := s.t.TempDir()
	s.Backups.Start(keeping.Schedule{Folder: dir, Every: time.Hour, Keep: 2})
	return func() (dates []string) {
		s.await("a turn ends", func() bool { return s.Backups.Status().Last.Equal(s.Log.Now()) })
		for _, name := range namesIn(s.t, dir) {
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
		s.beOut(oneYear)
		same(t, "while fast", made(), "[20260105T1400 20260105T1500 20270105T1510]")
		s.beOut(0)
		same(t, "once right", made(), "[20260105T1400 20260105T1500 20260105T1510]")
		s.at(130)
		same(t, "an hour on", made(), "[20260105T1500 20260105T1510 20260105T1610]")
		s.at(190)
		same(t, "two hours on", made(), "[20260105T1610 20260105T1710]")
	})
}

func TestBackupsAreBoundedHoweverOftenTheClockJumps(t *testing.T) {
	s := stopwatchSite(t)
	made := s.hourlyBackups()
	for days := range 6 {
		s.beOut(time.Duration(days) * oneDay)
		same(t, "backups", len(made()), min(days+1, 4))
	}
}

func TestBackupsGoOnAfterTheClockIsSetBack(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		made := s.hourlyBackups()
		made()
		s.beOut(-5 * time.Hour)
		made()
		s.at(60)
		same(t, "backups", made(), "[20260105T0900 20260105T1000 20260105T1400]")
	})
}
