package plan

import (
	"fmt"
	"maps"
	"slices"
)

func checkHandoff(ms *mistakeList, p *Plan) {
	h := p.Handoff
	if h == nil {
		return
	}
	ms.optionalLevel(p, "handoff.from_level", h.FromLevel)
	if _, given := ms.lines["handoff.capacity"]; given && h.Capacity == 0 {
		ms.add("handoff.capacity",
			"a capacity of 0 lets nobody hold a patient. To have no handoffs, remove the handoff section.")
	}
	for _, unitType := range slices.Sorted(maps.Keys(h.CapacityByType)) {
		ms.oneOf("handoff.capacity_by_type."+unitType, "unit type", unitType, UnitTypes)
	}
}

func checkShortForm(ms *mistakeList, p *Plan) {
	form := p.ShortForm
	ms.optionalLevel(p, "short_form.from_level", form.FromLevel)
	for i, field := range form.Require {
		ms.oneOf(fmt.Sprintf("short_form.require[%d]", i), "field", field, FormFields)
	}
	for i, field := range form.Hide {
		path := fmt.Sprintf("short_form.hide[%d]", i)
		ms.oneOf(path, "field", field, FormFields)
		if field == "chief_complaint" || slices.Contains(form.Require, field) {
			ms.add(path, "%s is required, so it cannot be hidden. Take it out of hide.", field)
		}
	}
	for i, field := range form.Add {
		checkAddedField(ms, field, form.Add[:i], fmt.Sprintf("short_form.add[%d]", i))
	}
}

func checkAddedField(ms *mistakeList, field AddedField, earlier []AddedField, path string) {
	switch {
	case field.ID == "" || field.Label == "":
		ms.add(path, "an added field needs an id and a label.")
	case slices.ContainsFunc(earlier, func(other AddedField) bool { return other.ID == field.ID }):
		ms.add(path+".id", "two added fields have the id %q. Give each its own.", field.ID)
	case field.Type == "choice" && len(field.Options) == 0:
		ms.add(path, "a choice needs its options, such as \"options: [Yes, No]\".")
	case field.Type != "":
		ms.oneOf(path+".type", "field type", field.Type, fieldTypes)
	}
}

func checkHospitals(ms *mistakeList, p *Plan) {
	for i, clock := range p.Hospitals.Clocks {
		path := fmt.Sprintf("hospitals.clocks[%d]", i)
		if clock.After == 0 {
			ms.add(path, "a clock needs a time from arrival, such as \"after: 30m\".")
		}
		if clock.Until != "" {
			ms.oneOf(path+".until", "end of a clock", clock.Until, clockEnds)
		}
	}
	for i, prompt := range p.Hospitals.Prompts {
		path := fmt.Sprintf("hospitals.prompts[%d]", i)
		if prompt.Say == "" || prompt.Units == 0 {
			ms.add(path, "a prompt needs \"units\" (one or more) and the words to \"say\".")
		}
		ms.optionalLevel(p, path+".from_level", prompt.FromLevel)
	}
	if alert := p.Hospitals.Alert; alert != nil {
		ms.optionalLevel(p, "hospitals.alert.from_level", alert.FromLevel)
	}
}
