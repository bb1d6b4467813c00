package domain

import (
	"container/heap"
	"maps"
	"slices"
	"time"
)

// forget leaves in memory only what is pinned.
func (s *State) forget(c *clusters) {
	s.recalling = true // What is refolded here is no news.
	defer func() { s.recalling = false }()
	lasting := s.forgetEvents(c)
	s.forgetSubjects(c)
	for sub := range lasting {
		if u, ok := sub.(*unit); ok {
			u.forget(s, c)
		}
		sub.past().forget(c)
	}
	for _, f := range c.crowdedOut {
		if !c.stays(f.node) {
			s.show(gone{f.section(), f.past().id})
		}
	}
	s.inOrder = slices.DeleteFunc(s.inOrder, func(e *event) bool { return !c.stays(e.node) })
	s.timers = slices.DeleteFunc(s.timers, func(w wake) bool { return !w.thing.timer().wakes.Equal(w.at) })
	heap.Init(&s.timers)
	s.refoldSeams(c)
	s.settle()
	s.consider()
	s.relist(nil)
}

// forgetEvents gives the subjects that outlast them.
func (s *State) forgetEvents(c *clusters) (lasting map[subject]bool) {
	lasting = map[subject]bool{}
	s.events = make(map[string]*event, len(s.events)/2)
	for _, e := range c.events {
		if c.stays(e.node) {
			s.events[e.id] = e
			continue
		}
		if f, ok := e.body.(follower); ok {
			delete(s.followers, f.targetID())
		}
		if e.listing != nil {
			s.unlist(e)
		}
		for _, sub := range e.filedIn {
			switch sub.(type) {
			case ending, *mentions:
			default:
				lasting[sub] = true
			}
		}
	}
	return lasting
}

func (s *State) forgetSubjects(c *clusters) {
	s.eachEnding(func(n name, sub ending) {
		if c.stays(c.names[s.memberAt(n, endOfTime)]) {
			return
		}
		sub.leave(s)
		delete(s.changed, sub)
		if aged, ok := sub.(ageing); ok {
			aged.timer().wakes = time.Time{}
		}
	})
	for _, n := range s.incidents {
		n.reports = slices.DeleteFunc(n.reports, func(r *report) bool { return s.reports[r.id] != r })
		if slices.ContainsFunc(n.calls, func(call *incident) bool { return !c.stays(c.ofCall(call)) }) {
			n.forget(c)
			n.mentions.forget(c)
			s.disturb(n, changeSince(time.Time{}))
		}
	}
	maps.DeleteFunc(s.hospitals, func(_ string, h *hospital) bool { return h.listed == nil && h.unused() })
}

func (h *history) forget(c *clusters) {
	h.events = slices.DeleteFunc(h.events, func(e *event) bool {
		if !c.stays(e.node) {
			h.shelved = later(h.shelved, e.at)
		}
		return !c.stays(e.node)
	})
}

func (u *unit) forget(s *State, c *clusters) {
	u.steps = slices.DeleteFunc(u.steps, func(st *step) bool {
		if !c.stays(st.event.node) {
			st.unlink(s, u)
		}
		return !c.stays(st.event.node)
	})
	left := func(st *stay) bool { return !c.stays(st.start.node) }
	u.open, u.released = slices.DeleteFunc(u.open, left), slices.DeleteFunc(u.released, left)
}
