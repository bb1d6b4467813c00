package domain

import (
	"math"
	"time"
)

// atRest is whether a unit's past has no bearing on what it does next. Any stretch of its timeline
// between two rests can then be taken out, and leave the others as they were.
func (at *situation) atRest() bool {
	return at.status == Available && at.hospital == "" && !at.present() && at.incident == "" &&
		len(at.heading) == 0 && len(at.orders) == 0 && at.checked == nil
}

// tie joins the unit's events that must be shelved together, and pins those that must stay.
func (u *unit) tie(c *clusters, tail int) {
	n := len(u.events)
	if n == 0 {
		return
	}
	// bonds adds up, from the start, to the number of reasons that an event cannot be parted from the one before.
	bonds := make([]int, n+1)
	bind := func(first, last int) {
		if first < last {
			bonds[first+1]++
			bonds[last+1]--
		}
	}
	u.bindStays(c, bind)
	u.bindEchoes(bind)
	for i, depth := 1, 0; i < n; i++ {
		if depth += bonds[i]; depth > 0 || !u.steps[i-1].atRest() || u.events[i-1].at.Equal(u.events[i].at) {
			c.join(u.events[i-1].node, u.events[i].node)
		}
	}
	if initial := u.after(0); !initial.atRest() {
		c.pin(u.events[0].node)
	}
	for _, e := range u.events[max(0, min(n-tail, u.events.from(u.current().setBy.instant()))):] {
		c.pin(e.node)
	}
}

func (u *unit) bindStays(c *clusters, bind func(first, last int)) {
	for _, st := range u.staysSince(time.Time{}) {
		first, last := u.indexOf(st.start), len(u.events)-1
		if st.end != nil {
			last = max(0, u.events.from(st.ended.Add(time.Nanosecond))-1)
			c.join(st.start.node, u.events[last].node)
		}
		for i := first; i < last && !u.forgot(first, i); i++ {
			bind(i, i+1)
		}
	}
}

// bindEchoes keeps a status with whatever it could be repeating.
func (u *unit) bindEchoes(bind func(first, last int)) {
	heard := map[bool]time.Time{}
	for i, e := range u.events {
		if _, ok := e.body.(*unitStatus); ok {
			byFeed := e.author.Role == Feed
			if heard[byFeed] = e.at; e.at.Sub(heard[!byFeed]) <= echoWithin {
				bind(u.events.from(e.at.Add(-echoWithin)), i)
			}
		}
	}
}

// doubt is a change to a unit at an instant, near enough to its shelved past to bear on it.
type doubt struct {
	unit *unit
	at   time.Time
}

// suspect notes a change, unless a status in memory stands between it and all that is shelved.
func (s *State) suspect(u *unit, at time.Time) {
	if !u.shelved.IsZero() && !s.recalling && !u.before(at).setBy.instant().After(u.shelved) {
		s.doubts = append(s.doubts, doubt{u, at})
	}
}

// resolveDoubts recalls what came just before each change, and what came after until the unit is at rest again.
func (s *State) resolveDoubts() {
	doubts := s.doubts
	s.doubts = nil
	for _, d := range doubts {
		u, series := d.unit, unitSeries(d.unit.id)
		s.fetchBetween(series, d.at, d.at, math.MaxInt)
		for s.fetchBefore(series, d.at, u.before(d.at).setBy.instant()) {
		}
		s.fetchBefore(series, d.at, d.at.Add(-echoWithin))
		near := true
		for _, span := range s.spansOf(series) {
			if !span.From.After(d.at) || s.shelved(span.Volume) == nil {
				continue
			}
			if near = near && span.From.Sub(d.at) <= echoWithin; !near && u.restsAt(span.From) {
				break
			}
			s.recall(span.Volume)
			near = false
		}
	}
}

func (u *unit) restsAt(at time.Time) bool {
	then := u.before(at)
	return then.atRest() && u.holdingAfter(&event{version: version{at: at}}) == 0
}
