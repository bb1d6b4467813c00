package plan

import (
	"fmt"
	"math"
	"slices"
)

// interval is a closed range of a measure's values.
type interval struct{ low, high float64 }

func wholeRange(m Measure) interval {
	if m.isPercent() {
		return interval{0, 100}
	}
	return interval{0, math.Inf(1)}
}

func (r interval) narrowedBy(c Condition) interval {
	if c.AtLeast != nil {
		r.low = max(r.low, *c.AtLeast)
	}
	if c.MoreThan != nil {
		r.low = max(r.low, math.Nextafter(*c.MoreThan, math.Inf(1)))
	}
	if c.AtMost != nil {
		r.high = min(r.high, *c.AtMost)
	}
	if c.FewerThan != nil {
		r.high = min(r.high, math.Nextafter(*c.FewerThan, math.Inf(-1)))
	}
	if !c.Measure.isPercent() {
		r = interval{math.Ceil(r.low), math.Floor(r.high)}
	}
	return r
}

// rangeUnder is the values that a measure can have while every leaf holds.
func rangeUnder(leaves []Condition, m Measure) interval {
	r := wholeRange(m)
	for _, leaf := range leaves {
		if leaf.Measure == m {
			r = r.narrowedBy(leaf)
		}
	}
	return r
}

func impossible(c Condition) bool {
	leaves := c.Leaves()
	return slices.ContainsFunc(leaves, func(leaf Condition) bool {
		r := rangeUnder(leaves, leaf.Measure)
		return r.low > r.high
	})
}

// implies reports whether b is sure to hold whenever a does.
func implies(a, b Condition) bool {
	given := a.Leaves()
	return !slices.ContainsFunc(b.Leaves(), func(needed Condition) bool {
		if needed.Sustained != "" {
			return !slices.ContainsFunc(given, func(g Condition) bool {
				return g.Sustained == needed.Sustained && g.For >= needed.For
			})
		}
		r := rangeUnder(given, needed.Measure)
		return r.narrowedBy(needed) != r
	})
}

// overtakenBy is a more severe level that is triggered whenever c holds, or "".
func overtakenBy(c Condition, severer []Level) string {
	for _, l := range severer {
		if slices.ContainsFunc(l.WhenAny, func(other Condition) bool { return implies(c, other) }) {
			return l.ID
		}
	}
	return ""
}

func checkReachable(ms *mistakeList, p *Plan) {
	for rank, l := range p.Levels {
		overtaken, by := 0, ""
		for i, c := range l.WhenAny {
			if impossible(c) {
				ms.add(fmt.Sprintf("levels[%d].when_any[%d]", rank, i),
					"this can never be true, so level %q can never be reached by it. Check its bounds: "+
						"counts start at 0, and percentages end at 100.", l.ID)
			} else if other := overtakenBy(c, p.Levels[rank+1:]); other != "" {
				overtaken++
				by = other
			}
		}
		if overtaken > 0 && overtaken == len(l.WhenAny) {
			ms.add(fmt.Sprintf("levels[%d]", rank),
				"level %q can never be reached: whenever its trigger is true, so is that of the more severe %q. "+
					"List levels least severe first, or change a bound.", l.ID, by)
		}
	}
}
