package domain_test

import (
	"slices"

	"github.com/surgeline/surgeline/domain"
)

func (c *agreementCounty) addCrewChoices(choices *agreementChoices, crew domain.Author) {
	choices.add(1, "crew.signed_on", agreementData{"unit": agreementPick(c, agreementUnits...).ID})
	unit := c.unit(crew.Unit)
	if unit == nil {
		return
	}
	choices.add(1, "crew.signed_off", agreementData{})
	choices.add(1, "level.acknowledged", agreementData{"unit": unit.ID, "level": c.state.Level()})
	choices.add(1, "unit.confirmed", agreementData{"unit": unit.ID})
	choices.add(1, "unit.delayed", agreementData{"unit": unit.ID, "reason": agreementPick(c, "crowding", "resupply")})
	c.addStatusChoices(choices, 40, unit)
	if unit.Assignment != nil {
		data := agreementData{"assignment": agreementPick(c, unit.Assignments...).ID}
		if c.oneIn(2) {
			data["route"] = c.newName("Route ")
			data["head_count"] = 2
		}
		choices.add(6, "assignment.acknowledged", data)
	}
	if report := agreementAny[domain.ReportView](c, crew, nil); report != nil {
		choices.add(1, "report.filed", agreementData{"report": report.ID})
	}
	if unit.Type.Transports() {
		c.addPatientChoices(choices, unit)
		c.addHandoffChoices(choices, crew, unit)
	} else if unit.Incident != "" {
		c.addResponderChoices(choices, unit)
	}
}

func (c *agreementCounty) addPatientChoices(choices *agreementChoices, unit *domain.UnitView) {
	withPatient := []domain.Status{domain.OnScene, domain.Transporting, domain.AtHospital}
	if unit.Incident != "" && slices.Contains(withPatient, unit.Status) {
		weight := 3
		if len(unit.Patients) == 0 {
			weight = 25
		}
		choices.add(weight, "patient.added", agreementData{
			"patient": c.newName("P"), "unit": unit.ID, "incident": unit.Incident,
			"care": agreementPick(c, "bls", "bls", "bls", "bls", "bls", "als"),
		})
	}
	if len(unit.Patients) == 0 {
		return
	}
	patient := c.state.Patient(agreementPick(c, unit.Patients...))
	if patient.FormRev == "" || c.oneIn(12) {
		form := agreementData{"chief_complaint": agreementPick(c, "Fall", "Fall", "Fall", "Fall", "Cough", " ")}
		choices.add(20, "shortform.completed", agreementData{"patient": patient.ID, "form": form})
	}
	choices.add(1, "patient.worsened", agreementData{"patient": patient.ID})
	if unit.ArrivedAt != nil {
		choices.add(6, "patient.transferred", agreementData{"patient": patient.ID, "hospital": unit.Hospital})
	}
}

func agreementIsOpen(h *domain.HandoffView) bool {
	return h.State == "requested" || h.State == "approved"
}

func agreementTerms(h *domain.HandoffView) agreementData {
	return agreementData{
		"handoff": h.ID, "from_unit": h.FromUnit, "to_unit": h.ToUnit, "hospital": h.Hospital, "patients": h.Patients,
	}
}

// newHandoff is the terms on which a unit might give patients away, or nil. As in the app, the giver is at a hospital,
// and the patients are its own and in no open handoff.
func (c *agreementCounty) newHandoff(giver *domain.UnitView, receiver string) *domain.HandoffView {
	if giver == nil || giver.ArrivedAt == nil || giver.ID == receiver {
		return nil
	}
	// The app offers no handoff under a plan that has none, but the plan may have changed since it last heard.
	if c.state.Plan().Handoff == nil && !c.oneIn(10) {
		return nil
	}
	patients := slices.Clone(giver.Patients)
	for _, open := range agreementShown(c, agreementOfficer, agreementIsOpen) {
		patients = slices.DeleteFunc(patients, func(id string) bool { return slices.Contains(open.Patients, id) })
	}
	if len(patients) == 0 {
		return nil
	}
	return &domain.HandoffView{
		ID: c.newName("X"), FromUnit: giver.ID, ToUnit: receiver, Hospital: giver.Hospital,
		Patients: patients[:1+c.random.IntN(len(patients))],
	}
}

