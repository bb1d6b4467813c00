package faults_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestAYearFastForOneCommitLeavesEveryTimerAsItWas(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		s.surge()
		s.at(10)
		s.setClockError(oneYear)
		s.shows("transporting", s.own.Now())
		Same(t, "while fast", s.summary()+" "+s.clockWarnings(), asBegun+" [8760h0m0s] 8760h0m0s")
		s.setClockError(0)
		Same(t, "once right", s.summary()+" "+s.clockWarnings(), asBegun+" [8760h0m0s -8760h0m0s] 0s")
		s.at(11)
		s.shows("on_scene", s.Clock.Now())
		s.checkRestart()
		s.at(31)
		Same(t, "the handoff expired", s.Logged("handoff.expired")[0].At, Minute(30))
		s.risesAt(120)
		s.Send("officer", "level.set", Data{"level": "green", "reason": "Drill", "until": Minute(150)})
		Same(t, "held", s.view().Level.ID, "green")
		s.at(151)
		Same(t, "after the hold", fmt.Sprint(s.view().Level.ID, s.view().Level.Since),
			fmt.Sprint("yellow", Minute(150)))
		s.checkRestart()
	})
}

func TestWhatAFastClockStampedOverHoursAndRestartsComesRight(t *testing.T) {
	for _, out := range []time.Duration{5 * time.Hour, oneYear} {
		t.Run(out.String(), func(t *testing.T) {
			s := stopwatchSite(t)
			s.surge()
			s.at(10)
			s.setClockError(out)
			for n := 20; n <= 100; n += 20 {
				s.at(n)
				s.shows("transporting", s.own.Now())
				s.at(n + 5)
				s.shows("on_scene", s.own.Now())
				s.checkRestart()
			}
			s.risesAt(120)
			s.at(180)
			s.shows("transporting", s.own.Now())
			s.at(190)
			s.Send("dispatcher", "unit.status", Data{"unit": "A5", "status": "transporting"})
			s.at(200)
			s.setClockError(0)
			Same(t, "a status dated by a right clock", s.State("officer").Unit("A5").Since, Minute(190))
			Same(t, "the last status", s.State("officer").Unit("A4").Since, Minute(180))
			Same(t, "red since", s.view().Level.Since, Minute(120))
			Same(t, "standing", s.summary(), "red, handoff cancelled, task closed true, loose {0 0 0}")
			s.shows("on_scene", s.Clock.Now())
			s.checkRestart()
		})
	}
}

func TestAClockSetBackAnHourStopsNoTimerAndHidesNoStatus(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		s.surge()
		s.at(20)
		s.shows("transporting", s.Clock.Now())
		s.setClockError(-time.Hour)
		Same(t, "standing", s.summary()+" "+s.clockWarnings(), asBegun+" [-1h0m0s] 0s")
		s.shows("on_scene", s.own.Now())
		s.at(21)
		s.shows("transporting", s.Clock.Now())
		s.checkRestart()
		s.at(31)
		Same(t, "the handoff expired", s.Logged("handoff.expired")[0].At, Minute(30-60))
		s.risesAt(120)
		s.checkRestart()
	})
}

func TestOffloadTimesAreRightAgainOnceASlowClockComesForward(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		s.surge()
		s.at(20)
		s.setClockError(-time.Hour)
		s.at(25)
		s.Send("A2", "patient.transferred", Data{"patient": "PA2", "hospital": "H1"})
		s.at(40)
		byServer := s.Record("patient.transferred", Data{"patient": "PA1", "hospital": "H1"})
		byServer["at"] = s.own.Now()
		s.Sync("A1", byServer)
		s.checkRestart()
		s.at(50)
		s.setClockError(0)
		waits := map[string]string{}
		for _, p := range s.State("officer").Patients {
			if p.TransferredAt != nil {
				waits[p.ID] = fmt.Sprint(p.ArrivedAt.Sub(Start), "-", p.TransferredAt.Sub(Start))
			}
		}
		Same(t, "waits", waits, "map[PA1:0s-40m0s PA2:0s-25m0s]")
		s.shows("transporting", s.Clock.Now())
		s.risesAt(120)
		s.checkRestart()
	})
}

func TestAStartAYearFastComesRightWithTheClock(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		s.surge()
		s.at(10)
		s.shows("transporting", s.Clock.Now())
		s.restart(func() { s.set(Minute(10), oneYear) })
		Same(t, "while fast", s.summary()+" "+s.clockWarnings(), asBegun+" [8760h0m0s] 8760h0m0s")
		s.at(15)
		s.shows("on_scene", s.own.Now())
		s.restart(func() { s.set(Minute(15), 0) })
		Same(t, "once right", s.summary()+" "+s.clockWarnings(), asBegun+" [8760h0m0s -8760h0m0s] 0s")
		s.at(16)
		s.shows("transporting", s.Clock.Now())
		s.risesAt(120)
		s.checkRestart()
	})
}

func TestAStartFiveHoursFastPassesForDowntimeAndThenComesRight(t *testing.T) {
	s := stopwatchSite(t)
	s.surge()
	s.restart(func() { s.set(Minute(1), 5*time.Hour) })
	Same(t, "while fast", s.view().Level.ID+" "+s.clockWarnings(), "red [5h0m0s] 5h0m0s")
	s.at(15)
	s.shows("transporting", s.own.Now())
	s.at(20)
	s.setClockError(0)
	Same(t, "once right", s.clockWarnings(), "[5h0m0s -5h0m0s] 0s")
	Same(t, "the levels that were in force", s.levelsAt(0, 1, 20), "[yellow red yellow]")
	Same(t, "the status", s.State("officer").Unit("A4").Since, Minute(15))
	s.shows("on_scene", s.Clock.Now())
	s.risesAt(120)
	s.checkRestart()
}

