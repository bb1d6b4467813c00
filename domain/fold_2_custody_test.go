package domain_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/surgeline/surgeline/domain"
)

// TestMain fixes the seed, so that a run cannot fail by chance. -rapid.seed and -rapid.checks explore further.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "31", "rapid.checks": "200", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var (
	someUnits    = []string{"A1", "A2", "A3", "A4"}
	somePatients = []string{"P1", "P2", "P3", "P4", "P5", "P6"}
)

type act struct {
	by      domain.Author
	record  domain.Record
	request bool
}

// story draws a night at one hospital. Its few distinct minutes make equal times common.
type story struct {
	*rapid.T
	ids  *county
	acts []act
}

func one[T any](s *story, choices ...T) T { return rapid.SampledFrom(choices).Draw(s.T, "choice") }

func (s *story) minute() float64 { return float64(rapid.IntRange(1, 20).Draw(s.T, "minute")) }

func (s *story) add(by domain.Author, kind string, at float64, body data) {
	request := slices.Contains([]string{"handoff.requested", "handoff.decided", "handoff.declined",
		"handoff.cancelled"}, kind)
	s.acts = append(s.acts, act{by, s.ids.record(kind, minute(at), body), request})
}

func drawStory(t *rapid.T) []act {
	s := &story{T: t, ids: &county{ids: 1000}}
	carrier := map[string]string{}
	for _, unit := range someUnits {
		s.add(crew(unit), "unit.status", 0,
			data{"unit": unit, "status": "at_hospital", "hospital": "H1", "incident": "C" + unit})
	}
	for _, patient := range somePatients {
		unit := one(s, someUnits...)
		carrier[patient] = unit
		s.add(crew(unit), "patient.added", one(s, 0, 0, s.minute()),
			data{"patient": patient, "unit": unit, "incident": "C" + unit, "care": one(s, "bls", "bls", "bls", "als")})
		s.add(crew(unit), "shortform.completed", 0, data{"patient": patient, "form": data{"chief_complaint": "Fall"}})
	}
	for n := range rapid.IntRange(1, 8).Draw(t, "handoffs") {
		s.handoff(fmt.Sprint("X", n), carrier)
	}
	for range rapid.IntRange(0, 10).Draw(t, "others") {
		s.other()
	}
	for range rapid.IntRange(0, 4).Draw(t, "amendments") {
		s.amendment()
	}
	return s.acts
}

func (s *story) handoff(id string, carrier map[string]string) {
	patients := rapid.SliceOfNDistinct(rapid.SampledFrom(somePatients), 1, 2, rapid.ID).Draw(s.T, "patients")
	from := one(s, carrier[patients[0]], carrier[patients[0]], one(s, someUnits...))
	to := one(s, slices.DeleteFunc(slices.Clone(someUnits), func(u string) bool { return u == from })...)
	agreed, at := terms(id, from, to, patients...), s.minute()
	for _, step := range []struct {
		by   domain.Author
		kind string
		body data
		odds []bool
	}{
		{crew(from), "handoff.requested", agreed, []bool{true, true, false}},
		{officer, "handoff.decided", data{"handoff": id, "approved": one(s, true, true, false)}, []bool{true, false}},
		{crew(from), "handoff.cancelled", data{"handoff": id}, []bool{false, false, false, true}},
		{crew(to), "handoff.accepted", agreed, []bool{true, true, true, false}},
		{crew(from), "handoff.given", agreed, []bool{false, false, true}},
	} {
		if one(s, step.odds...) {
			s.add(step.by, step.kind, at+one(s, 0.0, 1), step.body)
		}
	}
}

func (s *story) other() {
	unit, patient, order := one(s, someUnits...), one(s, somePatients...), one(s, "S1", "S2")
	switch one(s, "transfer", "status", "settle", "assign", "cancel") {
	case "transfer":
		s.add(one(s, crew(unit), chief), "patient.transferred", s.minute(), data{"patient": patient, "hospital": "H1"})
	case "status":
		s.add(crew(unit), "unit.status", s.minute(),
			data{"unit": unit, "status": one(s, "available", "en_route", "at_hospital"), "hospital": one(s, "", "H1")})
	case "settle":
		s.add(officer, "custody.settled", s.minute(), data{"patient": patient, "holder": unit})
	case "assign":
		s.add(dispatcher, "assignment.made", s.minute(),
			data{"assignment": order, "unit": unit, "incident": one(s, "C1", "C2")})
	case "cancel":
		s.add(dispatcher, "assignment.cancelled", s.minute(), data{"assignment": order})
	}
}

