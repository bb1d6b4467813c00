package domain_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

type data = map[string]any

// tester is what both testing.T and rapid.T offer.
type tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

var (
	start      = time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC)
	officer    = domain.Author{ID: "officer", Name: "Duty officer", Role: domain.Officer}
	chief      = domain.Author{ID: "chief", Name: "Battalion chief", Role: domain.Chief}
	dispatcher = domain.Author{ID: "dispatcher", Name: "Dispatcher", Role: domain.Dispatcher}
	nurse      = domain.Author{ID: "nurse", Name: "Charge nurse", Role: domain.Hospital, Hospital: "H1"}
)

func crew(unit string) domain.Author {
	return domain.Author{ID: "crew-" + unit, Name: "Crew of " + unit, Role: domain.Crew, Unit: unit}
}

func minute(n float64) time.Time { return start.Add(time.Duration(n * float64(time.Minute))) }

// county has ambulances A1 to A12, engine E1, bus B1, and hospitals H1 and H2.
type county struct {
	*domain.State
	t     tester
	now   time.Time
	ids   int
	log   []domain.Entry
	shown map[string]domain.Item
}

func newCounty(t tester, planName string) *county {
	t.Helper()
	p, err := plan.Builtin(planName)
	if strings.Contains(planName, "\n") {
		p, err = plan.Parse("test.yaml", []byte(planName))
	}
	if err != nil {
		t.Fatalf("%v", err)
	}
	c := &county{State: domain.NewState(), t: t, now: start, shown: map[string]domain.Item{}}
	roster := domain.Roster{
		Units:     []domain.RosterUnit{{ID: "E1", Type: domain.Engine}, {ID: "B1", Type: domain.Bus}},
		Hospitals: []domain.RosterHospital{{ID: "H1", Name: "Riverside"}, {ID: "H2", Name: "Hillcrest"}},
	}
	for n := 1; n <= 12; n++ {
		roster.Units = append(roster.Units, domain.RosterUnit{ID: fmt.Sprint("A", n), Type: domain.BLS})
	}
	c.Activate(p, domain.Server, start)
	if err := c.ChangeRoster(roster, domain.Server, start); err != nil {
		t.Fatalf("%v", err)
	}
	c.commit()
	return c
}

// inSurge is Prince George's, held at Level I all day.
func inSurge(t tester) *county {
	c := newCounty(t, "prince-georges")
	c.fact(officer, "level.set", data{"level": "I", "reason": "Test", "until": minute(24 * 60)})
	return c
}

func (c *county) commit() {
	c.Judge(c.now)
	c.log = append(c.log, c.TakeEntries()...)
	for _, item := range c.TakeItems() {
		c.shown[item.Section+"/"+item.ID] = item
	}
}

// wait moves the clock to a minute, firing timers on the way.
func (c *county) wait(until float64) {
	c.now = minute(until)
	c.Advance(c.now)
	c.commit()
}

func (c *county) record(kind string, at time.Time, body data) domain.Record {
	c.ids++
	raw, _ := json.Marshal(body)
	return domain.Record{ID: fmt.Sprintf("00000000-0000-7000-8000-%012d", c.ids), Kind: kind, At: at, Data: raw}
}

func (c *county) deliver(by domain.Author, r domain.Record) domain.Entry {
	entry := c.Admit(domain.Prepare(r), by, c.now)
	c.commit()
	return entry
}

func (c *county) send(by domain.Author, kind string, body data) domain.Entry {
	return c.deliver(by, c.record(kind, c.now, body))
}

// late sends a record of something that happened at an earlier minute.
func (c *county) late(at float64, by domain.Author, kind string, body data) domain.Entry {
	return c.deliver(by, c.record(kind, minute(at), body))
}

// fact sends a record that must be stored with no flag.
func (c *county) fact(by domain.Author, kind string, body data) domain.Entry {
	c.t.Helper()
	return c.flagged(c.send(by, kind, body))
}

func (c *county) flagged(e domain.Entry, want ...domain.Code) domain.Entry {
	c.t.Helper()
	if e.Result != domain.Stored || !slices.Equal(e.Flags, want) {
		c.t.Fatalf("%s: got %+v, want stored with flags %v", e.Kind, e.Verdict, want)
	}
	return e
}

