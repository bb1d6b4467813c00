package domain

import (
	"maps"
	"slices"

	"github.com/surgeline/surgeline/domain/plan"
)

type object = map[string]any

// planSection is the parts of the plan that a phone needs with no signal.
type planSection struct{}

func (planSection) items(s *State) []Item {
	p := s.plan
	view := object{
		"name": p.Name, "time_zone": p.TimeZone, "levels": levelsOf(p), "handoff": handoffRulesOf(p), "clocks": clocksOf(p),
		"short_form": object{
			"from_level": p.ShortForm.FromLevel, "hide": orEmpty(p.ShortForm.Hide), "require": orEmpty(p.ShortForm.Require),
			"add": orEmpty(p.ShortForm.Add), "report_due_hours": p.ShortForm.ReportDue.Hours(),
		},
		"diversion_minutes": p.Hospitals.DiversionLasts.Minutes(),
		"alert":             nil,
		"first_responders":  object{"may_leave": p.FirstResponders.MayLeave, "medical_director": p.FirstResponders.MedicalDirector},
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
		levels = append(levels, object{"id": l.ID, "name": l.Name, "summary": l.Summary, "crew": orEmpty(asks)})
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
	return object{"from_level": p.Handoff.FromLevel, "capacity": capacity, "expires_minutes": p.Handoff.ExpiresAfter.Minutes()}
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
		clocks = append(clocks, object{"minutes": c.After.Minutes(), "label": c.Label, "reminder": c.Reminder, "until": c.Until})
	}
	return clocks
}

type rosterSection struct{}

func (rosterSection) items(s *State) []Item {
	r := s.Roster() // Run cards can run to thousands, and no phone needs them.
	return []Item{{Section: "roster", Value: object{"units": r.Units, "stations": r.Stations, "hospitals": r.Hospitals}, Audience: everyone}}
}

// Roster is the agency's units, stations and hospitals in use, by id.
func (s *State) Roster() Roster {
	r := s.WholeRoster()
	r.Units = slices.DeleteFunc(r.Units, func(u RosterUnit) bool { return u.Retired })
	r.Stations = slices.DeleteFunc(r.Stations, func(station RosterStation) bool { return station.Retired })
	r.Hospitals = slices.DeleteFunc(r.Hospitals, func(h RosterHospital) bool { return h.Retired })
	r.RunCards = slices.DeleteFunc(r.RunCards, func(card RunCard) bool { return card.Retired })
	return r
}

// WholeRoster is Roster with the retired too.
func (s *State) WholeRoster() Roster {
	roster := Roster{Units: []RosterUnit{}, Stations: []RosterStation{}, Hospitals: []RosterHospital{}, RunCards: []RunCard{}}
	for _, id := range slices.Sorted(maps.Keys(s.runCards)) {
		roster.RunCards = append(roster.RunCards, s.runCards[id])
	}
	for _, id := range slices.Sorted(maps.Keys(s.units)) {
		if u := s.units[id]; u.listed.ID != "" {
			roster.Units = append(roster.Units, u.listed)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(s.stations)) {
		roster.Stations = append(roster.Stations, s.stations[id])
	}
	for _, id := range slices.Sorted(maps.Keys(s.hospitals)) {
		if h := s.hospitals[id]; h.listed != nil {
			roster.Hospitals = append(roster.Hospitals, *h.listed)
		}
	}
	return roster
}