func TestAClockThatHasLostItsDateIsIgnored(t *testing.T) {
	s := stopwatchSite(t)
	s.surge()
	s.restart(func() { s.set(Minute(1), time.Unix(0, 0).Sub(Minute(1))) })
	Same(t, "what the clock read", s.view().Clock.Ignored.Year(), 1970)
	s.at(10)
	Same(t, "the log's time", s.Log.Now(), Minute(10))
	s.shows("transporting", s.Clock.Now())
	s.Post("admin", "/keeping/clock", Data{"now": s.Clock.Now()}).Fails(http.StatusConflict, "clock_disagrees")
	s.at(20)
	s.setClockError(0)
	Same(t, "once right", fmt.Sprint(s.summary(), s.clockWarnings(), s.view().Clock.Ignored.IsZero()),
		asBegun+"[] 0strue")
	s.risesAt(120)
	s.checkRestart()
}

func TestTimersFireAtTheirOwnInstantsOverOrdinaryDowntime(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		s.surge()
		s.restart(func() { s.set(Minute(45), 0) })
		Same(t, "the handoff expired", s.Logged("handoff.expired")[0].At, Minute(30))
		Same(t, "after a short stop", s.clockWarnings(), "[] 0s")
		s.restart(func() { s.set(Minute(300), 0) })
		Same(t, "red since", s.view().Level.Since, Minute(120))
		Same(t, "steps", len(s.Logged("clock.stepped")), 0)
		s.checkRestart()
	})
}

func TestOnlyAnAdminWhoseClockAgreesConfirmsTheServers(t *testing.T) {
	s := stopwatchSite(t)
	s.setClockError(3 * time.Hour)
	s.Fetch(s.Token("admin"), "/metrics").Shows("surgeline_clock_unconfirmed_seconds 10800",
		"surgeline_records_set_aside 0")
	s.Post("admin", "/keeping/clock", Data{"now": s.Clock.Now()}).Fails(http.StatusConflict, "clock_disagrees")
	s.Post("admin", "/keeping/clock", Data{"now": "noon"}).Fails(http.StatusBadRequest, "invalid")
	s.Post("officer", "/keeping/clock", Data{"now": s.own.Now()}).Fails(http.StatusForbidden, "not_permitted")
	s.restart(func() {})
	Same(t, "until then", s.clockWarnings(), "[3h0m0s] 3h0m0s")
	Decoded[Data](s.Post("admin", "/keeping/clock", Data{"now": s.own.Now().Add(time.Minute)}))
	Same(t, "confirmed", s.clockWarnings(), "[] 0s")
	Same(t, "audited", len(s.Audited("confirmed the server's clock")), 1)
	s.checkRestart()
}

func TestConfirmingAClockThatWasIgnoredHasTheLogFollowIt(t *testing.T) {
	s := stopwatchSite(t)
	s.setClockError(oneYear)
	Decoded[Data](s.Post("admin", "/keeping/clock", Data{"now": s.own.Now()}))
	s.CommitUnits(6)
	s.at(10)
	s.setClockError(0)
	Same(t, "ignored", s.view().Clock.Ignored, Minute(10))
	s.confirm()
	Same(t, "the log's time", s.Log.Now(), Minute(10))
	s.shows("transporting", s.Clock.Now())
	s.risesAt(120)
	s.checkRestart()
}

func TestDowntimeAfterTheClockWasSetBackMovesNoRecord(t *testing.T) {
	for _, off := range []time.Duration{5 * time.Hour, 3 * oneDay} {
		t.Run(off.String(), func(t *testing.T) {
			s := stopwatchSite(t)
			s.restart(func() { s.set(Start, -3*time.Minute) })
			s.at(60)
			s.shows("transporting", s.own.Now())
			s.restart(func() { s.set(Minute(60).Add(off), s.out) })
			Same(t, "the status", s.State("officer").Unit("A4").Since, Minute(57))
		})
	}
}

func TestASmallCorrectionOfAClockThatIsAYearFastFiresNoTimer(t *testing.T) {
	for _, by := range []time.Duration{30 * time.Second, time.Hour} {
		t.Run(by.String(), func(t *testing.T) {
			s := stopwatchSite(t)
			s.surge()
			s.restart(func() { s.set(Minute(1), oneYear) })
			s.setClockError(oneYear - by)
			Same(t, "standing", s.summary(), asBegun)
			s.at(10)
			s.setClockError(0)
			s.shows("transporting", s.Clock.Now())
			Same(t, "once right", s.summary(), asBegun)
			s.at(121)
			Same(t, "two hours on", s.view().Level.ID, "red")
			s.checkRestart()
		})
	}
}

func TestFinishedThingsLeaveTheStateOnTimeAfterAFastClock(t *testing.T) {
	s := stopwatchSite(t)
	s.Log.CheckpointEvery(1000) // A checkpoint would also take them out.
	s.setClockError(oneYear)
	s.setClockError(0)
	s.finishCall("P1", 0)
	Same(t, "patients", len(s.State("officer").Patients), 1)
	s.at(13 * 60)
	Same(t, "half a day on", len(s.State("officer").Patients), 0)
}

func TestTheForecastLearnsAgainOnceAFastClockIsSetRight(t *testing.T) {
	s := stopwatchSite(t)
	s.finishCall("P1", 0)
	s.setClockError(oneYear)
	Same(t, "jobs while fast", Decoded[ForecastReply](s.Get("officer", "/forecast")).LearntFrom, 0)
	s.setClockError(0)
	s.at(60)
	Same(t, "jobs once right", Decoded[ForecastReply](s.Get("officer", "/forecast")).LearntFrom, 1)
}
