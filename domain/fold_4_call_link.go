package domain

import (
	"slices"
	"sort"
	"time"
)

// callLink is a change in one unit's part in an incident. A unit's links are in order.
type callLink struct {
	unit *unit
	at   time.Time
	// key is where its event stood when the link was made.
	key   orderKey
	event *event
	how   engagement
}

// engagement is how a unit's part in a call has changed. The order matters: up to arrived, the unit is on the call.
type engagement int

const (
	sent engagement = iota
	arrived
	finished
	// diverted means sent elsewhere before arriving. dropped means taken off the call in any other way.
	diverted
	dropped
)

// stepLink is what one of a unit's steps tells a call.
type stepLink struct {
	call string
	how  engagement
}

func (st *step) link(s *State, u *unit) {
	for _, told := range st.links {
		n := lookup(s.incidents, told.call)
		i := sort.Search(len(n.links), func(i int) bool { return n.links[i].key.compare(st.event.key()) > 0 })
		link := callLink{unit: u, at: st.at, key: st.event.key(), event: st.event, how: told.how}
		n.links = slices.Insert(n.links, i, link)
		n.markDirtyAtLink(s, i)
	}
}

func (st *step) unlink(s *State, u *unit) {
	if st == nil {
		return
	}
	for _, told := range st.links {
		n := s.incidents[told.call]
		if n == nil {
			continue // It has been archived.
		}
		for i, l := range slices.Backward(n.links) {
			if l.event == st.event && l.unit == u {
				n.markDirtyAtLink(s, i)
				n.links = slices.Delete(n.links, i, i+1)
				break
			}
		}
	}
}

// markDirtyAtLink marks the number dirty at links[i]. If the unit is leaving, it marks it at the unit's previous link,
// which may be in an earlier call.
func (n *callNumber) markDirtyAtLink(s *State, i int) {
	since := n.links[i].at
	if len(n.calls) > 1 && n.links[i].how > arrived {
		for _, l := range slices.Backward(n.links[:i]) {
			if l.unit == n.links[i].unit {
				since = l.at
				break
			}
		}
	}
	s.markDirty(n, changeAt(since))
}

// firstLink is the time of the call's earliest link that matches, or zero.
func (c *incident) firstLink(match func(callLink) bool) (at time.Time) {
	for _, l := range c.links {
		if match(l) && (at.IsZero() || l.at.Before(at)) {
			at = l.at
		}
	}
	return at
}

// lastLink is when a unit last joined or left the call, or zero.
func (c *incident) lastLink() time.Time {
	if len(c.links) == 0 {
		return time.Time{}
	}
	return c.links[len(c.links)-1].at
}
