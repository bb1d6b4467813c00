package domain_test

import (
	"bytes"
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"pgregory.net/rapid"
)

func TestACrewsOwnStatusOpensAnAddressOnlyWhileTheCallIsOpen(t *testing.T) {
	c := yesterdaysCall(t)
	c.status("A2", "en_route", "incident", "C1")
	same(t, "while it is open", c.addresses(crew("A2")), c.addresses(dispatcher))
	c.wait(20)
	c.fact(dispatcher, "incident.closed", data{"incident": "C1"})
	same(t, "once it is closed", c.addresses(crew("A2")), domain.ErrForbidden)
	same(t, "the crew that was sent", c.addresses(crew("A1")), c.addresses(dispatcher))
	c.wait(30 * day)
	c.late(5, crew("A3"), "unit.status", data{"unit": "A3", "status": "on_scene", "incident": "C1"})
	same(t, "by a backdated status", c.addresses(crew("A3")), domain.ErrForbidden)
}

func TestACrewsOwnStatusDoesNotOpenACallThatWasOnlyNeverClosed(t *testing.T) {
	c := yesterdaysCall(t)
	c.wait(30 * day)
	c.status("A2", "en_route", "incident", "C1")
	same(t, "the address", c.addresses(crew("A2")), domain.ErrForbidden)
}

func TestABackdatedPatientAndHandoffOpenNoFormAndCannotBeHidden(t *testing.T) {
	c := inSurge(t)
	c.wait(10)
	c.waiting("A1", "A2")
	c.fact(crew("A1"), "handoff.requested", terms("X", "A1", "A2", "PA1"))
	c.fact(officer, "handoff.decided", data{"handoff": "X", "approved": false})
	claims := []domain.Entry{
		c.late(1, crew("A2"), "patient.added", data{"patient": "PA1", "unit": "A2", "care": "bls"}),
		c.late(2, crew("A2"), "handoff.given", terms("Y", "A2", "A1", "PA1")),
	}
	same(t, "may read", []any{c.mayRead(crew("A2"), "PA1"), c.mayRead(crew("A1"), "PA1")}, "[false true]")
	c.late(12, crew("A2"), "handoff.accepted", terms("X", "A1", "A2", "PA1"))
	same(t, "by accepting all the same", c.mayRead(crew("A2"), "PA1"), false)
	_, err := c.Response("PA1", "A2", crew("A2"))
	same(t, "by the NEMSIS draft", err, domain.ErrForbidden)
	for _, claim := range claims {
		c.fact(crew("A2"), "record.amended", data{"record": claim.ID, "void": true, "reason": "Slip"})
	}
	for _, claim := range claims {
		same(t, claim.Kind, []any{c.inbox(claim.ID).Changed, c.inbox(claim.ID).Resolution}, "[taken_back <nil>]")
	}
}

func TestABackdatedSignOnOpensNoEarlierPatient(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.wait(10)
	c.waiting("A1")
	c.wait(20)
	c.fact(crew("A1"), "patient.transferred", data{"patient": "PA1", "hospital": "H1"})
	c.wait(day)
	c.late(1, member(1), "crew.signed_on", data{"unit": "A1"})
	c.late(2, member(1), "patient.added", data{"patient": "PA1", "unit": "A1", "care": "bls"})
	same(t, "by adding the patient first", c.mayRead(member(1), "PA1"), false)
	c.late(11, member(1), "handoff.given", terms("Y", "A1", "A2", "PA1"))
	c.late(12, member(1), "crew.signed_on", data{"unit": "A2"})
	c.late(13, member(1), "handoff.accepted", terms("Y", "A1", "A2", "PA1"))
	same(t, "by handing the patient to oneself", c.mayRead(member(1), "PA1"), false)
}

