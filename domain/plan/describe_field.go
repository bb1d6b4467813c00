package plan

import (
	"maps"
	"slices"
	"strings"
)

func (p *Plan) describeHospitals() Section {
	s := Section{Title: "At the hospital"}
	if h := p.Handoff; h != nil {
		s.say("From %s a crew may hold up to %d patients, taking BLS patients with an officer's approval. "+
			"A request lapses after %s.",
			p.LevelName(h.FromLevel), h.Capacity, Span(h.ExpiresAfter))
		for _, unitType := range slices.Sorted(maps.Keys(h.CapacityByType)) {
			s.say("A unit of type %s may hold up to %d.", unitType, h.CapacityByType[unitType])
		}
	} else {
		s.say("There are no multi-patient handoffs.")
	}
	for _, clock := range p.Hospitals.Clocks {
		s.say("From %s after arrival until %s, a unit is marked “%s” and told: %s",
			Span(clock.After), clock.Until, clock.Label, clock.Reminder)
	}
	for _, prompt := range p.Hospitals.Prompts {
		s.say("From %s, with %d or more units at one hospital: %s",
			p.LevelName(prompt.FromLevel), prompt.Units, prompt.Say)
	}
	s.say("The standard for offload is %s.", Span(p.Hospitals.OffloadStandard))
	s.say("A diversion lasts %s unless renewed.", Span(p.Hospitals.DiversionLasts))
	if a := p.Hospitals.Alert; a != nil {
		s.say("From %s an officer may declare %s, which lasts %s unless renewed.",
			p.LevelName(a.FromLevel), a.Name, Span(a.Lasts))
	}
	return s
}

func (p *Plan) describeShortForm() Section {
	s, form := Section{Title: "The short form"}, p.ShortForm
	s.say("It is used from %s. The full report is due %s after dispatch.",
		p.LevelName(form.FromLevel), Span(form.ReportDue))
	if len(form.Hide) > 0 {
		s.say("It leaves out: %s.", strings.Join(form.Hide, ", "))
	}
	if len(form.Require) > 0 {
		s.say("It requires: %s.", strings.Join(form.Require, ", "))
	}
	for _, field := range form.Add {
		answer := append([]string{field.Type}, field.Options...)
		if field.Required {
			answer = append(answer, "required")
		}
		s.say("It also asks “%s” (%s).", field.Label, strings.Join(answer, ", "))
	}
	return s
}

func (p *Plan) describeCalls() Section {
	s := Section{Title: "Calls"}
	var patterns []string
	for _, name := range determinantNames {
		patterns = append(patterns, name+" is "+p.Determinants[name])
	}
	s.say("By determinant: %s.", strings.Join(patterns, ", "))
	s.say("A low-priority call (%s) counts as held after %s.",
		strings.Join(p.LowPriority.Patterns, ", "), Span(p.LowPriority.Grace))
	if p.FirstResponders.MayLeave {
		s.say("A first responder may leave a level 4 or 5 patient for another call, through the checklist.")
	}
	if director := p.FirstResponders.MedicalDirector; director != "" {
		s.say("The plan names %s as the medical director who authorised this.", director)
	}
	return s
}
