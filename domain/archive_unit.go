package domain

import "time"

// atRest is whether a unit's past has no bearing on what it does next. Any stretch of its timeline
// between two rests can then be taken out, and leave the others as they were.
func (at *situation) atRest() bool {
	return at.status == Available && at.hospital == "" && !at.present() && at.incident == "" &&
		len(at.heading) == 0 && len(at.orders) == 0 && at.checked == nil
}

// tie joins the unit's events that must be shelved together, and pins those that must stay. Once tail of them have
// been joined with no rest, it cuts wherever a seam can go.
func (u *unit) tie(s *State, c *clusters, tail int) {
	u.dropIdleSeams(s)
	n := len(u.events)
	if n == 0 {
		return
	}
	for _, e := range u.events {
		if isSeam(e) {
			e.node = c.add()
			c.seams = append(c.seams, seamAt{unit: u, seam: e})
		}
	}
	bonds := u.bonds(c)
	// cuts is where each stretch begins.
	cuts, goesLater := []int{0}, map[*event]bool{}
	for i := 1; i < n; i++ {
		e, since := u.events[i], cuts[len(cuts)-1]
		if bonds[i] > 0 || isSeam(e) || u.events[i-1].at.Equal(e.at) {
			continue
		}
		if u.steps[i-1].atRest() {
			cuts = append(cuts, i)
		} else if queued, ok := u.cutBefore(i, since); ok && i-since >= tail {
			cuts = append(cuts, i)
			made := (&seam{u.id, e.id, e.at, s.timerStart(e)}).event(s)
			made.node = u.events[since].node
			c.seams = append(c.seams, seamAt{u, made, e, queued})
			for _, assignment := range queued {
				goesLater[assignment] = true
				c.join(assignment.node, e.node)
			}
		}
	}
	for k, first := range cuts {
		past := n
		if k+1 < len(cuts) {
			past = cuts[k+1]
		}
		for _, e := range u.events[first+1 : past] {
			if !goesLater[e] {
				c.join(u.events[first].node, e.node)
			}
		}
	}
	if initial := u.after(0); !initial.atRest() {
		c.pin(u.events[0].node)
	}
	for _, e := range u.events[max(0, min(n-tail, u.events.from(u.current().setBy.instant()))):] {
		c.pin(e.node)
	}
}

// bonds is, for each event, how many reasons there are that it cannot be parted from the one before.
func (u *unit) bonds(c *clusters) []int {
	bonds := make([]int, len(u.events)+1)
	bind := func(first, last int) {
		if first < last {
			bonds[first+1]++
			bonds[last+1]--
		}
	}
	u.bindStays(c, bind)
	u.bindEchoes(bind)
	for i := 1; i < len(bonds); i++ {
		bonds[i] += bonds[i-1]
	}
	return bonds
}

func (u *unit) bindStays(c *clusters, bind func(first, last int)) {
	for _, st := range u.staysSince(time.Time{}) {
		first, last := u.indexOf(st.start), len(u.events)-1
		if st.end != nil {
			last = max(0, u.events.from(st.ended.Add(time.Nanosecond))-1)
			c.join(st.start.node, u.events[last].node)
		}
		forgotten := st.firstStep(func(at *situation) bool { return at.forgets(st.start.key()) })
		bind(first, min(last, forgotten))
	}
}

// bindEchoes keeps a status with whatever it could be repeating.
func (u *unit) bindEchoes(bind func(first, last int)) {
	heard := map[bool]time.Time{}
	for i, e := range u.events {
		if _, ok := e.body.(*unitStatus); ok {
			byFeed := e.author.Role == Feed
			heard[byFeed] = e.at
			if e.at.Sub(heard[!byFeed]) <= echoWithin {
				bind(u.events.from(e.at.Add(-echoWithin)), i)
			}
		}
	}
}
