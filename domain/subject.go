package domain

import "time"

// subject is a thing that records are about. Its state is a fold over its timeline, so the order
// in which records arrive cannot matter.
type subject interface {
	shown
	past() *history
	// phase orders the folds: a fold reads earlier phases, and disturbs only later ones.
	phase() phase
	// refold works the subject's state out again, from since onward.
	refold(s *State, since time.Time)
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
	// shelved is the time of the latest of its events that is in the archive.
	shelved time.Time

	dirty      bool
	dirtySince time.Time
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

func (s *State) disturb(sub subject, since time.Time) {
	h := sub.past()
	if !s.recalling {
		h.touched = s.now
	}
	if u, ok := sub.(*unit); ok {
		s.suspect(u, since)
	}
	if !h.dirty {
		h.dirty, h.dirtySince = true, since
		s.dirty[sub.phase()] = append(s.dirty[sub.phase()], sub)
	} else if since.Before(h.dirtySince) {
		h.dirtySince = since
	}
}

func (s *State) file(e *event) {
	if b, ok := e.body.(filed); ok {
		e.filedIn = b.subjects(s, e)
	}
	for _, sub := range e.filedIn {
		sub.past().events.insert(e)
		s.disturb(sub, e.at)
	}
	s.recheck(e)
}

func (s *State) unfile(e *event) {
	for _, sub := range e.filedIn {
		sub.past().events.remove(e)
		s.disturb(sub, e.at)
	}
	e.filedIn = nil
}

// settle refolds what was disturbed, then works out the flags of the events that it could affect.
func (s *State) settle() {
	for p := range s.dirty {
		for _, sub := range s.dirty[p] {
			sub.past().dirty = false
			sub.refold(s, sub.past().dirtySince)
			s.show(sub)
		}
		s.dirty[p] = s.dirty[p][:0]
	}
	for e := range s.unchecked {
		s.flag(e)
	}
	clear(s.unchecked)
}

func (s *State) recheck(events ...*event) {
	for _, e := range events {
		s.unchecked[e] = true
	}
}
