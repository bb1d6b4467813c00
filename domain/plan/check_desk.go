package plan

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// The search for the best moves doubles with each post, and with each choice of area.
const maxPosts, maxPostChoices = 12, 64

func checkDispatch(ms *mistakeList, p *Plan) {
	d := p.Dispatch
	for i, r := range d.Rules {
		checkRule(ms, p, r, fmt.Sprintf("dispatch.rules[%d]", i))
	}
	for i, offer := range d.Offers {
		path := fmt.Sprintf("dispatch.offers[%d]", i)
		ms.oneOf(path+".from_level", "level", offer.FromLevel, p.LevelIDs())
		ms.oneOf(path+".unit", "kind of unit", offer.Unit, UnitKinds)
	}
	for _, name := range slices.Sorted(maps.Keys(d.Codes)) {
		ms.oneOf("dispatch.codes."+name, "determinant level", name, determinantNames)
	}
	ms.optionalLevel(p, "dispatch.one_way_from", d.OneWayFrom)
	if d.DriverOnly != nil {
		ms.optionalLevel(p, "dispatch.driver_only.pair_from", d.DriverOnly.PairFrom)
	}
	if d.MilesPerHour < 0 {
		ms.add("dispatch.miles_per_hour", "a speed cannot be below zero.")
	}
	for i, limit := range p.MutualAid.Limits {
		path := fmt.Sprintf("mutual_aid.limits[%d]", i)
		ms.oneOf(path+".from_level", "level", limit.FromLevel, p.LevelIDs())
		for j, name := range limit.Only {
			ms.oneOf(fmt.Sprintf("%s.only[%d]", path, j), "determinant level", name, determinantNames)
		}
	}
}

func checkRule(ms *mistakeList, p *Plan, r DispatchRule, path string) {
	if r.Pattern == "" || len(r.Try) == 0 {
		ms.add(path, "a rule needs a pattern, and responses to \"try\".")
	}
	ms.oneOf(path+".from_level", "level", r.FromLevel, p.LevelIDs())
	if r.Minimum != "" {
		ms.oneOf(path+".minimum", "kind of unit", r.Minimum, UnitKinds)
	}
	for i, response := range r.Try {
		at := fmt.Sprintf("%s.try[%d]", path, i)
		if !slices.ContainsFunc(response.Send, func(seat Seat) bool { return !seat.Optional }) {
			ms.add(at, "a response must \"send\" at least one unit that is not optional.")
		}
		if response.After > 0 && !strings.EqualFold(r.Pattern, "BLS0") {
			ms.add(at+".after", "only a BLS0 call may be held. Remove \"after\".")
		}
		for j, seat := range response.Send {
			ms.oneOf(fmt.Sprintf("%s.send[%d].unit", at, j), "kind of unit", seat.Unit, UnitKinds)
		}
	}
}

func checkPosting(ms *mistakeList, p *Plan) {
	posting := p.Posting
	if posting == nil {
		return
	}
	areas := slices.Sorted(maps.Keys(posting.Areas))
	places := slices.Clone(areas)
	for _, name := range areas {
		area := posting.Areas[name]
		places = append(places, area.Stations...)
		if len(area.Stations) == 0 {
			ms.add("posting.areas."+name, "an area needs its stations.")
		} else if area.CoverPost != "" {
			ms.oneOf("posting.areas."+name+".cover_post", "station of this area", area.CoverPost, area.Stations)
		}
	}
	for _, level := range slices.Sorted(maps.Keys(posting.Table)) {
		checkPosts(ms, posting.Table[level], places, "posting.table."+level)
		ms.oneOf("posting.table."+level, "level", level, p.LevelIDs())
	}
	if n := len(posting.Balance); n != 0 && n != 2 {
		ms.add("posting.balance", "balance takes two lists of areas, such as [[west], [east]].")
	}
	for _, name := range slices.Concat(posting.Balance...) {
		ms.oneOf("posting.balance", "area", name, areas)
	}
	if night := posting.Night; night != nil {
		ms.optionalLevel(p, "posting.night.from_level", night.FromLevel)
		if p.Night == nil {
			ms.add("posting.night",
				"the plan does not say when night is. Add a line such as \"night: {from: 21:00, until: 09:00}\".")
		}
	}
	if standby := posting.Standby; standby != nil {
		ms.optionalLevel(p, "posting.standby.day_level", standby.DayLevel)
		if standby.Unit == "" || standby.BacksUp == "" {
			ms.add("posting.standby", "a standby needs its \"unit\", and the one that it \"backs_up\".")
		}
	}
}

func checkPosts(ms *mistakeList, posts, places []string, path string) {
	choices := 1
	for i, post := range posts {
		choices = min(choices*len(Alternatives(post)), maxPostChoices+1)
		for _, place := range Alternatives(post) {
			ms.oneOf(fmt.Sprintf("%s[%d]", path, i), "area or station", place, places)
		}
	}
	if len(posts) > maxPosts || choices > maxPostChoices {
		ms.add(path, "a level may have %d posts, and %d ways to choose among their alternatives, at most.",
			maxPosts, maxPostChoices)
	}
}

// Alternatives is the areas or stations that a post names.
func Alternatives(post string) []string {
	places := strings.Split(post, "/")
	for i := range places {
		places[i] = strings.TrimSpace(places[i])
	}
	return places
}

func checkStaffing(ms *mistakeList, p *Plan) {
	ms.optionalLevel(p, "staffing.check_out_of_service_from", p.Staffing.CheckOutFrom)
	for _, name := range slices.Sorted(maps.Keys(p.Staffing.Minimums)) {
		ms.oneOf("staffing.minimums."+name, "kind of crew", name, []string{"als", "bls", "critical_care"})
	}
	if c := p.CallBacks; c != nil {
		ms.oneOf("call_backs.from_level", "level", c.FromLevel, p.LevelIDs())
		misnamed := func(a Agency) bool { return a.Name == "" || len(a.Name) > 64 }
		if len(c.Agencies) == 0 || slices.ContainsFunc(c.Agencies, misnamed) {
			ms.add("call_backs.agencies",
				"call_backs needs agencies to ask, each with a name of at most 64 characters.")
		}
	}
	if surge := p.SurgeUnits; surge != nil {
		for i, step := range surge.Steps {
			ms.oneOf(fmt.Sprintf("surge_units.steps[%d].from_level", i), "level", step.FromLevel, p.LevelIDs())
		}
		blank := func(s SurgeStation) bool { return s.Station == "" }
		if len(surge.Stations) == 0 || slices.ContainsFunc(surge.Stations, blank) {
			ms.add("surge_units.stations", "surge_units needs its stations, such as \"- {station: 805}\".")
		}
	}
}
