package domain_test

import (
	"time"

	"github.com/surgeline/surgeline/domain"
)

func (c *agreementCounty) addDeskChoices(choices *agreementChoices) {
	choices.add(8, "incident.opened", c.callDetails(c.newName("C")))
	unit := agreementAny[domain.UnitView](c, agreementOfficer, nil)
	c.addStatusChoices(choices, 3, unit)
	assignment := agreementData{"assignment": c.newName("S"), "unit": unit.ID}
	switch c.random.IntN(8) {
	case 0:
		assignment["post"] = "2"
	case 1:
		assignment["hospital"] = c.anyHospital()
	case 2:
		assignment["incident"] = c.callFor(unit.ID)
		assignment["extra"] = true
	case 3:
		assignment["incident"] = c.callFor(unit.ID)
		assignment["eta_minutes"] = 6
		assignment["code"] = "3"
		assignment["due"] = 1
	default:
		assignment["incident"] = c.callFor(unit.ID)
	}
	choices.add(14, "assignment.made", assignment)
	assigned := agreementAny(c, agreementOfficer, func(u *domain.UnitView) bool { return u.Assignment != nil })
	if assigned != nil {
		open := agreementPick(c, assigned.Assignments...)
		choices.add(4, "assignment.cancelled", agreementData{"assignment": open.ID})
	}
	call := agreementAny(c, agreementOfficer, func(call *domain.IncidentView) bool { return call.OpenedAt != nil })
	if call != nil {
		c.addCallChoices(choices, call)
	}
}

func (c *agreementCounty) callDetails(number string) agreementData {
	data := agreementData{"incident": number}
	optional := []struct {
		field string
		value any
	}{
		{"determinant", agreementPick(c, "10D2", "26A1")}, {"pattern", agreementPick(c, "BLS0", "ALS1")},
		{"stations", 1}, {"area", "1"}, {"highway", "north"}, {"location", "12 Invented Lane"},
	}
	for _, each := range optional {
		if c.oneIn(3) {
			data[each.field] = each.value
		}
	}
	if c.oneIn(10) {
		data["needs_transport"] = false
	}
	return data
}

func (c *agreementCounty) addCallChoices(choices *agreementChoices, call *domain.IncidentView) {
	update := c.callDetails(call.ID)
	if c.oneIn(3) {
		detail := agreementPick(c, "determinant", "pattern", "stations", "area", "highway", "position")
		update["clear"] = []string{detail}
	}
	choices.add(2, "incident.updated", update)
	choices.add(2, "incident.closed", agreementData{"incident": call.ID})
	// Reopening a call brings back its extra units' assignments, which no view shows while it is closed.
	if !c.history.hadExtra[call.ID] {
		choices.add(1, "incident.opened", c.callDetails(call.ID))
	}
	choices.add(1, "incident.held", agreementData{"incident": call.ID})
	choices.add(1, "incident.contacted", agreementData{
		"incident": call.ID, "reached": c.oneIn(2), "changed": c.oneIn(2),
	})
	choices.add(1, "transfer.declined", agreementData{"incident": call.ID, "reason": "no_unit"})
}

// addChiefChoices offers what both a chief and an officer may record.
func (c *agreementCounty) addChiefChoices(choices *agreementChoices, person domain.Author) {
	choices.add(1, "hospital.diverted", agreementData{"hospital": c.anyHospital(), "on": c.oneIn(2)})
	choices.add(1, "hospital.visited", agreementData{"hospital": c.anyHospital(), "present": !c.oneIn(3)})
	choices.add(1, "hospital.contacted", agreementData{"hospital": c.anyHospital()})
	station := agreementPick(c, "1", "2")
	choices.add(1, "station.withdrawn", agreementData{"station": station})
	choices.add(1, "station.reported", agreementData{
		"station": station, "suppression_crews": c.random.IntN(3), "ems_crews": 1,
		"officer": "Police officer", "officer_id": "7",
	})
	unit := agreementAny[domain.UnitView](c, person, nil)
	c.addStatusChoices(choices, 1, unit)
	if unit.Status == domain.OutOfService {
		choices.add(4, "unit.checked", agreementData{"unit": unit.ID})
	}
	if unit.ID != "E2" {
		choices.add(1, "unit.paired", agreementData{"unit": unit.ID, "with": "E2"})
	}
	choices.add(1, "unit.joined", agreementData{
		"unit": agreementPick(c, "A3", "M9"), "type": "bls", "station": "3", "source": "call_back",
	})
	if task := agreementAny[domain.TaskView](c, person, nil); task != nil {
		choices.add(1, "task.closed", agreementData{"task": task.ID, "outcome": "done"})
	}
	if h := c.newHandoff(unit, c.anyReceiver(unit.ID)); h != nil {
		choices.add(8, "handoff.requested", agreementTerms(h))
	}
	if unit.ArrivedAt != nil && len(unit.Patients) > 0 {
		choices.add(2, "patient.transferred", agreementData{"patient": unit.Patients[0], "hospital": unit.Hospital})
	}
}

func (c *agreementCounty) addOfficerChoices(choices *agreementChoices) {
	level := c.state.LevelView()
	levels := c.state.Plan().LevelIDs()
	set := agreementData{"level": agreementPick(c, levels...), "reason": "Crowding"}
	if c.oneIn(2) {
		set["until"] = c.now.Add(2 * time.Hour)
	}
	choices.add(4, "level.set", set)
	choices.add(1, "level.reviewed", agreementData{"level": agreementPick(c, level.ID, level.Target)})
	if level.Proposed != "" {
		choices.add(8, "level.confirmed", agreementData{"level": level.Proposed})
	}
	if c.state.Plan().Hospitals.Alert != nil {
		choices.add(2, "alert.declared", agreementData{"on": !c.oneIn(3)})
	}
	waiting := agreementAny(c, agreementOfficer, func(h *domain.HandoffView) bool { return h.State == "requested" })
	if waiting != nil {
		choices.add(30, "handoff.decided", agreementData{"handoff": waiting.ID, "approved": !c.oneIn(5)})
	}
	if patient := agreementAny[domain.PatientView](c, agreementOfficer, nil); patient != nil {
		choices.add(1, "patient.dismissed", agreementData{"patient": patient.ID})
	}
	left := agreementAny(c, agreementOfficer, func(p *domain.PatientView) bool {
		return p.Holder != nil && c.history.leftBehind[p.ID]
	})
	if left != nil {
		choices.add(20, "patient.dismissed", agreementData{"patient": left.ID})
	}
	item := agreementAny(c, agreementOfficer, func(item *domain.InboxItem) bool { return item.Resolution == nil })
	if item != nil {
		choices.add(2, "record.resolved", agreementData{"record": item.ID, "outcome": "dismissed"})
	}
	if call := agreementAny[domain.IncidentView](c, agreementOfficer, nil); call != nil {
		choices.add(1, "transfer.waived", agreementData{"incident": call.ID})
	}
}
