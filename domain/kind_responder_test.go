package domain_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

var departureChecks = []string{"time_dependent", "no_closer_unit", "needs_no_treatment", "patient_informed",
	"dispatch_notified"}

func departure(acuity int, unmet string) data {
	checks := data{}
	for _, check := range departureChecks {
		checks[check] = check != unmet
	}
	return data{"unit": "E1", "incident": "C1", "for_incident": "C2", "acuity": acuity, "location": "1 Drill Street",
		"checks": checks}
}

func onScene(t *testing.T, planName string) *county {
	c := newCounty(t, planName)
	c.fact(dispatcher, "incident.opened", data{"incident": "C1", "determinant": "26-A-1"})
	c.status("E1", "on_scene", "incident", "C1")
	return c
}

func (c *county) assign(id, unit, incident string) {
	c.t.Helper()
	c.fact(dispatcher, "assignment.made", data{"assignment": id, "unit": unit, "incident": incident, "eta_minutes": 9})
}

func TestF1AcuityRunsFromOneToFive(t *testing.T) {
	c := onScene(t, "merced")
	for _, acuity := range []int{0, 6} {
		c.turnedDown(c.send(crew("E1"), "responder.departed", departure(acuity, "")), domain.Review, domain.Invalid)
	}
	c.fact(crew("E1"), "responder.departed", departure(5, ""))
}

func TestF2EveryPlanChecksADepartureAndItTakesEffectAllTheSame(t *testing.T) {
	for _, planName := range []string{"merced", "charles"} {
		c := onScene(t, planName)
		c.flagged(c.send(crew("E1"), "responder.departed", departure(3, "")), domain.AcuityTooHigh)
		same(t, "where the responder is", fmt.Sprint(c.Unit("E1").Status, " ", c.Unit("E1").Incident), "en_route C2")
		c.fact(crew("E1"), "responder.departed", departure(4, ""))
		for _, check := range departureChecks {
			c.flagged(c.send(crew("E1"), "responder.departed", departure(4, check)), domain.ConditionsUnmet)
		}
		nowhere := departure(2, "")
		nowhere["location"] = " "
		c.flagged(c.send(crew("E1"), "responder.departed", nowhere), domain.AcuityTooHigh, domain.ConditionsUnmet)
	}
}

func TestF3ThePatientWaitsAloneUntilAUnitArrivesAndAHealthRecordIsOwed(t *testing.T) {
	c := onScene(t, "merced")
	c.wait(8)
	left := c.fact(crew("E1"), "responder.departed", departure(4, ""))
	same(t, "owed", shown[domain.ReportView](c, "reports", left.ID).Disposition,
		"Patient Treated, Released (per protocol)")
	c.assign("S", "A1", "C1")
	c.status("A1", "en_route")
	same(t, "alone since", c.firstCall().Alone.Since, minute(8))
	c.wait(20)
	c.status("A1", "on_scene")
	same(t, "alone once the ambulance is there", c.firstCall().Alone, nil)
}

func TestF4AResponderMayDivertOnlyOnTheWayToAWorseCallInItsZone(t *testing.T) {
	c := newCounty(t, "merced")
	divert := func(unit string, sameZone bool) domain.Entry {
		return c.send(crew(unit), "responder.diverted",
			data{"unit": unit, "incident": "C1", "for_incident": "C2",
				"checks": data{"higher_priority": true, "same_zone": sameZone}})
	}
	c.fact(dispatcher, "incident.opened", data{"incident": "C1"})
	c.assign("S1", "A1", "C1")
	c.assign("S2", "A2", "C1")
	c.flagged(divert("A1", true))
	same(t, "pending while another is on it", c.firstCall().Pending, false)
	c.flagged(divert("A2", false), domain.ConditionsUnmet)
	same(t, "pending with nobody on it", c.firstCall().Pending, true)
	c.status("E1", "on_scene", "incident", "C1")
	c.flagged(divert("E1", true), domain.ConditionsUnmet)
}

func TestF5RespondersAreToldOfAReassignedAmbulanceAndMayAskForPriority1(t *testing.T) {
	c := onScene(t, "merced")
	c.assign("S1", "A1", "C1")
	c.wait(4)
	c.assign("S2", "A1", "C2")
	c.assign("S3", "A2", "C1")
	call := c.firstCall()
	same(t, "reassigned", call.Reassigned.Unit, "A1")
	same(t, "next unit", fmt.Sprint(call.Units[1].ID, " ", call.Units[1].ETA), fmt.Sprint("A2 ", minute(13)))
	same(t, "the responder is told", c.shown["incidents/C1"].Audience.Includes(crew("E1")), true)

	c.flagged(c.send(crew("E1"), "responder.priority_requested", data{"unit": "E1", "incident": "C1", "acuity": 3}),
		domain.ConditionsUnmet)
	c.fact(crew("E1"), "responder.priority_requested", data{"unit": "E1", "incident": "C1", "acuity": 2})
	same(t, "request", c.firstCall().PriorityRequest.Acuity, 2)
	c.status("A2", "on_scene")
	same(t, "news after arrival", fmt.Sprint(c.firstCall().Reassigned, c.firstCall().PriorityRequest), "<nil> <nil>")
}

func TestF6AResponderSentToTriageLeavesTheCallPendingAndMaySuggestTransport(t *testing.T) {
	c := newCounty(t, "merced")
	c.fact(dispatcher, "incident.opened", data{"incident": "C1", "determinant": "26A01"})
	c.fact(dispatcher, "assignment.made", data{"assignment": "S", "unit": "E1", "incident": "C1", "triage": true})
	same(t, "triage", c.Unit("E1").Assignment.Triage, true)
	same(t, "pending", c.PendingIncidents(), "[C1]")
	c.fact(crew("E1"), "responder.suggested", data{"unit": "E1", "incident": "C1", "resource": "Air ambulance"})
	same(t, "suggestion", c.firstCall().Suggestion.Resource, "Air ambulance")
}
