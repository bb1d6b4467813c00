package domain_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func TestALateRecordNeverOverwritesANewerStatus(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.wait(30)
	c.status("A1", "on_scene")
	c.late(10, crew("A1"), "unit.status", data{"unit": "A1", "status": "available"})
	same(t, "status", fmt.Sprint(c.Unit("A1").Status, " ", c.Unit("A1").Since), fmt.Sprint("on_scene ", minute(30)))
}

func TestAFutureTimeIsOrderedAtItsReceiptAndNeverPinsAStatus(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.flagged(c.late(2, crew("A1"), "unit.status", data{"unit": "A1", "status": "dispatched"}))
	c.flagged(c.deliver(crew("A1"), c.record("unit.status", start.AddDate(400, 0, 0), data{"unit": "A1", "status": "on_scene"})), domain.ClockDoubtful)
	same(t, "since", c.Unit("A1").Since, start)
	c.wait(1)
	c.status("A1", "available")
	same(t, "status", c.Unit("A1").Status, domain.Available)
	c.flagged(c.deliver(crew("A1"), c.record("unit.status", time.Unix(60, 0), data{"unit": "A1", "status": "on_scene"})), domain.ClockDoubtful)
}

func TestACrewSpeaksForTheUnitThatItWasSignedOnToAtTheTime(t *testing.T) {
	c := newCounty(t, "prince-georges")
	member := domain.Author{ID: "member", Name: "Crew 1", Role: domain.Crew}
	report := func(at float64, unit string) domain.Entry {
		return c.late(at, member, "unit.status", data{"unit": unit, "status": "en_route"})
	}
	c.wait(60)
	c.late(10, member, "crew.signed_on", data{"unit": "A1"})
	c.late(30, member, "crew.signed_on", data{"unit": "A2"})
	c.late(50, member, "crew.signed_off", data{})
	c.flagged(report(20, "A1"))
	c.flagged(report(40, "A2"))
	for at, unit := range map[float64]string{5: "A1", 20: "A2", 40: "A1", 55: "A2"} {
		c.turnedDown(report(at, unit), domain.Review, domain.NotPermitted)
	}
}

func TestSigningOnOpensOnlyThePatientsThatTheUnitHasThen(t *testing.T) {
	c := inSurge(t)
	c.waiting("A1")
	c.addPatient("A1", "still here", "bls")
	c.wait(30)
	c.fact(crew("A1"), "patient.transferred", data{"patient": "PA1", "hospital": "H1"})
	c.wait(60)
	relief := domain.Author{ID: "relief", Name: "Crew 2", Role: domain.Crew}
	c.late(-60, relief, "crew.signed_on", data{"unit": "A1"})
	same(t, "a patient from before, with a backdated sign-on", c.mayRead(relief, "PA1"), false)
	same(t, "a patient on board", c.mayRead(relief, "still here"), true)
	for reader, want := range map[domain.Author]bool{officer: true, nurse: true, chief: false, dispatcher: false, crew("A2"): false} {
		same(t, reader.Name, c.mayRead(reader, "PA1"), want)
	}
}

func TestACallIsPendingUntilATransportUnitHasIt(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.fact(dispatcher, "incident.opened", data{"incident": "C1"})
	c.fact(dispatcher, "incident.opened", data{"incident": "standby", "needs_transport": false})
	pending := func(step string, want int) {
		t.Helper()
		same(t, "pending after "+step, c.Measures(c.now).Pending, want)
	}
	c.status("E1", "dispatched", "incident", "C1")
	pending("an engine is sent", 1)
	c.status("A1", "dispatched", "incident", "C1")
	pending("an ambulance is sent", 0)
	c.status("A1", "en_route", "incident", "elsewhere")
	pending("it is sent elsewhere", 1)
	c.assign("S1", "A2", "C1")
	c.fact(dispatcher, "assignment.cancelled", data{"assignment": "S1"})
	pending("an assignment is cancelled", 1)
	same(t, "the cancelled unit", c.Unit("A2").Status, domain.Available)
	c.assign("S2", "A2", "C1")
	c.status("A2", "out_of_service", "reason", "mechanical")
	pending("a breakdown on the way", 1)
	c.assign("S3", "A3", "C1")
	c.status("A3", "on_scene")
	c.status("A3", "dispatched", "incident", "elsewhere")
	pending("it is sent on after arriving", 0)
	c.fact(dispatcher, "incident.closed", data{"incident": "C1"})
	c.wait(600)
	c.fact(dispatcher, "incident.opened", data{"incident": "C1"})
	pending("its number is used for a new call", 1)
}

