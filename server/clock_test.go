package server_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"
)

func TestAYearFastForOneCommitLeavesEveryTimerAsItWas(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		s.surge()
		s.at(10)
		s.beOut(oneYear)
		s.shows("transporting", s.own.Now())
		same(t, "while fast", s.standing()+" "+s.doubts(), asBegun+" [8760h0m0s] 8760h0m0s")
		s.beOut(0)
		same(t, "once right", s.standing()+" "+s.doubts(), asBegun+" [8760h0m0s -8760h0m0s] 0s")
		s.at(11)
		s.shows("on_scene", s.clock.Now())
		s.staysWhole()
		s.at(31)
		same(t, "the handoff expired", s.log("handoff.expired")[0].At, minute(30))
		s.risesAt(120)
		s.send("officer", "level.set", data{"level": "green", "reason": "Drill", "until": minute(150)})
		same(t, "held", s.view().Level.ID, "green")
		s.at(151)
		same(t, "after the hold", fmt.Sprint(s.view().Level.ID, s.view().Level.Since), fmt.Sprint("yellow", minute(150)))
		s.staysWhole()
	})
}

func TestWhatAFastClockStampedOverHoursAndRestartsComesRight(t *testing.T) {
	for _, out := range []time.Duration{5 * time.Hour, oneYear} {
		t.Run(out.String(), func(t *testing.T) {
			s := stopwatchSite(t)
			s.surge()
			s.at(10)
			s.beOut(out)
			for n := 20; n <= 100; n += 20 {
				s.at(n)
				s.shows("transporting", s.own.Now())
				s.at(n + 5)
				s.shows("on_scene", s.own.Now())
				s.staysWhole()
			}
			s.risesAt(120)
			s.at(180)
			s.shows("transporting", s.own.Now())
			s.at(190)
			s.send("dispatcher", "unit.status", data{"unit": "A5", "status": "transporting"})
			s.at(200)
			s.beOut(0)
			same(t, "a status dated by a right clock", s.state("officer").unit("A5").Since, minute(190))
			same(t, "the last status", s.state("officer").unit("A4").Since, minute(180))
			same(t, "red since", s.view().Level.Since, minute(120))
			same(t, "standing", s.standing(), "red, handoff cancelled, task closed true, loose {0 0 0}")
			s.shows("on_scene", s.clock.Now())
			s.staysWhole()
		})
	}
}

func TestAClockSetBackAnHourStopsNoTimerAndHidesNoStatus(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		s.surge()
		s.at(20)
		s.shows("transporting", s.clock.Now())
		s.beOut(-time.Hour)
		same(t, "standing", s.standing()+" "+s.doubts(), asBegun+" [-1h0m0s] 0s")
		s.shows("on_scene", s.own.Now())
		s.at(21)
		s.shows("transporting", s.clock.Now())
		s.staysWhole()
		s.at(31)
		same(t, "the handoff expired", s.log("handoff.expired")[0].At, minute(30-60))
		s.risesAt(120)
		s.staysWhole()
	})
}

func TestOffloadTimesAreRightAgainOnceASlowClockComesForward(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		s.surge()
		s.at(20)
		s.beOut(-time.Hour)
		s.at(25)
		s.send("A2", "patient.transferred", data{"patient": "PA2", "hospital": "H1"})
		s.at(40)
		byServer := s.record("patient.transferred", data{"patient": "PA1", "hospital": "H1"})
		byServer["at"] = s.own.Now()
		s.sync("A1", byServer)
		s.staysWhole()
		s.at(50)
		s.beOut(0)
		waits := map[string]string{}
		for _, p := range s.state("officer").Patients {
			if p.TransferredAt != nil {
				waits[p.ID] = fmt.Sprint(p.ArrivedAt.Sub(start), "-", p.TransferredAt.Sub(start))
			}
		}
		same(t, "waits", waits, "map[PA1:0s-40m0s PA2:0s-25m0s]")
		s.shows("transporting", s.clock.Now())
		s.risesAt(120)
		s.staysWhole()
	})
}

func TestAStartAYearFastComesRightWithTheClock(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		s.surge()
		s.at(10)
		s.shows("transporting", s.clock.Now())
		s.restart(func() { s.set(minute(10), oneYear) })
		same(t, "while fast", s.standing()+" "+s.doubts(), asBegun+" [8760h0m0s] 8760h0m0s")
		s.at(15)
		s.shows("on_scene", s.own.Now())
		s.restart(func() { s.set(minute(15), 0) })
		same(t, "once right", s.standing()+" "+s.doubts(), asBegun+" [8760h0m0s -8760h0m0s] 0s")
		s.at(16)
		s.shows("transporting", s.clock.Now())
		s.risesAt(120)
		s.staysWhole()
	})
}

func TestAStartFiveHoursFastPassesForDowntimeAndThenComesRight(t *testing.T) {
	s := stopwatchSite(t)
	s.surge()
	s.restart(func() { s.set(minute(1), 5*time.Hour) })
	same(t, "while fast", s.view().Level.ID+" "+s.doubts(), "red [5h0m0s] 5h0m0s")
	s.at(15)
	s.shows("transporting", s.own.Now())
	s.at(20)
	s.beOut(0)
	same(t, "once right", s.doubts(), "[5h0m0s -5h0m0s] 0s")
	same(t, "the levels that were in force", s.levelsAt(0, 1, 20), "[yellow red yellow]")
	same(t, "the status", s.state("officer").unit("A4").Since, minute(15))
	s.shows("on_scene", s.clock.Now())
	s.risesAt(120)
	s.staysWhole()
}

