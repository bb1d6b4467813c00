package domain_test

import (
	"slices"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// namedAgreementCases is the cases that matter too much, or are too rare, to be left to chance.
func namedAgreementCases(t *testing.T) (groups []agreementGroup) {
	t.Helper()
	for _, play := range []func(*agreementCounty){
		(*agreementCounty).playCancelledAssignment,
		(*agreementCounty).playPostingThenOutOfService,
		(*agreementCounty).playUnnamedPatients,
		(*agreementCounty).playFullReceiver,
		(*agreementCounty).playRequestsThatEnd,
		(*agreementCounty).playDisputedPatient,
		(*agreementCounty).playPatientWorseAfterApproval,
		(*agreementCounty).playAcceptancesThatBreakRules,
		(*agreementCounty).playReusedNumbers,
	} {
		c := newAgreementCounty(t, agreementPlan(t, "prince-georges"), 0)
		c.send(agreementOfficer, "level.set", agreementData{"level": "I", "reason": "Crowding"})
		play(c)
		groups = append(groups, c.group())
	}
	return append(groups, agreementConfirmedRise(t))
}

func (c *agreementCounty) step(kind string, data agreementData, scanned ...*domain.PatientView) {
	c.tick()
	c.addStep(agreementAct{kind, data, scanned})
}

// waitAtHospital puts a unit at H1 with BLS patients whose short forms are done.
func (c *agreementCounty) waitAtHospital(unit string, patients ...string) {
	crew := agreementCrew(unit)
	c.send(crew, "unit.status", agreementData{
		"unit": unit, "status": "at_hospital", "hospital": "H1", "incident": "C" + unit,
	})
	for _, id := range patients {
		c.send(crew, "patient.added", agreementData{"patient": id, "unit": unit, "incident": "C" + unit, "care": "bls"})
		c.send(crew, "shortform.completed", agreementData{
			"patient": id, "form": agreementData{"chief_complaint": "Fall"},
		})
	}
}

func agreementHandoff(id, from, to string, patients ...string) agreementData {
	return agreementTerms(&domain.HandoffView{ID: id, FromUnit: from, ToUnit: to, Hospital: "H1", Patients: patients})
}

func agreementByRadio(terms agreementData) agreementData {
	terms["approved_by_radio"] = "The duty officer"
	return terms
}

func (c *agreementCounty) playCancelledAssignment() {
	c.beginCase("a cancelled assignment frees the unit, and the call waits again", agreementDispatcher)
	c.step("incident.opened", agreementData{"incident": "C1"})
	c.step("assignment.made", agreementData{"assignment": "S1", "unit": "A1", "incident": "C1"})
	c.step("assignment.cancelled", agreementData{"assignment": "S1"})
}

func (c *agreementCounty) playPostingThenOutOfService() {
	c.send(agreementDispatcher, "assignment.made", agreementData{"assignment": "S1", "unit": "A1", "post": "2"})
	c.beginCase("a posting ends when the unit goes out of service", agreementCrew("A1"))
	c.step("unit.status", agreementData{"unit": "A1", "status": "out_of_service", "reason": "mechanical"})
	c.step("unit.status", agreementData{"unit": "A1", "status": "available"})
}

func (c *agreementCounty) playUnnamedPatients() {
	c.waitAtHospital("A1", "P1", "P2")
	c.waitAtHospital("A2", "P3")
	c.waitAtHospital("A3", "P4")
	typed := agreementByRadio(agreementHandoff("X1", "A1", "A2"))
	typed["patients"] = []string{}
	typed["unnamed"] = 2
	c.beginCase("unnamed patients take no place in the hospital's queue", agreementCrew("A2"))
	c.step("handoff.accepted", typed)
	c.beginCase("a request may name a crew whose places are taken by unnamed patients", agreementCrew("A3"))
	c.step("handoff.requested", agreementHandoff("X2", "A3", "A2", "P4"))
	c.beginCase("unnamed patients take their places once the giver names them", agreementCrew("A1"))
	c.step("handoff.given", agreementByRadio(agreementHandoff("X1", "A1", "A2", "P1", "P2")))
	c.beginCase("a crew is full once its unnamed patients are named", agreementCrew("A2"))
	c.step("handoff.accepted", agreementByRadio(agreementHandoff("X2", "A3", "A2", "P4")))
}

func (c *agreementCounty) playFullReceiver() {
	c.waitAtHospital("A1", "P1")
	c.waitAtHospital("A2", "P2", "P3")
	c.waitAtHospital("A3", "P4")
	c.beginCase("an approved handoff takes the receiver's last place", agreementOfficer)
	c.step("handoff.requested", agreementHandoff("X1", "A1", "A2", "P1"))
	c.step("handoff.decided", agreementData{"handoff": "X1", "approved": true})
	c.step("handoff.requested", agreementHandoff("X2", "A3", "A2", "P4"))
}

func (c *agreementCounty) playRequestsThatEnd() {
	c.waitAtHospital("A1", "P1")
	c.waitAtHospital("A2")
	c.beginCase("the giver cancels its request, and asks again", agreementCrew("A1"))
	c.step("handoff.requested", agreementHandoff("X1", "A1", "A2", "P1"))
	c.step("handoff.cancelled", agreementData{"handoff": "X1"})
	c.step("handoff.requested", agreementHandoff("X2", "A1", "A2", "P1"))
	c.beginCase("the receiver declines a request", agreementCrew("A2"))
	c.step("handoff.declined", agreementData{"handoff": "X2"})
}

func (c *agreementCounty) playDisputedPatient() {
	c.waitAtHospital("A1", "P1")
	c.waitAtHospital("A2")
	c.waitAtHospital("A3")
	scanned := c.state.Patient("P1")
	c.send(agreementCrew("A1"), "handoff.requested", agreementHandoff("X2", "A1", "A3", "P1"))
	c.send(agreementCrew("A2"), "handoff.accepted", agreementByRadio(agreementHandoff("X1", "A1", "A2", "P1")))
	c.beginCase("a second crew that scans the same patient disputes them", agreementCrew("A3"))
	c.step("handoff.accepted", agreementByRadio(agreementHandoff("X2", "A1", "A3", "P1")), scanned)
	c.beginCase("an officer settles who holds a disputed patient", agreementOfficer)
	c.step("custody.settled", agreementData{"patient": "P1", "holder": "A3"})
	c.send(agreementCrew("A3"), "patient.transferred", agreementData{"patient": "P1", "hospital": "H1"})
	c.beginCase("a patient whom the hospital has taken cannot be scanned", agreementCrew("A2"))
	c.step("handoff.accepted", agreementByRadio(agreementHandoff("X3", "A1", "A2", "P1")), scanned)
}

func (c *agreementCounty) playPatientWorseAfterApproval() {
	c.waitAtHospital("A1", "P1")
	c.waitAtHospital("A2")
	c.send(agreementCrew("A1"), "handoff.requested", agreementHandoff("X1", "A1", "A2", "P1"))
	c.send(agreementOfficer, "handoff.decided", agreementData{"handoff": "X1", "approved": true})
	c.send(agreementCrew("A1"), "patient.worsened", agreementData{"patient": "P1"})
	c.beginCase("a patient who worsened after the approval cannot be accepted", agreementCrew("A2"))
	c.step("handoff.accepted", agreementHandoff("X1", "A1", "A2", "P1"))
}

func (c *agreementCounty) playAcceptancesThatBreakRules() {
	c.waitAtHospital("A1", "P1", "P2", "P3")
	c.waitAtHospital("A2")
	c.send(agreementCrew("A1"), "handoff.requested", agreementHandoff("X1", "A1", "A2", "P1"))
	c.send(agreementCrew("A1"), "handoff.requested", agreementHandoff("X2", "A1", "A2", "P2"))
	c.send(agreementCrew("A1"), "handoff.requested", agreementHandoff("X3", "A1", "A2", "P3"))
	c.send(agreementOfficer, "handoff.decided", agreementData{"handoff": "X1", "approved": true})
	c.send(agreementOfficer, "level.set", agreementData{"level": c.state.Plan().Levels[0].ID, "reason": "Quiet"})
	c.now = c.now.Add(10 * time.Minute)
	c.beginCase("once the level has fallen, only an approved handoff may finish", agreementCrew("A2"))
	c.step("handoff.accepted", agreementHandoff("X1", "A1", "A2", "P1"))
	c.step("handoff.accepted", agreementByRadio(agreementHandoff("X2", "A1", "A2", "P2")))
	c.step("unit.status", agreementData{"unit": "A2", "status": "available"})
	c.step("handoff.accepted", agreementHandoff("X3", "A1", "A2", "P3"))
}

func (c *agreementCounty) playReusedNumbers() {
	c.send(agreementDispatcher, "incident.opened", agreementData{"incident": "C1", "area": "1"})
	c.now = c.now.Add(10 * time.Minute)
	c.send(agreementDispatcher, "incident.opened", agreementData{"incident": "C2", "area": "1"})
	c.now = c.now.Add(12*time.Hour - 5*time.Minute)
	c.beginCase("a number starts a new call after twelve hours, and not before", agreementDispatcher)
	c.step("incident.opened", agreementData{"incident": "C1"})
	c.step("incident.opened", agreementData{"incident": "C2"})
}

// agreementConfirmedRise needs a plan of its own, since no built-in level waits for an officer.
func agreementConfirmedRise(t *testing.T) agreementGroup {
	t.Helper()
	p := *agreementPlan(t, "charles")
	p.Levels = slices.Clone(p.Levels)
	p.Levels[1].Confirm = true
	c := newAgreementCounty(t, &p, 0)
	for _, unit := range agreementUnits {
		c.send(agreementDispatcher, "unit.status", agreementData{
			"unit": unit.ID, "status": "en_route", "incident": "C1",
		})
	}
	c.beginCase("an officer confirms a proposed rise", agreementOfficer)
	c.step("level.confirmed", agreementData{"level": c.state.LevelView().Proposed})
	return c.group()
}
