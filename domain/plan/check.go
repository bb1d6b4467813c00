package plan

import (
	"fmt"
	"maps"
	"slices"
	"time"
)

func check(ms *mistakeList, p *Plan) {
	if p.Name == "" {
		ms.add("name", "the plan has no name. Add a line such as \"name: Example County\".")
	}
	zone, err := time.LoadLocation(p.TimeZone)
	if err != nil || p.TimeZone == "" || p.TimeZone == "Local" {
		ms.add("time_zone", "time_zone %q is not a known zone. Use a name such as America/New_York.", p.TimeZone)
	}
	p.Zone = zone
	if len(p.Levels) == 0 {
		ms.add("levels", "the plan has no levels. List them under \"levels:\", least severe first.")
		return
	}
	for rank := range p.Levels {
		checkLevel(ms, p, rank)
	}
	checkActions(ms, p)
	checkDeterminants(ms, p)
	checkDispatch(ms, p)
	checkPosting(ms, p)
	checkStaffing(ms, p)
	checkHandoff(ms, p)
	checkShortForm(ms, p)
	checkHospitals(ms, p)
}

func checkLevel(ms *mistakeList, p *Plan, rank int) {
	l, path := p.Levels[rank], fmt.Sprintf("levels[%d]", rank)
	switch {
	case l.ID == "":
		ms.add(path+".id", "this level has no id. Add one, such as \"id: yellow\".")
	case len(l.ID) > 64:
		ms.add(path+".id", "this id is longer than 64 characters. Put the long text in \"name\".")
	case p.Rank(l.ID) != rank:
		ms.add(path+".id", "two levels have the id %q. Give each its own.", l.ID)
	}
	if rank == 0 && len(l.WhenAny) > 0 {
		ms.addAlways(path+".when_any",
			"the first level is the normal state and takes no trigger. Remove when_any, or add a level above it.")
	}
	if rank > 0 && len(l.WhenAny) == 0 {
		ms.add(path, "level %q can never be reached, as it has no trigger. Add when_any.", l.ID)
	}
	if l.Leave.QuietFor > 0 && l.Leave.ReviewEvery > 0 {
		ms.add(path+".leave", "leave has both quiet_for and review_every. Keep one.")
	}
	for i, c := range l.WhenAny {
		checkCondition(ms, p, rank, c, fmt.Sprintf("%s.when_any[%d]", path, i))
	}
}

func checkCondition(ms *mistakeList, p *Plan, rank int, c Condition, path string) {
	isMeasure := c.Measure != "" || c.hasBound()
	isAll := c.All != nil
	isSustained := c.Sustained != "" || c.For > 0
	switch {
	case isMeasure && !isAll && !isSustained:
		checkMeasure(ms, c, path)
	case isSustained && !isAll && !isMeasure:
		checkSustained(ms, p, rank, c, path)
	case len(c.All) > 0 && !isMeasure && !isSustained:
		for i, part := range c.All {
			checkCondition(ms, p, rank, part, fmt.Sprintf("%s.all[%d]", path, i))
		}
	default:
		ms.add(path, "a condition is exactly one of: a measure with a bound, \"sustained\" with \"for\", "+
			"or \"all\" with a list of conditions.")
	}
}

func checkMeasure(ms *mistakeList, c Condition, path string) {
	var known []string
	for _, m := range slices.Sorted(maps.Keys(measureWords)) {
		known = append(known, string(m))
	}
	if !c.hasBound() {
		ms.add(path, "measure %q is compared with nothing. Add at_least, at_most, more_than or fewer_than.", c.Measure)
	}
	ms.oneOf(path+".measure", "measure", string(c.Measure), known)
}

func checkSustained(ms *mistakeList, p *Plan, rank int, c Condition, path string) {
	if c.For == 0 {
		ms.add(path, "\"sustained\" needs a time. Add one, such as \"for: 2h\".")
	}
	ms.oneOf(path+".sustained", "level", c.Sustained, p.LevelIDs())
	if p.Rank(c.Sustained) >= rank {
		ms.add(path+".sustained", "level %q is not less severe than %q. Name a level listed above this one.",
			c.Sustained, p.Levels[rank].ID)
	}
}

// optionalLevel checks a setting that names a level and may be left out.
func (ms *mistakeList) optionalLevel(p *Plan, path, id string) {
	if id != "" {
		ms.oneOf(path, "level", id, p.LevelIDs())
	}
}
