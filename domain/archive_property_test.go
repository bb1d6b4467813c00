package domain_test

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

var lives = flag.Int("lives", 4, "how many seeded lives of a county to run with and without an archive")

func TestACountyWithAnArchiveAnswersAsOneWithout(t *testing.T) {
	for seed := range *lives {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			w := newTwins(t, []string{"prince-georges", "el-dorado", "charles"}[seed%3], domain.Pace(20+seed%5*20))
			newLife(w, seed).live(30)
			if len(w.memoryArchive.volumes) == 0 || w.memoryArchive.read == 0 {
				t.Fatal("the archive was not used")
			}
			for _, entry := range w.whole.log {
				w.samePast(entry, officer)
			}
			w.sameView()
		})
	}
}

// life invents shifts of calls, some of whose records come days late, twice, wrongly timed or corrected.
type life struct {
	*twins
	*rand.Rand
	due   []post
	sent  []post
	calls int
	// untidy counties reuse their numbers and skip steps, and one of their units never clears.
	untidy bool
}

type post struct {
	arrives time.Time
	by      domain.Author
	record  domain.Record
}

var (
	lifeUnits = []string{"A1", "A2", "A3", "A4"}
	cad       = domain.Author{ID: "cad", Name: "CAD", Role: domain.Feed}
)

func newLife(w *twins, seed int) *life {
	return &life{twins: w, Rand: rand.New(rand.NewPCG(uint64(seed), 0)), untidy: seed%2 == 1}
}

func (l *life) oneIn(n int) bool             { return l.IntN(n) == 0 }
func (l *life) upTo(hours int) time.Duration { return time.Duration(l.IntN(hours*60)) * time.Minute }
func anyOf[T any](l *life, list ...T) T      { return list[l.IntN(len(list))] }

func member(n int) domain.Author {
	return domain.Author{ID: fmt.Sprint("member", n), Name: fmt.Sprint("Crew ", n), Role: domain.Crew}
}

func (l *life) post(by domain.Author, at time.Time, kind string, body data) {
	p := post{at, by, l.whole.record(kind, at, body)}
	switch {
	case l.oneIn(25):
		p.arrives = at.Add(l.upTo(120))
	case l.oneIn(300):
		p.record.At = anyOf(l, time.Unix(int64(l.IntN(1000)), 0).UTC(), at.Add(-l.upTo(200)), at.Add(l.upTo(200)))
	case l.oneIn(400):
		return
	case l.oneIn(200) && len(l.sent) > 0:
		p.record.ID, p.record.Kind = anyOf(l, l.sent...).record.ID, "no.such"
	}
	l.due = append(l.due, p)
}

func (l *life) live(shifts int) {
	for shift := range shifts {
		began := start.Add(time.Duration(shift) * 12 * time.Hour)
		l.shift(shift, began)
		slices.SortStableFunc(l.due, func(a, b post) int { return a.arrives.Compare(b.arrives) })
		for len(l.due) > 0 && l.due[0].arrives.Before(began.Add(12*time.Hour)) {
			p := l.due[0]
			l.due, l.sent = l.due[1:], append(l.sent, p)
			l.both(func(c *county) { c.wait(max(p.arrives.Sub(start), c.now.Sub(start)).Minutes()) })
			l.deliver(p.by, p.record)
		}
		l.sameView()
		from := start.Add(l.upTo(12 * (shift + 1)))
		l.sameFigures(from, from.Add(l.upTo(100)))
		l.samePast(anyOf(l, l.whole.log...), member(l.IntN(8)))
		if l.oneIn(3) {
			l.restart()
			l.sameView()
		}
	}
}

func (l *life) shift(n int, began time.Time) {
	for i, unit := range lifeUnits {
		by := member((i + n*3) % 8)
		l.post(by, began, "crew.signed_on", data{"unit": unit})
		for hour := 1; hour < 11; hour += 3 + l.IntN(4) {
			l.call(anyOf(l, by, crew(unit)), unit, began.Add(time.Duration(hour)*time.Hour+l.upTo(1)))
		}
		l.post(by, began.Add(11*time.Hour+59*time.Minute), "crew.signed_off", data{})
	}
	for range 6 {
		l.aside(began.Add(l.upTo(12)))
	}
	for range min(3, len(l.sent)) {
		l.correct(anyOf(l, l.sent...), began.Add(l.upTo(12)))
	}
	if l.oneIn(15) {
		change := domain.Roster{Units: []domain.RosterUnit{{ID: "A4",
			Type: anyOf(l, domain.ALS, domain.BLS, domain.Chase)}}}
		l.both(func(c *county) { _ = c.ChangeRoster(change, domain.Server, c.now); c.commit() })
	}
}

