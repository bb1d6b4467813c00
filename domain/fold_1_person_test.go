package domain_test

import (
	"testing"

	"github.com/surgeline/surgeline/domain"
)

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
	for reader, want := range map[domain.Author]bool{officer: true, nurse: true, chief: false, dispatcher: false,
		crew("A2"): false} {
		same(t, reader.Name, c.mayRead(reader, "PA1"), want)
	}
}