// anyReceiver is usually an ambulance that is at a hospital.
func (c *agreementCounty) anyReceiver(giver string) string {
	unit := agreementAny(c, agreementOfficer, func(u *domain.UnitView) bool {
		return u.ID != giver && u.ArrivedAt != nil && u.Type.Transports()
	})
	if unit == nil || c.oneIn(8) {
		return agreementPick(c, "A1", "A2", "A3", "A4")
	}
	return unit.ID
}

func (c *agreementCounty) usuallyByRadio(terms agreementData) agreementData {
	if !c.oneIn(5) {
		terms["approved_by_radio"] = "The duty officer"
	}
	return terms
}

func (c *agreementCounty) addHandoffChoices(choices *agreementChoices, crew domain.Author, unit *domain.UnitView) {
	if h := c.newHandoff(unit, c.anyReceiver(unit.ID)); h != nil {
		choices.add(15, "handoff.requested", agreementTerms(h))
		choices.add(2, "handoff.given", c.usuallyByRadio(agreementTerms(h)))
	}
	if h := agreementAny(c, crew, agreementIsOpen); h != nil {
		terms := agreementTerms(h)
		if h.State == "requested" {
			c.usuallyByRadio(terms)
		}
		if h.FromUnit == unit.ID {
			choices.add(2, "handoff.cancelled", agreementData{"handoff": h.ID})
			choices.add(2, "handoff.given", terms)
		} else {
			choices.add(5, "handoff.declined", agreementData{"handoff": h.ID})
			choices.add(20, "handoff.accepted", terms)
		}
	}
	if h := c.newHandoff(c.unit(c.anyReceiver(unit.ID)), unit.ID); h != nil && unit.ArrivedAt != nil {
		c.addCodeChoices(choices, h)
	}
}

// addCodeChoices offers to accept a handoff with no signal, from a scanned code or a typed one.
func (c *agreementCounty) addCodeChoices(choices *agreementChoices, h *domain.HandoffView) {
	scan := agreementAct{kind: "handoff.accepted", data: c.usuallyByRadio(agreementTerms(h))}
	for _, id := range h.Patients {
		scan.scanned = append(scan.scanned, c.state.Patient(id))
	}
	*choices = append(*choices, scan, scan, scan, scan)
	typed := c.usuallyByRadio(agreementTerms(h))
	typed["patients"] = []string{}
	typed["unnamed"] = len(h.Patients)
	choices.add(1, "handoff.accepted", typed)
}

func (c *agreementCounty) addResponderChoices(choices *agreementChoices, unit *domain.UnitView) {
	about := func(data agreementData) agreementData {
		data["unit"] = unit.ID
		data["incident"] = unit.Incident
		return data
	}
	checks := func(names ...string) agreementData {
		ticked := agreementData{}
		for _, name := range names {
			ticked[name] = !c.oneIn(3 * len(names))
		}
		return ticked
	}
	if unit.Status == domain.Dispatched || unit.Status == domain.EnRoute {
		choices.add(10, "responder.diverted", about(agreementData{
			"for_incident": c.callFor(unit.ID), "checks": checks("higher_priority", "same_zone"),
		}))
	}
	if unit.Status != domain.OnScene {
		return
	}
	choices.add(20, "responder.departed", about(agreementData{
		"for_incident": c.callFor(unit.ID), "acuity": agreementPick(c, 2, 3, 4, 5), "location": "12 Invented Lane",
		"checks": checks("time_dependent", "no_closer_unit", "needs_no_treatment",
			"patient_informed", "dispatch_notified"),
	}))
	choices.add(15, "responder.priority_requested", about(agreementData{"acuity": agreementPick(c, 1, 2, 3, 4)}))
	choices.add(10, "responder.suggested", about(agreementData{"resource": "Taxi"}))
}
