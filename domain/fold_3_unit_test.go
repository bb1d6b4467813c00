package domain_test

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"pgregory.net/rapid"
)

// drawShift is one unit's long, disorderly shift, with the CAD reporting it too.
func drawShift(t *rapid.T) []act {
	s := &story{T: t, ids: &county{ids: 1000}}
	for n := range rapid.IntRange(5, 60).Draw(t, "records") {
		at := float64(rapid.IntRange(0, 240).Draw(t, "minute"))
		call, patient, order := one(s, "", "C1", "C2", "C3"), one(s, somePatients...), fmt.Sprint("S", n%5)
		switch one(s, "status", "status", "status", "status", "add", "transfer", "assign", "cancel", "open", "amend") {
		case "status":
			status := one(s, "available", "available", "en_route", "on_scene", "transporting", "at_hospital",
				"at_hospital", "out_of_service")
			s.add(one(s, crew("A1"), crew("A1"), cad), "unit.status", at,
				data{"unit": "A1", "status": status, "incident": call, "hospital": one(s, "", "", "H1", "H2")})
		case "add":
			s.add(crew("A1"), "patient.added", at,
				data{"patient": patient, "unit": "A1", "incident": call, "care": "bls"})
		case "transfer":
			s.add(chief, "patient.transferred", at, data{"patient": patient, "hospital": "H1"})
		case "assign":
			s.add(dispatcher, "assignment.made", at,
				data{"assignment": order, "unit": "A1", "incident": cmp.Or(call, "C4")})
		case "cancel":
			s.add(dispatcher, "assignment.cancelled", at, data{"assignment": order})
		case "open":
			s.add(dispatcher, "incident.opened", at, data{"incident": cmp.Or(call, "C4")})
		case "amend":
			if len(s.acts) > 0 {
				change := one(s, data{"void": true}, data{"at": minute(at)})
				change["record"], change["reason"] = one(s, s.acts...).record.ID, "Corrected"
				s.add(officer, "record.amended", 240, change)
			}
		}
	}
	return s.acts
}

// A unit is refolded only as far as a late record changes it. Records that come in order never need that.
func TestALateRecordLeavesAUnitAsIfItHadComeInOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		acts := drawShift(t)
		ordered := slices.Clone(acts)
		slices.SortStableFunc(ordered, func(a, b act) int {
			amends := func(x act) int { return map[bool]int{true: 0, false: 1}[x.record.Kind == "record.amended"] }
			return cmp.Or(cmp.Compare(amends(a), amends(b)), a.record.At.Compare(b.record.At))
		})
		var counties [2]*county
		for i, order := range [][]act{ordered, rapid.Permutation(acts).Draw(t, "order")} {
			counties[i] = newCounty(t, "prince-georges")
			counties[i].wait(300)
			for _, a := range order {
				counties[i].deliver(a.by, a.record)
			}
		}
		want, got := counties[0], counties[1]
		for _, a := range acts {
			if a.record.Kind != "record.amended" {
				same(t, "flags of "+a.record.Kind, flagsOf(got, a.record.ID), flagsOf(want, a.record.ID))
			}
		}
		sections := []string{"units", "patients", "incidents", "hospitals"}
		sameViews(t, views(got, true, sections...), views(want, true, sections...))
		same(t, "visits", got.Visits(), want.Visits())
		same(t, "jobs", got.Jobs("A1", start), want.Jobs("A1", start))
	})
}

func TestAPatientLeftOnTheBooksIsFlaggedOnceAndStaysAtTheirOwnHospital(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.status("A1", "on_scene", "incident", "CA1")
	c.wait(1)
	c.waiting("A1")
	c.wait(10)
	c.flagged(c.status("A1", "en_route", "incident", "C2"), domain.ClearedWithPatient)
	for i, status := range []string{"at_hospital", "available", "at_hospital", "available"} {
		c.wait(float64(20 + i))
		c.flagged(c.status("A1", status, "hospital", map[string]string{"at_hospital": "H2"}[status]))
	}
	same(t, "hospital", c.Patient("PA1").Hospital, "H1")
}

func TestAnAssignmentThatAUnitNeverSetOutOnEndsWithItsNextCall(t *testing.T) {
	c := newCounty(t, "prince-georges")
	c.status("A1", "on_scene", "incident", "C1")
	for i, call := range []string{"C2", "C3"} {
		c.wait(float64(1 + i))
		c.fact(dispatcher, "assignment.made", data{"assignment": "S" + call, "unit": "A1", "incident": call})
	}
	same(t, "while it is busy", len(c.Unit("A1").Assignments), 2)
	c.wait(5)
	c.status("A1", "en_route")
	c.wait(6)
	c.status("A1", "available")
	same(t, "once it has cleared", c.Unit("A1").Assignments, "[]")
}
