package domain_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

const day = 24 * 60

// neglected has one loose end of each sort in the making: a patient, the clear that left them behind, and their call.
func neglected(t *testing.T, planName string) *county {
	c := newCounty(t, planName)
	c.fact(dispatcher, "incident.opened", data{"incident": "CA1"})
	c.status("A1", "on_scene", "incident", "CA1")
	c.wait(1)
	c.waiting("A1")
	c.wait(30)
	c.flagged(c.status("A1", "available"), domain.ClearedWithPatient)
	return c
}

func TestWhatIsLeftForADayLeavesTheViewForAListAndCanBeSettled(t *testing.T) {
	c := neglected(t, "prince-georges")
	c.wait(30 + day - 1)
	same(t, "just short of a day", []any{c.LooseCounts(), c.Unit("A1").Patients, len(c.openInbox())},
		[]any{domain.LooseCounts{}, "[PA1]", 1})
	c.wait(30 + day)
	same(t, "after a day", c.shown["loose_ends/"].Value, domain.LooseCounts{Patients: 1, Calls: 1, Inbox: 1})
	same(t, "in view", []any{shown[domain.PatientView](c, "patients", "PA1"),
		shown[domain.UnitView](c, "units", "A1").Patients, c.openInbox()}, "[<nil> [] []]")
	var titles []string
	for _, end := range c.looseEnds(domain.LooseQuery{Limit: 1}) {
		titles = append(titles, end.Title)
	}
	same(t, "the list", strings.Join(titles, "; "), "A1: available; A1's patient from call CA1; Call CA1")

	c.settleAll()
	same(t, "once settled", []any{c.LooseCounts(), c.shown["inbox_total/"].Value}, []any{domain.LooseCounts{}, 0})
	same(t, "no transfer is made up", c.Patient("PA1").TransferredAt, "<nil>")
	same(t, "an officer can still read the form", c.mayRead(officer, "PA1"), true)
}

func TestALateTransferSettlesALoosePatient(t *testing.T) {
	c := neglected(t, "prince-georges")
	c.wait(3 * day)
	c.flagged(c.late(25, crew("A1"), "patient.transferred", data{"patient": "PA1", "hospital": "H1"}))
	same(t, "loose ends", c.LooseCounts(), domain.LooseCounts{Calls: 1})
}

func TestThePlanSaysHowLongThingsStay(t *testing.T) {
	c := neglected(t, "name: Test\ntime_zone: UTC\nloose_after: 2h\n"+
		"levels: [{id: a}, {id: b, when_any: [{measure: pending, at_least: 9}]}]")
	c.wait(30 + 120)
	same(t, "loose ends", c.LooseCounts(), domain.LooseCounts{Patients: 1, Calls: 1, Inbox: 1})
}

func TestWhatMayStillBeLiveNeverAgesOut(t *testing.T) {
	c := newCounty(t, "name: Test\ntime_zone: UTC\n"+
		"levels: [{id: a}, {id: b, when_any: [{measure: largest_incident_stations, at_least: 5}]}]")
	c.waiting("A1")
	c.fact(dispatcher, "incident.opened", data{"incident": "Pending"})
	c.fact(dispatcher, "incident.opened", data{"incident": "Large", "stations": 5, "needs_transport": false})
	c.fact(dispatcher, "incident.opened", data{"incident": "Small", "stations": 2, "needs_transport": false})
	c.wait(60 * day)
	same(t, "loose ends", c.LooseCounts(), domain.LooseCounts{Calls: 1})
	same(t, "the patient at the hospital", c.hospital("H1").Waiting, 1)
	same(t, "the pending call", shown[domain.IncidentView](c, "incidents", "Pending").Pending, true)
	same(t, "the call that holds the level",
		[]any{c.Level(), shown[domain.IncidentView](c, "incidents", "Large") != nil}, "[b true]")
}

func TestARecordThatComesLateHasItsWholeDayInView(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.wait(10 * day)
	c.late(1, crew("A1"), "patient.added", data{"patient": "P", "unit": "A1", "care": "bls"})
	c.late(2, crew("A1"), "unit.status", data{"unit": "A1", "status": "at_hospital", "hospital": "H1"})
	c.late(3, crew("A1"), "unit.status", data{"unit": "A1", "status": "available"})
	c.wait(11*day - 1)
	same(t, "in view", []any{c.LooseCounts(), len(c.openInbox())}, []any{domain.LooseCounts{}, 1})
}

func TestALaterCrewOfTheUnitCannotReadALoosePatient(t *testing.T) {
	c := neglected(t, "prince-georges")
	c.wait(5 * day)
	c.fact(member(1), "crew.signed_on", data{"unit": "A1"})
	same(t, "may read", c.mayRead(member(1), "PA1"), false)
}

func TestNeglectDoesNotPileUpInMemory(t *testing.T) {
	w := newTwins(t, "prince-georges", 100)
	var held []int
	for n := range 360 {
		call, patient := fmt.Sprint("C", n%6), fmt.Sprint("P", n)
		for i, r := range []struct {
			by   domain.Author
			kind string
			data data
		}{
			{dispatcher, "incident.opened", data{"incident": call}},
			{dispatcher, "assignment.made", data{"assignment": patient, "unit": "A1", "incident": call}},
			{crew("A1"), "unit.status", data{"unit": "A1", "status": "en_route"}},
			{crew("A1"), "patient.added", data{"patient": patient, "unit": "A1", "incident": call, "care": "bls"}},
			{crew("A1"), "unit.status", data{"unit": "A1", "status": "at_hospital", "hospital": "H1"}},
			{crew("A1"), "unit.located", data{"unit": "A1", "lat": 38.9, "lon": -76.8}},
			{crew("A1"), "patient.transferred", data{"patient": patient, "hospital": "H1"}},
			{crew("A1"), "no.such", data{}},
		} {
			// The unit never reports available, no call is closed, and one patient in ten is never transferred.
			if r.kind != "patient.transferred" || n%10 > 0 {
				w.both(func(c *county) { c.wait(float64(n*240 + i*11)) })
				w.deliver(r.by, w.whole.record(r.kind, w.whole.now, r.data))
			}
		}
		held = append(held, w.lean.InMemory())
	}
	w.sameView()
	w.sameFigures(start, w.whole.now)
	if early, late := slices.Max(held[:60]), slices.Max(held[300:]); late > early*5/4 {
		t.Errorf("memory held %d records in the first ten days, and %d in the last", early, late)
	}
	loose := w.lean.LooseCounts()
	same(t, "loose ends", []any{loose.Patients, loose.Calls, len(w.lean.looseEnds(domain.LooseQuery{}))},
		[]any{36, 354, loose.Patients + loose.Calls + loose.Inbox})
}
