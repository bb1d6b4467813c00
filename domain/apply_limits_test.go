package domain_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func TestPastEachLimitARecordIsKeptForReviewAndOthersCanStillWrite(t *testing.T) {
	patient := func(n int) data { return data{"patient": fmt.Sprint("P", n), "unit": "A1", "care": "bls"} }
	for name, test := range map[string]struct {
		limit     int
		by, other domain.Author
		kind      string
		body      func(n int, first string) data
	}{
		"amendments": {200, crew("A1"), officer, "record.amended", func(n int, first string) data {
			return data{"record": first, "reason": "Slip",
				"data": data{"unit": "A1", "status": "on_scene", "incident": fmt.Sprint("C", n)}}
		}},
		"updates": {1000, cad, dispatcher, "incident.updated",
			func(n int, _ string) data { return data{"incident": "C1", "stations": n} }},
		"patients": {100, crew("A1"), chief, "patient.added", func(n int, _ string) data { return patient(n) }},
		"forms": {200, crew("A1"), officer, "shortform.completed", func(int, string) data {
			return data{"patient": "P", "form": data{"chief_complaint": "Fall"}}
		}},
		"acknowledgements": {200, crew("A1"), dispatcher, "assignment.acknowledged",
			func(int, string) data { return data{"assignment": "S"} }},
		"handoffs of one patient": {200, crew("A1"), domain.Author{ID: "partner", Role: domain.Crew, Unit: "A1"},
			"handoff.given", func(n int, _ string) data { return terms(fmt.Sprint("X", n), "A1", "A2", "P") }},
		"acceptances": {200, crew("A2"), domain.Author{ID: "partner", Role: domain.Crew, Unit: "A2"},
			"handoff.accepted", func(int, string) data { return terms("X", "A1", "A2", "P") }},
		"filings": {200, crew("A1"), officer, "report.filed",
			func(int, string) data { return data{"report": "P"} }},
		"mileage": {1000, crew("A1"), dispatcher, "response.reported", func(n int, _ string) data {
			return data{"unit": "A1", "incident": fmt.Sprint("C", n), "miles": 1}
		}},
	} {
		t.Run(name, func(t *testing.T) {
			c := newCounty(t, "prince-georges")
			first := c.status("A1", "on_scene").ID
			for n := range test.limit {
				if e := c.send(test.by, test.kind, test.body(n, first)); e.Result != domain.Stored {
					t.Fatalf("record %d: %+v", n+1, e.Verdict)
				}
			}
			past := c.send(test.by, test.kind, test.body(test.limit, first))
			c.turnedDown(past, domain.Review, domain.Invalid)
			same(t, "it names the limit", strings.Contains(past.Message, fmt.Sprint(test.limit)), true)
			same(t, "it is kept whole, and listed", []any{past.HasText, c.inbox(past.ID) != nil}, "[true true]")
			same(t, "someone else's", c.send(test.other, test.kind, test.body(test.limit+1, first)).Result,
				domain.Stored)
		})
	}
}

func TestACallCanBeClosedAfterTooManyUpdates(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.fact(cad, "incident.opened", data{"incident": "C1"})
	for range 1001 {
		c.send(cad, "incident.updated", data{"incident": "C1"})
	}
	c.fact(cad, "incident.closed", data{"incident": "C1"})
	same(t, "pending", c.firstCall().Pending, false)
}

func TestHospitalsThatTheRosterLacksCannotFillTheView(t *testing.T) {
	c := newCounty(t, "prince-georges")
	for n := range 300 {
		c.wait(float64(n))
		c.status("A1", "at_hospital", "hospital", fmt.Sprint("X", n))
	}
	same(t, "hospitals", []any{len(views(c, true, "hospitals")), len(c.hospital("X299").Units)}, []any{2 + 50 + 1, 1})
}

// Allocations stand in for time here, as every step that is folded again makes one.
func TestAStatusCostsTheSameHoweverManyCameBefore(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	statuses := []string{"en_route", "on_scene", "transporting", "at_hospital", "available"}
	for name, at := range map[string]func(n int) float64{
		"with a stuck clock": func(int) float64 { return 5 },
		"newest first":       func(n int) float64 { return float64(5000 - n) },
		"in no order":        func(int) float64 { return random.Float64() * 5000 },
	} {
		c, n := newCounty(t, "prince-georges"), 0
		c.wait(5000)
		send := func() {
			n++
			r := c.record("unit.status", minute(at(n)), data{"unit": "A1", "status": statuses[n%5]})
			r.ID = fmt.Sprintf("%08x%s", random.Uint32(), r.ID[8:])
			c.deliver([]domain.Author{crew("A1"), crew("A1"), cad}[n%3], r)
		}
		testing.AllocsPerRun(200, send)
		early := testing.AllocsPerRun(200, send)
		testing.AllocsPerRun(2400, send)
		if late := testing.AllocsPerRun(200, send); late > 1.5*early {
			t.Errorf("%s, a status makes %.0f allocations after 200, and %.0f after 2,800", name, early, late)
		}
	}
}

func TestACrewThatComesBackAfterWeeksRecallsOnlyItsOwnCalls(t *testing.T) {
	w := newTwins(t, "prince-georges", 300)
	var backlog []domain.Record
	for n := range 21 * 3 {
		for i, status := range []string{"en_route", "at_hospital", "available"} {
			w.both(func(c *county) { c.wait(float64(n*480 + i*30)) })
			for unit := 1; unit <= 12; unit++ {
				body := data{"unit": fmt.Sprint("A", unit), "status": status, "incident": fmt.Sprint("C", n, "-", unit)}
				w.deliver(cad, w.whole.record("unit.status", w.whole.now, body))
				if unit == 1 {
					backlog = append(backlog, w.whole.record("unit.status", w.whole.now.Add(-time.Minute), body))
				}
			}
		}
	}
	w.memoryArchive.read = 0
	for _, r := range backlog {
		w.deliver(crew("A1"), r)
	}
	if w.memoryArchive.read == 0 || w.memoryArchive.read > 2*len(backlog) {
		t.Errorf("%d late records recalled %d", len(backlog), w.memoryArchive.read)
	}
	w.sameView()
	w.sameFigures(start, w.whole.now)
}