func TestASecondAssignmentShowsBesideTheFirstAndResetsNothing(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.assign("S1", "A1", "C1")
	c.status("A1", "on_scene")
	c.assign("S2", "A1", "C2")
	same(t, "status", fmt.Sprint(c.Unit("A1").Status, " ", c.Unit("A1").Incident, " ", len(c.Unit("A1").Assignments)), "on_scene C1 2")
	c.turnedDown(c.send(crew("A2"), "assignment.acknowledged", data{"assignment": "S2"}), domain.Review, domain.NotPermitted)
	c.fact(crew("A1"), "assignment.acknowledged", data{"assignment": "S2"})
	c.status("A1", "available")
	same(t, "left open", fmt.Sprint(len(c.Unit("A1").Assignments), " ", c.Unit("A1").Assignment.AcknowledgedAt), fmt.Sprint("1 ", start))
	c.status("A1", "en_route")
	same(t, "the call that it goes to", c.Unit("A1").Incident, "C2")
}

func TestL2AnOfficerMayNotReviewBelowWhatTheFiguresSupport(t *testing.T) {
	c := newCounty(t, "prince-georges")
	for n := 1; n <= 10; n++ {
		c.status(fmt.Sprint("A", n), "dispatched")
	}
	c.status("A1", "available")
	same(t, "level", c.LevelView().Explanation, "Level II since 09:00: 9 of 12 committed (75%). The figures support Level I; review at 10:00.")
	same(t, "warning", c.LevelView().Warnings, "[12 transport units in service, fewer than the plan's 59.]")
	c.turnedDown(c.send(officer, "level.reviewed", data{"level": "normal"}), domain.Refused, domain.LevelTooLow)
	c.turnedDown(c.send(officer, "level.reviewed", data{"level": "III"}), domain.Refused, domain.Invalid)
	c.turnedDown(c.send(chief, "level.reviewed", data{"level": "I"}), domain.Review, domain.NotPermitted)
	c.fact(officer, "level.reviewed", data{"level": "I"})
	same(t, "level", c.Level(), "I")
}

func TestL6MercedSurgesTwoMinutesIntoAHeldCallAndEndsAfterFifteenQuietOnes(t *testing.T) {
	c := newCounty(t, "merced")
	c.fact(dispatcher, "incident.opened", data{"incident": "unreadable", "determinant": "A"})
	c.wait(10)
	c.fact(dispatcher, "incident.opened", data{"incident": "C1", "determinant": "26O02"})
	c.wait(20)
	same(t, "since", fmt.Sprint(c.Level(), " ", c.LevelView().Since), fmt.Sprint("surge ", minute(12)))
	c.assign("S", "A1", "C1")
	c.wait(100)
	same(t, "since", fmt.Sprint(c.Level(), " ", c.LevelView().Since), fmt.Sprint("normal ", minute(35)))
}

func TestARecordThatIsNotWellFormedNamesItsCause(t *testing.T) {
	const head = `{"id":"01941f29-7c00-7000-8000-3f6a1c2b9d10","at":"2026-01-05T14:00:00Z",`
	for raw, want := range map[string]string{
		`7`:                          "A record must be an object with an id, a kind, a time and data.",
		`{"id":7}`:                   "The record's id is missing or is not a UUID.",
		head + `"kind":"unit.flew"}`: `This server does not know the kind of record "unit.flew".`,
		head + `"kind":"unit.status","at":"noon"}`:                                                             "The record's time (at) is missing or is not like 2026-01-05T14:03:00Z.",
		head + `"kind":"unit.status","data":null}`:                                                             "The record's data is missing or is not an object.",
		head + `"kind":"unit.status","data":{"unit":5}}`:                                                       "unit should be text.",
		head + `"kind":"unit.status","data":{"unit":"Z9","status":"on_scene"}}`:                                "Z9 is not on the roster.",
		head + `"kind":"level.set","data":{"level":"2","reason":"Storm","until":"9999-12-31T23:00:00-05:00"}}`: "until is not a real time.",
		head + `"kind":"handoff.decided","data":{"handoff":"X"}}`:                                              "approved is missing. It should be true or false.",
	} {
		entry := newCounty(t, "charles").Admit(domain.Read([]byte(raw)), officer, start.Add(time.Minute))
		same(t, raw, entry.Verdict, domain.Verdict{Result: domain.Review, Code: domain.Invalid, Message: want})
	}
}
