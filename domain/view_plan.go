package domain

import (
	"slices"

	"github.com/surgeline/surgeline/domain/plan"
)

type object = map[string]any

// planSection is the parts of the plan that a phone needs with no signal.
type planSection struct{}

func (planSection) items(s *State) []Item {
	p := s.plan
	view := object{
		"name":      p.Name,
		"time_zone": p.TimeZone,
		"levels":    levelsOf(p),
		"handoff":   handoffRulesOf(p),
		"clocks":    clocksOf(p),
		"short_form": object{
			"from_level":       p.ShortForm.FromLevel,
			"hide":             orEmpty(p.ShortForm.Hide),
			"require":          orEmpty(p.ShortForm.Require),
			"add":              orEmpty(p.ShortForm.Add),
			"report_due_hours": p.ShortForm.ReportDue.Hours(),
		},
		"diversion_minutes": p.Hospitals.DiversionLasts.Minutes(),
		"alert":             nil,
		"first_responders": object{
			"may_leave":        p.FirstResponders.MayLeave,
			"medical_director": p.FirstResponders.MedicalDirector,
		},
	}
	view["desk"] = deskRulesOf(p)
	if a := p.Hospitals.Alert; a != nil {
		view["alert"] = object{"name": a.Name, "from_level": a.FromLevel, "minutes": a.Lasts.Minutes()}
	}
	return []Item{{Section: "plan", Value: view, Audience: everyone}}
}

func levelsOf(p *plan.Plan) []object {
	var levels []object
	var asks []string
	for _, l := range p.Levels {
		asks = slices.Concat(l.Crew, asks)
		levels = append(levels, object{
			"id": l.ID, "name": l.Name, "summary": l.Summary, "rules": p.Rules(l), "crew": orEmpty(asks),
		})
	}
	return levels
}

func handoffRulesOf(p *plan.Plan) object {
	if p.Handoff == nil {
		return nil
	}
	capacity := map[string]int{}
	for _, unitType := range plan.UnitTypes {
		capacity[unitType] = p.Handoff.CapacityOf(unitType)
	}
	return object{
		"from_level":      p.Handoff.FromLevel,
		"capacity":        capacity,
		"expires_minutes": p.Handoff.ExpiresAfter.Minutes(),
	}
}

func deskRulesOf(p *plan.Plan) object {
	rules := object{
		"transfers": p.Transfers != nil, "reports_crews": p.Staffing.ReportsCrews, "crew_size": p.Staffing.CrewSize,
		"mutual_aid":    len(p.MutualAid.Limits)+len(p.MutualAid.Partners)+len(p.MutualAid.Checklist) > 0,
		"aid_checklist": orEmpty(p.MutualAid.Checklist), "aid_partners": orEmpty(p.MutualAid.Partners),
	}
	if p.Posting != nil {
		rules["post_within_minutes"] = p.Posting.Within.Minutes()
	}
	if by := p.Staffing.ConfirmBy; by != nil {
		rules["confirm_by"] = by.String()
	}
	if p.Staffing.Minimums != nil {
		rules["minimums"] = p.Staffing.Minimums
	}
	return rules
}

func clocksOf(p *plan.Plan) []object {
	clocks := []object{}
	for _, c := range p.Hospitals.Clocks {
		clocks = append(clocks, object{
			"minutes": c.After.Minutes(), "label": c.Label, "reminder": c.Reminder, "until": c.Until,
		})
	}
	return clocks
}