// drawClaims is anything that three crews could say of two patients and two calls, at any time, beside a desk that
// opens and closes.
func drawClaims(t *rapid.T) []act {
	s, units := &story{T: t, ids: &county{ids: 1000}}, []string{"A1", "A2", "A3"}
	for range rapid.IntRange(1, 25).Draw(t, "records") {
		unit, patient, call, handoff := one(s, units...), one(s, "P1", "P1", "P2"), one(s, "C1", "C2"), one(s, "X",
			"Y", "Z")
		other := one(s, slices.DeleteFunc(slices.Clone(units), func(u string) bool { return u == unit })...)
		bodies := map[string]data{
			"patient.added":       {"patient": patient, "unit": unit, "incident": call, "care": "bls"},
			"shortform.completed": {"patient": patient, "form": data{"chief_complaint": "Fall"}},
			"patient.transferred": {"patient": patient, "hospital": "H1", "received_by": "Charge nurse"},
			"handoff.requested":   terms(handoff, unit, other, patient),
			"handoff.given":       terms(handoff, unit, other, patient),
			"handoff.accepted":    terms(handoff, other, unit, patient),
			"unit.status": {"unit": unit, "status": one(s, "en_route", "at_hospital", "available"),
				"incident": call},
			"incident.opened": {"incident": call, "location": "Main Street"},
			"incident.closed": {"incident": call},
			"assignment.made": {"assignment": handoff, "unit": unit, "incident": call},
		}
		kind := one(s, append(slices.Sorted(maps.Keys(bodies)), "patient.added", "shortform.completed",
			"handoff.given", "record.amended")...)
		switch {
		case kind == "record.amended" && len(s.acts) > 0:
			target := one(s, s.acts...)
			change := one(s, data{"void": true}, data{"at": minute(s.minute())},
				data{"data": bodies[target.record.Kind]})
			change["record"], change["reason"] = target.record.ID, "Slip"
			s.add(target.by, kind, s.minute(), change)
		case strings.HasPrefix(kind, "incident") || kind == "assignment.made":
			s.add(dispatcher, kind, s.minute(), bodies[kind])
		case kind != "record.amended":
			s.add(crew(unit), kind, s.minute(), bodies[kind])
		}
	}
	return s.acts
}

// linked reports whether a record by anyone else names both a unit and a patient or call. It reads the records as they
// were sent.
func linked(acts []act, unit, thing string) bool {
	return slices.ContainsFunc(acts, func(a act) bool {
		names := func(id string) bool { return bytes.Contains(a.record.Data, []byte(`"`+id+`"`)) }
		return a.by != crew(unit) && names(unit) && names(thing)
	})
}

func TestNoCrewReadsTextByItsOwnWordAlone(t *testing.T) {
	var byLink, refused int
	rapid.Check(t, func(t *rapid.T) {
		acts := drawClaims(t)
		c := inSurge(t)
		c.wait(25)
		for n, a := range acts {
			c.deliver(a.by, a.record)
			for _, unit := range []string{"A1", "A2", "A3"} {
				for _, id := range []string{"P1", "P2"} {
					chart, err := c.Chart(id, crew(unit))
					if errors.Is(err, domain.ErrForbidden) {
						refused++
					}
					for _, seq := range slices.Concat(chart.Form, chart.Transfer) {
						if c.log[seq-1].Author == crew(unit) {
							continue
						}
						byLink++
						if !linked(acts[:n+1], unit, id) {
							t.Fatalf("%s reads record %d, about %s", unit, seq, id)
						}
					}
				}
				for _, id := range []string{"C1", "C2"} {
					scene, _ := c.Scene(id, crew(unit))
					if len(scene.Location) > 0 && c.Incident(id).ClosedAt != nil && !linked(acts[:n+1], unit, id) {
						t.Fatalf("%s reads the address of %s, which is closed", unit, id)
					}
				}
			}
		}
	})
	if byLink == 0 || refused == 0 {
		t.Errorf("the records opened another's text %d times, and were refused %d times", byLink, refused)
	}
}