func (c *county) turnedDown(e domain.Entry, result domain.Result, code domain.Code) {
	c.t.Helper()
	if e.Result != result || e.Code != code || e.Message == "" {
		c.t.Fatalf("%s: got %+v, want %s with %s", e.Kind, e.Verdict, result, code)
	}
}

func (c *county) status(unit, status string, more ...string) domain.Entry {
	body := data{"unit": unit, "status": status}
	for i := 0; i < len(more); i += 2 {
		body[more[i]] = more[i+1]
	}
	return c.send(crew(unit), "unit.status", body)
}

func (c *county) addPatient(unit, patient, care string) domain.Entry {
	return c.send(crew(unit), "patient.added",
		data{"patient": patient, "unit": unit, "incident": "C" + unit, "care": care})
}

func (c *county) form(unit, patient string) domain.Entry {
	return c.send(crew(unit), "shortform.completed",
		data{"patient": patient, "form": data{"chief_complaint": "Ankle injury"}})
}

// waiting puts each unit at H1 with a BLS patient, "P" and the unit's id, whose short form is done.
func (c *county) waiting(units ...string) {
	c.t.Helper()
	for _, unit := range units {
		c.flagged(c.addPatient(unit, "P"+unit, "bls"))
		c.flagged(c.status(unit, "at_hospital", "hospital", "H1"))
		c.flagged(c.form(unit, "P"+unit))
	}
}

func terms(id, from, to string, patients ...string) data {
	return data{"handoff": id, "from_unit": from, "to_unit": to, "hospital": "H1", "patients": patients}
}

func byRadio(terms data) data {
	terms["approved_by_radio"] = "The duty officer"
	return terms
}

func (c *county) approved(id, from, to string, patients ...string) {
	c.t.Helper()
	c.fact(crew(from), "handoff.requested", terms(id, from, to, patients...))
	c.fact(officer, "handoff.decided", data{"handoff": id, "approved": true})
}

func (c *county) handOff(id, from, to string, patients ...string) {
	c.t.Helper()
	c.approved(id, from, to, patients...)
	c.fact(crew(to), "handoff.accepted", terms(id, from, to, patients...))
}

func (c *county) holder(patient string) string {
	if holder := c.Patient(patient).Holder; holder != nil {
		return *holder
	}
	return "nobody"
}

func (c *county) mayRead(reader domain.Author, patient string) bool {
	_, err := c.Chart(patient, reader)
	return err == nil
}

// shown is an item as the boards last got it, or nil.
func shown[T any](c *county, section, id string) *T {
	value, _ := c.shown[section+"/"+id].Value.(*T)
	return value
}

func (c *county) inbox(id string) *domain.InboxItem { return shown[domain.InboxItem](c, "inbox", id) }

func (c *county) firstCall() *domain.IncidentView {
	return shown[domain.IncidentView](c, "incidents", "C1")
}

func (c *county) hospital(id string) *domain.HospitalView {
	return shown[domain.HospitalView](c, "hospitals", id)
}

// same compares values by how they print.
func same(t tester, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

// looseEnds reads every page.
func (c *county) looseEnds(q domain.LooseQuery) (all []domain.LooseEnd) {
	c.t.Helper()
	for q.Limit = cmp.Or(q.Limit, 100); ; {
		page, more, err := domain.GatherLooseEnds(func(look func(*domain.State) error) error { return look(c.State) },
			q)
		if err != nil {
			c.t.Fatalf("%v", err)
		}
		all = append(all, page...)
		if !more {
			return all
		}
		q.Before = page[len(page)-1].Seq
	}
}

// settleAll has the officer settle every loose end that can be.
func (c *county) settleAll() {
	c.t.Helper()
	for _, end := range c.looseEnds(domain.LooseQuery{}) {
		if r, ok := c.Settlement(end.Kind, end.Record, c.now); ok {
			r.ID = c.record(r.Kind, r.At, nil).ID
			c.flagged(c.deliver(officer, r))
		}
	}
}
