package domain_test

import (
	"encoding/json"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// agreementChoices is the records that a person might make next, each listed as often as its weight.
type agreementChoices []agreementAct

func (choices *agreementChoices) add(weight int, kind string, data agreementData) {
	*choices = append(*choices, slices.Repeat([]agreementAct{{kind: kind, data: data}}, weight)...)
}

func agreementPick[T any](c *agreementCounty, among ...T) T { return among[c.random.IntN(len(among))] }

// agreementAny is one of the views that a person sees and that match, or nil.
func agreementAny[T any](c *agreementCounty, viewer domain.Author, match func(*T) bool) *T {
	views := agreementShown(c, viewer, match)
	if len(views) == 0 {
		return nil
	}
	return agreementPick(c, views...)
}

func (c *agreementCounty) oneIn(n int) bool { return c.random.IntN(n) == 0 }

func (c *agreementCounty) anyHospital() string { return agreementPick(c, "H1", "H1", "H1", "H1", "H2") }

// playRandomCase has one person make a few records, some of which they take back or correct.
func (c *agreementCounty) playRandomCase(name string) {
	people := []domain.Author{
		agreementOfficer, agreementOfficer, agreementDispatcher, agreementDispatcher, agreementChief,
	}
	for _, unit := range []string{"A1", "A1", "A2", "A2", "A3", "A3", "A4", "E1", "E2"} {
		people = append(people, agreementCrew(unit))
	}
	c.tick()
	c.beginCase(name, agreementPick(c, people...))
	var last agreementStep
	for range 1 + c.random.IntN(6) {
		if c.tick() {
			return // The server's own record would come between the author's.
		}
		choices := c.corrections(last)
		if len(choices) == 0 || !c.oneIn(6) {
			choices = c.choicesFor(c.signedOn(c.viewer))
		}
		last = c.addStep(agreementPick(c, choices...))
	}
}

func (c *agreementCounty) choicesFor(person domain.Author) (choices agreementChoices) {
	switch person.Role {
	case domain.Crew:
		c.addCrewChoices(&choices, person)
	case domain.Dispatcher:
		c.addDeskChoices(&choices)
	case domain.Chief:
		c.addChiefChoices(&choices, person)
	default:
		c.addChiefChoices(&choices, person)
		c.addOfficerChoices(&choices)
		if c.oneIn(3) {
			c.addDeskChoices(&choices)
		}
	}
	return choices
}

// corrections is the ways to amend the last record. The app offers none for a request, a sign-on or a correction.
func (c *agreementCounty) corrections(last agreementStep) (choices agreementChoices) {
	final := []string{
		"handoff.requested", "handoff.decided", "handoff.declined", "handoff.cancelled", "alert.declared", "level.set",
		"level.reviewed", "level.confirmed", "record.amended", "record.resolved", "crew.signed_on", "crew.signed_off",
	}
	if last.Verdict.Result != domain.Stored || slices.Contains(final, last.Record.Kind) {
		return nil
	}
	amend := func(weight int, field string, value any) {
		choices.add(weight, "record.amended", agreementData{"record": last.Record.ID, "reason": "A slip", field: value})
	}
	amend(3, "void", true)
	amend(1, "at", last.Record.At.Add(-7*time.Second))
	var data agreementData
	if err := json.Unmarshal(last.Record.Data, &data); err != nil {
		c.t.Fatal(err)
	}
	switch {
	case last.Record.Kind == "patient.added":
		data["care"] = "als"
	case last.Record.Kind == "unit.status" && data["hospital"] != nil:
		data["hospital"] = "H2"
	case last.Record.Kind == "incident.opened":
		data["area"] = "9"
	default:
		return choices
	}
	amend(2, "data", data)
	return choices
}

// callFor is a call that a unit has not been on, or else a number that nobody has opened. A unit is never sent back
// to a call, since no view shows that it had been there.
func (c *agreementCounty) callFor(unit string) string {
	call := agreementAny(c, agreementOfficer, func(call *domain.IncidentView) bool {
		return call.ClosedAt == nil && !c.history.sent[unit+"/"+call.ID] && (call.Pending || len(call.Units) > 0)
	})
	if call == nil || c.oneIn(8) {
		return c.newName("C")
	}
	return call.ID
}

// addStatusChoices offers the usual next status, and now and then any other.
func (c *agreementCounty) addStatusChoices(choices *agreementChoices, weight int, unit *domain.UnitView) {
	next := map[domain.Status]domain.Status{
		domain.Available: domain.EnRoute, domain.Dispatched: domain.EnRoute, domain.EnRoute: domain.OnScene,
		domain.OnScene: domain.Transporting, domain.Transporting: domain.AtHospital,
	}
	status, known := next[unit.Status]
	if !known || status == domain.Transporting && !unit.Type.Transports() {
		status = domain.Available
	}
	// A crew stays with its patient as a rule, and finds one before it transports.
	if unit.Hospital != "" && unit.ArrivedAt != nil && len(unit.Patients) > 0 ||
		status == domain.Transporting && len(unit.Patients) == 0 {
		weight = 1
	}
	if c.oneIn(6) {
		status = agreementPick(c, domain.Available, domain.Dispatched, domain.EnRoute, domain.OnScene,
			domain.Transporting, domain.AtHospital, domain.DriverOnly, domain.OutOfService)
	}
	data := agreementData{"unit": unit.ID, "status": status}
	switch {
	case status == domain.Transporting, status == domain.AtHospital && (unit.Hospital == "" || c.oneIn(6)):
		data["hospital"] = c.anyHospital()
	case status == domain.Available && unit.ArrivedAt != nil && c.oneIn(3):
		data["hospital"] = unit.Hospital
	case status == domain.OutOfService:
		data["reason"] = agreementPick(c, "mechanical", "staffing")
	case status.Committed() && (unit.Incident == "" && unit.Assignment == nil || c.oneIn(12)):
		data["incident"] = c.callFor(unit.ID)
	}
	choices.add(weight, "unit.status", data)
}
