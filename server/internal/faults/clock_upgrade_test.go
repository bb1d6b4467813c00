package faults_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

// freeze leaves the log as a server that did not watch its clock would: one commit a year ahead, every later record
// stamped with that time, and nothing stored of the clock.
func (s *clockSite) freeze(meanwhile func()) {
	stuck := sync.NewManualClock(s.Clock.Now())
	own := s.own
	s.own = stuck
	s.restart(func() {})
	// A manual clock's shorter moves pass for time, so no step is recorded.
	for range 5 {
		stuck.Set(stuck.Now().Add(oneYear / 5))
		s.Log.Now()
	}
	meanwhile()
	Same(s.T, "steps", len(s.Logged("clock.stepped")), 0)
	s.own = own
	s.restart(func() {
		folder, err := sync.OpenFolder(s.T.Context(), s.Dir)
		Must(s.T, err)
		_, err = folder.Write.Exec(`DELETE FROM settings WHERE name = 'clock'`)
		Must(s.T, err)
		Must(s.T, folder.Close())
	})
}

func TestALogThatAnEarlierVersionFrozeComesRightAtTheFirstStart(t *testing.T) {
	for _, frozenFor := range []int{30, 3 * 24 * 60, 60 * 24 * 60} {
		t.Run(fmt.Sprint(frozenFor, " minutes"), func(t *testing.T) {
			s := stopwatchSite(t)
			s.WaitAtHospital("A1", "Before")
			s.at(10)
			s.freeze(func() {
				s.Clock.Set(Minute(frozenFor - 10))
				s.CommitUnits(6)
				s.Clock.Set(Minute(frozenFor - 5))
				s.shows("transporting", s.Clock.Now())
				s.Clock.Set(Minute(frozenFor))
			})
			Same(t, "the log's time", s.Log.Now(), Minute(frozenFor))
			Same(t, "the last status", s.State("officer").Unit("A4").Since, Minute(frozenFor-5))
			s.shows("on_scene", s.Clock.Now())
			s.checkRestart()
			// No time passed for the frozen timer, so it has all of its two hours left.
			s.risesAt(frozenFor + 120)
			Same(t, "an override", s.Send("officer", "level.set",
				Data{"level": "green", "reason": "Drill", "until": Minute(frozenFor + 150)}).Result, domain.Stored)
			s.checkRestart()
		})
	}
}

func TestARiseThatAnEarlierVersionFiredInTheSkippedYearKeepsItsPlace(t *testing.T) {
	s := stopwatchSite(t)
	s.CommitUnits(6)
	s.at(10)
	s.freeze(func() {
		s.shows("transporting", s.Clock.Now())
		s.Clock.Set(Minute(30))
	})
	Same(t, "the levels that were in force", s.levelsAt(-1, 5, 30), "[normal yellow yellow]")
	s.risesAt(120)
	s.checkRestart()
}

func TestALogThatAnEarlierVersionFrozeInACheckpointAloneComesRight(t *testing.T) {
	s := stopwatchSite(t)
	s.Log.CheckpointEvery(1000)
	s.CommitUnits(3)
	s.freeze(func() {
		s.tick()
		s.tick() // The first one's checkpoint is stored before this begins.
		s.Clock.Set(Minute(30))
	})
	Same(t, "the log's time", s.Log.Now(), Minute(30))
	s.shows("transporting", s.Clock.Now())
	s.checkRestart()
}
