package domain

import "time"

// subject is a thing that records are about. Its state is a fold over its timeline, so the order
// in which records arrive cannot matter.
type subject interface {
	viewable
	base() *history
	// phase orders the folds. A fold may read subjects of earlier phases, and mark dirty only those of later ones.
	phase() phase
	// refold works the subject's state out again, at least as far as the change can affect it.
	refold(s *State, changed change)
}

type phase int

const (
	foldAssignments phase = iota // and handoffs, people and visitors
	foldPatients
	foldUnits
	foldCalls // and hospitals, reports, stations, tasks and journals
	phases
)

// history is embedded by every subject.
type history struct {
	id     string
	events timeline
	// touched is when the server last heard of the subject.
	touched time.Time
	// corrected is when one of its records was last amended. It is zero if that was before the subject was archived.
	corrected time.Time
	// archivedUntil is the time of the latest of its events that is in the archive.
	archivedUntil time.Time

	// dirty is whether it is waiting to be refolded, and changed is the part that needs it.
	dirty   bool
	changed change
}

// change is the part of a timeline that has changed since it was last folded.
type change struct {
	from, until orderKey
	// onlyAdded is whether events were added there, and nothing else happened.
	onlyAdded bool
}

func changeAt(at time.Time) change { return change{from: startOf(at), until: endOf(at)} }

func changeOf(e *event) change { return change{from: e.key(), until: e.key()} }

func changeSince(at time.Time) change { return change{from: startOf(at), until: endOf(endOfTime)} }

func (c *change) widen(other change) {
	if other.from.compare(c.from) < 0 {
		c.from = other.from
	}
	if other.until.compare(c.until) > 0 {
		c.until = other.until
	}
	c.onlyAdded = c.onlyAdded && other.onlyAdded
}

func (h *history) base() *history { return h }

// lookup finds a subject, or starts its history: records may name a thing before it is known.
func lookup[T any, P interface {
	*T
	subject
}](all map[string]P, id string) P {
	found, ok := all[id]
	if !ok {
		found = new(T)
		found.base().id = id
		all[id] = found
	}
	return found
}

// markDirty queues a subject to be refolded for a change.
func (s *State) markDirty(sub subject, changed change) {
	h := sub.base()
	if !s.recalling {
		h.touched = s.now
	}
	if u, ok := sub.(*unit); ok {
		s.noteLateChange(u, changed.from.at)
	}
	if h.dirty {
		h.changed.widen(changed)
		return
	}
	h.dirty = true
	h.changed = changed
	s.dirty[sub.phase()] = append(s.dirty[sub.phase()], sub)
}

func (s *State) addToTimelines(e *event) {
	if b, ok := e.body.(subjectLister); ok {
		e.subjects = b.subjects(s, e)
	}
	for _, sub := range e.subjects {
		sub.base().events.insert(e)
		s.markDirty(sub, change{e.key(), e.key(), true})
	}
	s.recheck(e)
}

func (s *State) removeFromTimelines(e *event) {
	for _, sub := range e.subjects {
		sub.base().events.remove(e)
		s.markDirty(sub, changeOf(e))
	}
	e.subjects = nil
}

// refoldDirty refolds the dirty subjects, phase by phase, and then works out the flags that may have changed.
func (s *State) refoldDirty() {
	for p := range s.dirty {
		for _, sub := range s.dirty[p] {
			sub.base().dirty = false
			sub.refold(s, sub.base().changed)
			s.show(sub)
		}
		clear(s.dirty[p])
		s.dirty[p] = s.dirty[p][:0]
	}
	for _, e := range s.unchecked {
		e.unchecked = false
		s.flag(e)
	}
	clear(s.unchecked)
	s.unchecked = s.unchecked[:0]
}

// recheck queues events to have their flags worked out again.
func (s *State) recheck(events ...*event) {
	for _, e := range events {
		if !e.unchecked {
			e.unchecked = true
			s.unchecked = append(s.unchecked, e)
		}
	}
}