func (l *life) call(by domain.Author, unit string, at time.Time) {
	l.calls++
	call, patient, order := fmt.Sprint("C", l.calls), fmt.Sprint("P", l.calls), fmt.Sprint("S", l.calls)
	if l.oneIn(30) {
		call = fmt.Sprint("C", l.IntN(l.calls))
	} else if l.untidy {
		call = fmt.Sprint("C", l.calls%17)
	}
	// skips is whether a step goes unrecorded.
	skips := func() bool { return l.untidy && l.oneIn(6) }
	next := func(by domain.Author, kind string, body data) {
		at = at.Add(time.Duration(1+l.IntN(8)) * time.Minute)
		l.post(by, at, kind, body)
	}
	echoed := l.oneIn(4)
	status := func(status, hospital string) {
		body := data{"unit": unit, "status": status, "hospital": hospital, "incident": anyOf(l, call, call, "")}
		next(by, "unit.status", body)
		if echoed {
			l.post(cad, at.Add(time.Duration(l.IntN(12))*time.Minute), "unit.status", body)
		}
	}
	next(dispatcher, "incident.opened", data{"incident": call, "stations": anyOf(l, 0, 1),
		"pattern": anyOf(l, "BLS0", "ALS1"), "location": "Main Street"})
	next(dispatcher, "assignment.made", data{"assignment": order, "unit": unit, "incident": call})
	if l.oneIn(12) {
		next(dispatcher, "assignment.cancelled", data{"assignment": order})
		next(dispatcher, "incident.closed", data{"incident": call})
		return
	}
	next(by, "assignment.acknowledged", data{"assignment": order})
	if l.oneIn(10) {
		next(crew("E1"), "responder.departed",
			data{"unit": "E1", "incident": call, "for_incident": "X" + call, "acuity": 4})
		l.post(crew("E1"), at.Add(time.Minute), "unit.status", data{"unit": "E1", "status": "available"})
	}
	status("on_scene", "")
	next(by, "patient.added", data{"patient": patient, "unit": unit, "incident": call, "care": "bls"})
	status("at_hospital", "H1")
	next(by, "shortform.completed", data{"patient": patient, "form": data{"chief_complaint": "Fall"}})
	holder := by
	if taker := anyOf(l, "B1", "A1"); l.oneIn(8) && taker != unit {
		holder = crew(taker)
		next(by, "handoff.requested", terms("H"+patient, unit, taker, patient))
		next(officer, "handoff.decided", data{"handoff": "H" + patient, "approved": true})
		next(holder, "handoff.accepted", terms("H"+patient, unit, taker, patient))
	}
	if !skips() {
		next(holder, "patient.transferred", data{"patient": patient, "hospital": "H1"})
	}
	if neverClears := l.untidy && unit == "A2"; !neverClears && !skips() {
		status("available", "")
	}
	if !l.oneIn(5) {
		next(dispatcher, "incident.closed", data{"incident": call})
	}
	l.post(officer, at.Add(l.upTo(10)), "report.filed", data{"report": patient})
}

func (l *life) aside(at time.Time) {
	unit, on := anyOf(l, lifeUnits...), l.oneIn(2)
	kinds := []struct {
		kind string
		body data
	}{
		{"unit.located", data{"unit": unit, "lat": 38 + l.Float64(), "lon": -76.8}},
		{"unit.confirmed", data{"unit": unit}}, {"unit.checked", data{"unit": unit}},
		{"level.acknowledged", data{"unit": unit, "level": "I"}}, {"unit.paired", data{"unit": "A5", "with": unit}},
		{"unit.status", data{"unit": anyOf(l, unit, "A5"),
			"status": anyOf(l, "out_of_service", "available", "driver_only")}},
		{"unit.joined", data{"unit": anyOf(l, "S1", "A5"), "type": "bls", "station": "805", "source": "surge"}},
		{"assignment.made", data{"assignment": fmt.Sprint("T", at.Unix()), "unit": unit, "post": "North"}},
		{"hospital.diverted", data{"hospital": anyOf(l, "H1", "H9"), "on": on}},
		{"hospital.visited", data{"hospital": "H1", "present": on}},
		{"hospital.contacted", data{"hospital": "H1"}}, {"alert.declared", data{"on": on}},
		{"feed.noted", data{"expected": on}},
		{"station.reported", data{"station": "1", "officer": "Station officer", "officer_id": "7"}},
		{"station.withdrawn", data{"station": "1"}},
		{"level.set", data{"level": anyOf(l, l.whole.Plan().LevelIDs()...), "reason": "Test"}},
		{"level.reviewed", data{"level": l.whole.Plan().Levels[0].ID}},
		{"response.reported",
			data{"unit": unit, "incident": fmt.Sprint("C", l.IntN(l.calls+1)), "exception": "traffic"}},
		{"aid.recorded", data{"aid": fmt.Sprint("M", l.IntN(5)), "direction": "out", "agency": "North",
			"state": anyOf(l, "granted", "ended")}},
	}
	chosen := anyOf(l, kinds...)
	l.post(officer, at, chosen.kind, chosen.body)
	for _, task := range l.whole.Tasks() {
		if l.oneIn(20) {
			l.post(officer, at, "task.closed", data{"task": task.ID, "outcome": "done"})
		}
	}
	if ends := l.whole.looseEnds(domain.LooseQuery{Limit: 1000}); len(ends) > 0 && l.oneIn(3) {
		end := anyOf(l, ends...)
		if r, ok := l.whole.Settlement(end.Kind, end.Record, at); ok {
			r.ID = l.whole.record("", at, nil).ID
			l.due = append(l.due, post{at, officer, r})
		}
	}
	for _, p := range l.sent {
		if item := l.whole.inbox(p.record.ID); item != nil && item.Resolution == nil && l.oneIn(4) {
			l.post(officer, at, "record.resolved",
				data{"record": item.ID, "outcome": anyOf(l, "confirmed", "dismissed")})
		}
	}
}

func (l *life) correct(p post, at time.Time) {
	var body data
	_ = json.Unmarshal(p.record.Data, &body)
	again, _ := body["record"].(string)
	change := data{"record": cmp.Or(again, p.record.ID), "reason": "Test"}
	switch l.IntN(3) {
	case 0:
		change["void"] = !l.oneIn(4)
	case 1:
		change["at"] = p.record.At.Add(l.upTo(anyOf(l, 1, 1, 60)) * anyOf[time.Duration](l, 1, -1))
	default:
		body[anyOf(l, "incident", "patient")] = fmt.Sprint(anyOf(l, "C", "P"), l.IntN(l.calls))
		change["data"] = body
	}
	l.post(anyOf(l, officer, p.by), at, "record.amended", change)
}
