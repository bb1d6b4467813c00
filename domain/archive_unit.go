package domain

import "time"

// isIdle reports whether a unit is available with nothing to do, so that its past has no effect on what it does next.
// The timeline between two idle moments can be archived without changing the rest.
func (at *situation) isIdle() bool {
	return at.status == Available && at.hospital == "" && !at.present() && at.incident == "" &&
		len(at.heading) == 0 && len(at.assignments) == 0 && at.checked == nil
}

// joinEvents joins the unit's events that must be archived together, and pins those that must stay. It cuts the
// timeline wherever the unit is idle. After tail events with no cut, it also cuts wherever a cutMarker can go.
func (u *unit) joinEvents(s *State, c *clusterSets, tail int) {
	u.dropUnusedMarkers(s)
	n := len(u.events)
	if n == 0 {
		return
	}
	for _, e := range u.events {
		if isCutMarker(e) {
			e.node = c.add()
			c.cuts = append(c.cuts, clusterCut{unit: u, marker: e})
		}
	}
	dependencies := u.countDependencies(c)
	// cuts is where each stretch begins.
	cuts, goesLater := []int{0}, map[*event]bool{}
	for i := 1; i < n; i++ {
		e, since := u.events[i], cuts[len(cuts)-1]
		if dependencies[i] > 0 || isCutMarker(e) || u.events[i-1].at.Equal(e.at) {
			continue
		}
		if u.steps[i-1].isIdle() {
			cuts = append(cuts, i)
		} else if queued, ok := u.cutBefore(i, since); ok && i-since >= tail {
			cuts = append(cuts, i)
			made := (&cutMarker{u.id, e.id, e.at, s.timerStart(e)}).event(s)
			made.node = u.events[since].node
			c.cuts = append(c.cuts, clusterCut{u, made, e, queued})
			for _, assignment := range queued {
				goesLater[assignment] = true
				c.join(assignment.node, e.node)
			}
		}
	}
	for k, first := range cuts {
		end := n
		if k+1 < len(cuts) {
			end = cuts[k+1]
		}
		for _, e := range u.events[first+1 : end] {
			if !goesLater[e] {
				c.join(u.events[first].node, e.node)
			}
		}
	}
	if initial := u.after(0); !initial.isIdle() {
		c.pin(u.events[0].node)
	}
	sincePresentStatus := u.events.from(u.current().setBy.instant())
	for _, e := range u.events[max(0, min(n-tail, sincePresentStatus)):] {
		c.pin(e.node)
	}
}

// countDependencies counts, for each event, the reasons why it cannot be separated from the one before.
func (u *unit) countDependencies(c *clusterSets) []int {
	dependencies := make([]int, len(u.events)+1)
	keepTogether := func(first, last int) {
		if first < last {
			dependencies[first+1]++
			dependencies[last+1]--
		}
	}
	u.joinStays(c, keepTogether)
	u.joinEchoes(keepTogether)
	for i := 1; i < len(dependencies); i++ {
		dependencies[i] += dependencies[i-1]
	}
	return dependencies
}

// joinStays keeps together the unit's events during each stay, until the stay ends or is forgotten.
func (u *unit) joinStays(c *clusterSets, keepTogether func(first, last int)) {
	for _, st := range u.staysSince(time.Time{}) {
		first, last := u.indexOf(st.start), len(u.events)-1
		if st.end != nil {
			last = max(0, u.events.from(st.ended.Add(time.Nanosecond))-1)
			c.join(st.start.node, u.events[last].node)
		}
		forgotten := st.firstStep(func(at *situation) bool { return at.forgets(st.start.key()) })
		keepTogether(first, min(last, forgotten))
	}
}

// joinEchoes keeps a status with whatever it could be repeating.
func (u *unit) joinEchoes(keepTogether func(first, last int)) {
	heard := map[bool]time.Time{}
	for i, e := range u.events {
		if _, ok := e.body.(*unitStatus); ok {
			byFeed := e.author.Role == Feed
			heard[byFeed] = e.at
			if e.at.Sub(heard[!byFeed]) <= echoWithin {
				keepTogether(u.events.from(e.at.Add(-echoWithin)), i)
			}
		}
	}
}