func TestAClockThatHasLostItsDateIsIgnored(t *testing.T) {
	s := stopwatchSite(t)
	s.surge()
	s.restart(func() { s.set(minute(1), time.Unix(0, 0).Sub(minute(1))) })
	same(t, "what the clock read", s.view().Clock.Ignored.Year(), 1970)
	s.at(10)
	same(t, "the log's time", s.Log.Now(), minute(10))
	s.shows("transporting", s.clock.Now())
	s.post("admin", "/keeping/clock", data{"now": s.clock.Now()}).fails(http.StatusConflict, "clock_disagrees")
	s.at(20)
	s.beOut(0)
	same(t, "once right", fmt.Sprint(s.standing(), s.doubts(), s.view().Clock.Ignored.IsZero()), asBegun+"[] 0strue")
	s.risesAt(120)
	s.staysWhole()
}

func TestTimersFireAtTheirOwnInstantsOverOrdinaryDowntime(t *testing.T) {
	onEitherClock(t, func(t *testing.T, s *clockSite) {
		s.surge()
		s.restart(func() { s.set(minute(45), 0) })
		same(t, "the handoff expired", s.log("handoff.expired")[0].At, minute(30))
		same(t, "after a short stop", s.doubts(), "[] 0s")
		s.restart(func() { s.set(minute(300), 0) })
		same(t, "red since", s.view().Level.Since, minute(120))
		same(t, "steps", len(s.log("clock.stepped")), 0)
		s.staysWhole()
	})
}

func TestOnlyAnAdminWhoseClockAgreesConfirmsTheServers(t *testing.T) {
	s := stopwatchSite(t)
	s.beOut(3 * time.Hour)
	s.fetch(s.token("admin"), "/metrics").shows("surgeline_clock_unconfirmed_seconds 10800", "surgeline_records_set_aside 0")
	s.post("admin", "/keeping/clock", data{"now": s.clock.Now()}).fails(http.StatusConflict, "clock_disagrees")
	s.post("admin", "/keeping/clock", data{"now": "noon"}).fails(http.StatusBadRequest, "invalid")
	s.post("officer", "/keeping/clock", data{"now": s.own.Now()}).fails(http.StatusForbidden, "not_permitted")
	s.restart(func() {})
	same(t, "until then", s.doubts(), "[3h0m0s] 3h0m0s")
	decoded[data](s.post("admin", "/keeping/clock", data{"now": s.own.Now().Add(time.Minute)}))
	same(t, "confirmed", s.doubts(), "[] 0s")
	same(t, "audited", len(s.audited("confirmed the server's clock")), 1)
	s.staysWhole()
}

func TestConfirmingAClockThatWasIgnoredHasTheLogFollowIt(t *testing.T) {
	s := stopwatchSite(t)
	s.beOut(oneYear)
	decoded[data](s.post("admin", "/keeping/clock", data{"now": s.own.Now()}))
	s.commit(6)
	s.at(10)
	s.beOut(0)
	same(t, "ignored", s.view().Clock.Ignored, minute(10))
	s.confirm()
	same(t, "the log's time", s.Log.Now(), minute(10))
	s.shows("transporting", s.clock.Now())
	s.risesAt(120)
	s.staysWhole()
}

func TestDowntimeAfterTheClockWasSetBackMovesNoRecord(t *testing.T) {
	for _, off := range []time.Duration{5 * time.Hour, 3 * oneDay} {
		t.Run(off.String(), func(t *testing.T) {
			s := stopwatchSite(t)
			s.restart(func() { s.set(start, -3*time.Minute) })
			s.at(60)
			s.shows("transporting", s.own.Now())
			s.restart(func() { s.set(minute(60).Add(off), s.out) })
			same(t, "the status", s.state("officer").unit("A4").Since, minute(57))
		})
	}
}

func TestASmallCorrectionOfAClockThatIsAYearFastFiresNoTimer(t *testing.T) {
	for _, by := range []time.Duration{30 * time.Second, time.Hour} {
		t.Run(by.String(), func(t *testing.T) {
			s := stopwatchSite(t)
			s.surge()
			s.restart(func() { s.set(minute(1), oneYear) })
			s.beOut(oneYear - by)
			same(t, "standing", s.standing(), asBegun)
			s.at(10)
			s.beOut(0)
			s.shows("transporting", s.clock.Now())
			same(t, "once right", s.standing(), asBegun)
			s.at(121)
			same(t, "two hours on", s.view().Level.ID, "red")
			s.staysWhole()
		})
	}
}

func TestFinishedThingsLeaveTheStateOnTimeAfterAFastClock(t *testing.T) {
	s := stopwatchSite(t)
	s.Log.CheckpointEvery(1000) // A checkpoint would also take them out.
	s.beOut(oneYear)
	s.beOut(0)
	s.finishCall("P1", 0)
	same(t, "patients", len(s.state("officer").Patients), 1)
	s.at(13 * 60)
	same(t, "half a day on", len(s.state("officer").Patients), 0)
}