func (s *story) amendment() {
	target := one(s, s.acts...)
	var moved data
	_ = json.Unmarshal(target.record.Data, &moved)
	if _, ok := moved["unit"]; ok {
		moved["unit"] = one(s, someUnits...)
	}
	change := one(s, data{"void": true}, data{"at": minute(s.minute())}, data{"data": moved})
	change["record"], change["reason"] = target.record.ID, "Corrected"
	s.add(one(s, target.by, officer, crew("A1")), "record.amended", s.minute(), change)
}

func play(t *rapid.T, acts []act, afterEach func(*county)) *county {
	c := inSurge(t)
	c.wait(25)
	for _, a := range acts {
		c.deliver(a.by, a.record)
		afterEach(c)
	}
	return c
}

func oneHolderEach(c *county) {
	holders := map[string][]string{}
	for _, unit := range someUnits {
		for _, patient := range shown[domain.UnitView](c, "units", unit).Patients {
			holders[patient] = append(holders[patient], unit)
		}
	}
	for _, id := range somePatients {
		var want []string
		if p := shown[domain.PatientView](c, "patients", id); p != nil && p.TransferredAt == nil {
			want = []string{*p.Holder}
		}
		same(c.t, "holders of "+id, holders[id], want)
	}
}

func noExcessWithoutAFlag(c *county) {
	for _, unit := range someUnits {
		held, flaggedFor := len(c.Unit(unit).Patients), 3
		for _, id := range c.openInbox() {
			for _, reason := range c.inbox(id).Reasons {
				var n int
				if _, err := fmt.Sscanf(reason, unit+" then held %d patients.", &n); err == nil {
					flaggedFor = max(flaggedFor, n)
				} else if _, err := fmt.Sscanf(asCleared(reason), unit+" cleared while it still held %d", &n); err == nil {
					held -= n // They stay on the boards, but count against no later work.
				}
			}
		}
		if held > flaggedFor {
			c.t.Fatalf("%s holds %d with no flag", unit, held)
		}
	}
}

// views is what the boards show of some sections, without what depends on when a request was judged.
func views(c *county, withRequests bool, sections ...string) (all []string) {
	for _, key := range slices.Sorted(maps.Keys(c.shown)) {
		item := c.shown[key]
		if item.Value == nil || len(sections) > 0 && !slices.Contains(sections, item.Section) {
			continue
		}
		if p, ok := item.Value.(*domain.PatientView); ok && !withRequests {
			chain := slices.Clone(p.Chain)
			for i := range chain {
				chain[i].ApprovedBy = ""
			}
			item.Value = []any{p.ID, p.Holder, chain, p.ContestedBy, p.ArrivedAt, p.TransferredAt}
		}
		text, _ := json.Marshal(item.Value)
		all = append(all, key+" "+string(text))
	}
	return all
}

func sameViews(t tester, got, want []string) {
	t.Helper()
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("views differ:\n%s\n%s", got[i], want[i])
		}
	}
	same(t, "number of views", len(got), len(want))
}

func TestCustodyHoldsWhateverArrivesInWhateverOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		acts := drawStory(t)
		check := func(c *county) { oneHolderEach(c); noExcessWithoutAFlag(c) }
		inOrder, shuffled := play(t, acts, check), play(t, rapid.Permutation(acts).Draw(t, "order"), check)
		sameViews(t, views(shuffled, false, "patients", "units"), views(inOrder, false, "patients", "units"))
		same(t, "figures", shuffled.Measures(shuffled.now), inOrder.Measures(inOrder.now))
	})
}

func TestTheSameFactsInAnyOrderCarryTheSameFlags(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		facts := slices.DeleteFunc(drawStory(t), func(a act) bool { return a.request })
		a, b := play(t, facts, func(*county) {}), play(t, rapid.Permutation(facts).Draw(t, "order"), func(*county) {})
		for _, fact := range facts {
			if fact.record.Kind != "record.amended" {
				same(t, "flags of "+fact.record.Kind, flagsOf(b, fact.record.ID), flagsOf(a, fact.record.ID))
			}
		}
		sections := []string{"handoffs", "hospitals", "bays", "incidents", "reports"}
		sameViews(t, views(b, true, sections...), views(a, true, sections...))
	})
}

func flagsOf(c *county, id string) []domain.Code {
	if item := c.inbox(id); item != nil {
		return item.Flags
	}
	return nil
}

func TestTheStateRebuiltFromTheLogIsTheLiveState(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		live := play(t, rapid.Permutation(drawStory(t)).Draw(t, "order"), func(*county) {})
		rebuilt := &county{State: domain.NewState(), t: t, now: live.now, shown: map[string]domain.Item{}}
		for _, entry := range live.log {
			if err := rebuilt.Restore(entry); err != nil {
				t.Fatal(err)
			}
		}
		rebuilt.Resume(live.Standing(), live.now)
		rebuilt.commit()
		sameViews(t, views(rebuilt, true), views(live, true))
	})
}

func asCleared(reason string) string { return strings.Replace(reason, " moved on ", " cleared ", 1) }
