package plan

import (
	"fmt"
	"maps"
	"slices"
)

func checkHandoff(f *mistakeList, p *Plan) {
	h := p.Handoff
	if h == nil {
		return
	}
	f.optionalLevel(p, "handoff.from_level", h.FromLevel)
	if _, given := f.lines["handoff.capacity"]; given && h.Capacity == 0 {
		f.add("handoff.capacity",
			"a capacity of 0 lets nobody hold a patient. To have no handoffs, remove the handoff section.")
	}
	for _, unitType := range slices.Sorted(maps.Keys(h.CapacityByType)) {
		f.oneOf("handoff.capacity_by_type."+unitType, "unit type", unitType, UnitTypes)
	}
}

func checkShortForm(f *mistakeList, p *Plan) {
	form := p.ShortForm
	f.optionalLevel(p, "short_form.from_level", form.FromLevel)
	for i, field := range form.Require {
		f.oneOf(fmt.Sprintf("short_form.require[%d]", i), "field", field, FormFields)
	}
	for i, field := range form.Hide {
		path := fmt.Sprintf("short_form.hide[%d]", i)
		f.oneOf(path, "field", field, FormFields)
		if field == "chief_complaint" || slices.Contains(form.Require, field) {
			f.add(path, "%s is required, so it cannot be hidden. Take it out of hide.", field)
		}
	}
	for i, field := range form.Add {
		checkAddedField(f, field, form.Add[:i], fmt.Sprintf("short_form.add[%d]", i))
	}
}

func checkAddedField(f *mistakeList, field AddedField, earlier []AddedField, path string) {
	switch {
	case field.ID == "" || field.Label == "":
		f.add(path, "an added field needs an id and a label.")
	case slices.ContainsFunc(earlier, func(other AddedField) bool { return other.ID == field.ID }):
		f.add(path+".id", "two added fields have the id %q. Give each its own.", field.ID)
	case field.Type == "choice" && len(field.Options) == 0:
		f.add(path, "a choice needs its options, such as \"options: [Yes, No]\".")
	case field.Type != "":
		f.oneOf(path+".type", "field type", field.Type, fieldTypes)
	}
}

func checkHospitals(f *mistakeList, p *Plan) {
	for i, clock := range p.Hospitals.Clocks {
		path := fmt.Sprintf("hospitals.clocks[%d]", i)
		if clock.After == 0 {
			f.add(path, "a clock needs a time from arrival, such as \"after: 30m\".")
		}
		if clock.Until != "" {
			f.oneOf(path+".until", "end of a clock", clock.Until, clockEnds)
		}
	}
	for i, prompt := range p.Hospitals.Prompts {
		path := fmt.Sprintf("hospitals.prompts[%d]", i)
		if prompt.Say == "" || prompt.Units == 0 {
			f.add(path, "a prompt needs \"units\" (one or more) and the words to \"say\".")
		}
		f.optionalLevel(p, path+".from_level", prompt.FromLevel)
	}
	if alert := p.Hospitals.Alert; alert != nil {
		f.optionalLevel(p, "hospitals.alert.from_level", alert.FromLevel)
	}
}
