package domain

import "time"

// subject is a thing that records are about. Its state is a fold over its timeline, so the order
// in which records arrive cannot matter.
type subject interface {
	shown
	past() *history
	// phase orders the folds: a fold reads earlier phases, and disturbs only later ones.
	phase() phase
	// refold works the subject's state out again, at least as far as a change can bear on it.
	refold(s *State, changed change)
}

type phase int

const (
	foldOrders phase = iota // people, assignments and handoffs
	foldPatients
	foldUnits
	foldPlaces // incidents, hospitals and reports
	phases
)

// history is embedded by every subject.
type history struct {
	id     string
	events timeline
	// touched is when the server last heard of the subject.
	touched time.Time
	// corrected is when one of its records was last amended, or zero if that was before it was shelved.
	corrected time.Time
	// shelved is the time of the latest of its events that is in the archive.
	shelved time.Time

	// dirty is whether it waits to be refolded, for what is in changed.
	dirty   bool
	changed change
}

// change is the part of a timeline that is not as it was folded.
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

func (h *history) past() *history { return h }

// lookup finds a subject, or starts its history: records may name a thing before it is known.
func lookup[T any, P interface {
	*T
	subject
}](all map[string]P, id string) P {
	found, ok := all[id]
	if !ok {
		found = new(T)
		found.past().id = id
		all[id] = found
	}
	return found
}

func (s *State) disturb(sub subject, changed change) {
	h := sub.past()
	if !s.recalling {
		h.touched = s.now
	}
	if u, ok := sub.(*unit); ok {
		s.suspect(u, changed.from.at)
	}
	if h.dirty {
		h.changed.widen(changed)
		return
	}
	h.dirty, h.changed = true, changed
	s.dirty[sub.phase()] = append(s.dirty[sub.phase()], sub)
}

func (s *State) file(e *event) {
	if b, ok := e.body.(subjectLister); ok {
		e.filedIn = b.subjects(s, e)
	}
	for _, sub := range e.filedIn {
		sub.past().events.insert(e)
		s.disturb(sub, change{e.key(), e.key(), true})
	}
	s.recheck(e)
}

func (s *State) unfile(e *event) {
	for _, sub := range e.filedIn {
		sub.past().events.remove(e)
		s.disturb(sub, changeOf(e))
	}
	e.filedIn = nil
}

// settle refolds what was disturbed, then works out the flags of the events that it could affect.
func (s *State) settle() {
	for p := range s.dirty {
		for _, sub := range s.dirty[p] {
			sub.past().dirty = false
			sub.refold(s, sub.past().changed)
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

func (s *State) recheck(events ...*event) {
	for _, e := range events {
		if !e.unchecked {
			e.unchecked, s.unchecked = true, append(s.unchecked, e)
		}
	}
}
