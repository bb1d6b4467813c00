package plan

import (
	"fmt"
	"maps"
	"slices"
	"time"
)

func check(f *mistakeList, p *Plan) {
	if p.Name == "" {
		f.add("name", "the plan has no name. Add a line such as \"name: Example County\".")
	}
	zone, err := time.LoadLocation(p.TimeZone)
	if err != nil || p.TimeZone == "" || p.TimeZone == "Local" {
		f.add("time_zone", "time_zone %q is not a known zone. Use a name such as America/New_York.", p.TimeZone)
	}
	p.Zone = zone
	if len(p.Levels) == 0 {
		f.add("levels", "the plan has no levels. List them under \"levels:\", least severe first.")
		return
	}
	for rank := range p.Levels {
		checkLevel(f, p, rank)
	}
	checkActions(f, p)
	checkDeterminants(f, p)
	checkDispatch(f, p)
	checkPosting(f, p)
	checkStaffing(f, p)
	checkHandoff(f, p)
	checkShortForm(f, p)
	checkHospitals(f, p)
}

func checkLevel(f *mistakeList, p *Plan, rank int) {
	l, path := p.Levels[rank], fmt.Sprintf("levels[%d]", rank)
	switch {
	case l.ID == "":
		f.add(path+".id", "this level has no id. Add one, such as \"id: yellow\".")
	case len(l.ID) > 64:
		f.add(path+".id", "this id is longer than 64 characters. Put the long text in \"name\".")
	case p.Rank(l.ID) != rank:
		f.add(path+".id", "two levels have the id %q. Give each its own.", l.ID)
	}
	if rank == 0 && len(l.WhenAny) > 0 {
		f.addAlways(path+".when_any",
			"the first level is the normal state and takes no trigger. Remove when_any, or add a level above it.")
	}
	if rank > 0 && len(l.WhenAny) == 0 {
		f.add(path, "level %q can never be reached, as it has no trigger. Add when_any.", l.ID)
	}
	if l.Leave.QuietFor > 0 && l.Leave.ReviewEvery > 0 {
		f.add(path+".leave", "leave has both quiet_for and review_every. Keep one.")
	}
	for i, c := range l.WhenAny {
		checkCondition(f, p, rank, c, fmt.Sprintf("%s.when_any[%d]", path, i))
	}
}

func checkCondition(f *mistakeList, p *Plan, rank int, c Condition, path string) {
	isMeasure := c.Measure != "" || c.hasBound()
	isAll := c.All != nil
	isSustained := c.Sustained != "" || c.For > 0
	switch {
	case isMeasure && !isAll && !isSustained:
		checkMeasure(f, c, path)
	case isSustained && !isAll && !isMeasure:
		checkSustained(f, p, rank, c, path)
	case len(c.All) > 0 && !isMeasure && !isSustained:
		for i, part := range c.All {
			checkCondition(f, p, rank, part, fmt.Sprintf("%s.all[%d]", path, i))
		}
	default:
		f.add(path, "a condition is exactly one of: a measure with a bound, \"sustained\" with \"for\", "+
			"or \"all\" with a list of conditions.")
	}
}

func checkMeasure(f *mistakeList, c Condition, path string) {
	var known []string
	for _, m := range slices.Sorted(maps.Keys(measureWords)) {
		known = append(known, string(m))
	}
	if !c.hasBound() {
		f.add(path, "measure %q is compared with nothing. Add at_least, at_most, more_than or fewer_than.", c.Measure)
	}
	f.oneOf(path+".measure", "measure", string(c.Measure), known)
}

func checkSustained(f *mistakeList, p *Plan, rank int, c Condition, path string) {
	if c.For == 0 {
		f.add(path, "\"sustained\" needs a time. Add one, such as \"for: 2h\".")
	}
	f.oneOf(path+".sustained", "level", c.Sustained, p.LevelIDs())
	if p.Rank(c.Sustained) >= rank {
		f.add(path+".sustained", "level %q is not less severe than %q. Name a level listed above this one.",
			c.Sustained, p.Levels[rank].ID)
	}
}

// optionalLevel checks a setting that names a level and may be left out.
func (f *mistakeList) optionalLevel(p *Plan, path, id string) {
	if id != "" {
		f.oneOf(path, "level", id, p.LevelIDs())
	}
}
