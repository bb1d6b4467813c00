package domain

import (
	"container/heap"
	"maps"
	"slices"
	"time"
)

// evict removes from memory everything that is not pinned.
func (s *State) evict(c *clusterSets) {
	s.recalling = true // This refold must not count as hearing of its subjects.
	defer func() { s.recalling = false }()
	lasting := s.evictEvents(c)
	s.evictSubjects(c)
	for sub := range lasting {
		if u, ok := sub.(*unit); ok {
			u.evict(s, c)
		}
		sub.base().evict(c)
	}
	for _, f := range c.overflow {
		if !c.isPinned(f.node) {
			s.show(removedItem{f.section(), f.base().id})
		}
	}
	s.inOrder = slices.DeleteFunc(s.inOrder, func(e *event) bool { return !c.isPinned(e.node) })
	s.timers = slices.DeleteFunc(s.timers, func(w timerEntry) bool { return !w.thing.timer().due.Equal(w.at) })
	heap.Init(&s.timers)
	s.refoldCuts(c)
	s.refoldDirty()
	s.agePending()
	s.updateInbox(nil)
}

// evictEvents removes the events that are not pinned. It returns those of their subjects that stay, such as units.
func (s *State) evictEvents(c *clusterSets) (lasting map[subject]bool) {
	lasting = map[subject]bool{}
	s.events = make(map[string]*event, len(s.events)/2)
	for _, e := range c.events {
		if c.isPinned(e.node) {
			s.events[e.id] = e
			continue
		}
		if f, ok := e.body.(follower); ok {
			delete(s.followers, f.targetID())
		}
		if e.inbox != nil {
			s.deleteInboxEntry(e)
		}
		for _, sub := range e.subjects {
			switch sub.(type) {
			case archivable, *mentions:
			default:
				lasting[sub] = true
			}
		}
	}
	return lasting
}

func (s *State) evictSubjects(c *clusterSets) {
	s.eachArchivable(func(n subjectName, sub archivable) {
		if c.isPinned(c.names[s.memberAt(n, endOfTime)]) {
			return
		}
		sub.removeFrom(s)
		delete(s.changed, sub)
		if aged, ok := sub.(ageing); ok {
			aged.timer().due = time.Time{}
		}
	})
	for _, n := range s.incidents {
		n.reports = slices.DeleteFunc(n.reports, func(r *report) bool { return s.reports[r.id] != r })
		if slices.ContainsFunc(n.calls, func(call *incident) bool { return !c.isPinned(c.ofCall(call)) }) {
			n.evict(c)
			n.mentions.evict(c)
			s.markDirty(n, changeSince(time.Time{}))
		}
	}
	maps.DeleteFunc(s.hospitals, func(_ string, h *hospital) bool { return h.roster == nil && h.unused() })
}

func (h *history) evict(c *clusterSets) {
	h.events = slices.DeleteFunc(h.events, func(e *event) bool {
		if !c.isPinned(e.node) {
			h.archivedUntil = later(h.archivedUntil, e.at)
		}
		return !c.isPinned(e.node)
	})
}

func (u *unit) evict(s *State, c *clusterSets) {
	u.steps = slices.DeleteFunc(u.steps, func(st *step) bool {
		if !c.isPinned(st.event.node) {
			st.unlink(s, u)
		}
		return !c.isPinned(st.event.node)
	})
	left := func(st *stay) bool { return !c.isPinned(st.start.node) }
	u.open = slices.DeleteFunc(u.open, left)
	u.released = slices.DeleteFunc(u.released, left)
}
