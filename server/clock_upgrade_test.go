package server_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// freeze leaves the log as a server that did not watch its clock would: one commit a year ahead, every later record
// stamped with that time, and nothing stored of the clock.
func (s *clockSite) freeze(meanwhile func()) {
	stuck := sync.NewManualClock(s.clock.Now())
	own := s.own
	s.own = stuck
	s.restart(func() {})
	// A manual clock's shorter moves pass for time, so no step is recorded.
	for range 5 {
		stuck.Set(stuck.Now().Add(oneYear / 5))
		s.Log.Now()
	}
	meanwhile()
	same(s.t, "steps", len(s.log("clock.stepped")), 0)
	s.own = own
	s.restart(func() {
		folder, err := sync.OpenFolder(s.t.Context(), s.dir)
		must(s.t, err)
		_, err = folder.Write.Exec(`DELETE FROM settings WHERE name = 'clock'`)
		must(s.t, err)
		must(s.t, folder.Close())
	})
}

func TestALogThatAnEarlierVersionFrozeComesRightAtTheFirstStart(t *testing.T) {
	for _, frozenFor := range []int{30, 3 * 24 * 60, 60 * 24 * 60} {
		t.Run(fmt.Sprint(frozenFor, " minutes"), func(t *testing.T) {
			s := stopwatchSite(t)
			s.waiting("A1", "Before")
			s.at(10)
			s.freeze(func() {
				s.clock.Set(minute(frozenFor - 10))
				s.commit(6)
				s.clock.Set(minute(frozenFor - 5))
				s.shows("transporting", s.clock.Now())
				s.clock.Set(minute(frozenFor))
			})
			same(t, "the log's time", s.Log.Now(), minute(frozenFor))
			same(t, "the last status", s.state("officer").unit("A4").Since, minute(frozenFor-5))
			s.shows("on_scene", s.clock.Now())
			s.staysWhole()
			// No time passed for the frozen timer, so it has all of its two hours left.
			s.risesAt(frozenFor + 120)
			same(t, "an override", s.send("officer", "level.set", data{"level": "green", "reason": "Drill", "until": minute(frozenFor + 150)}).Result, domain.Stored)
			s.staysWhole()
		})
	}
}

func TestARiseThatAnEarlierVersionFiredInTheSkippedYearKeepsItsPlace(t *testing.T) {
	s := stopwatchSite(t)
	s.commit(6)
	s.at(10)
	s.freeze(func() {
		s.shows("transporting", s.clock.Now())
		s.clock.Set(minute(30))
	})
	same(t, "the levels that were in force", s.levelsAt(-1, 5, 30), "[normal yellow yellow]")
	s.risesAt(120)
	s.staysWhole()
}

func TestALogThatAnEarlierVersionFrozeInACheckpointAloneComesRight(t *testing.T) {
	s := stopwatchSite(t)
	s.Log.CheckpointEvery(1000)
	s.commit(3)
	s.freeze(func() {
		s.tick()
		s.tick() // The first one's checkpoint is stored before this begins.
		s.clock.Set(minute(30))
	})
	same(t, "the log's time", s.Log.Now(), minute(30))
	s.shows("transporting", s.clock.Now())
	s.staysWhole()
}
