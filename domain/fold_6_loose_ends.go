package domain

import (
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// LooseKind is a sort of loose end: something left unfinished for so long that it has been taken out of the live view.
type LooseKind string

// The sorts.
const (
	// LoosePatient has no outcome, and their unit has moved on.
	LoosePatient LooseKind = "patient"
	// LooseCall was never closed, and is not pending.
	LooseCall LooseKind = "call"
	// LooseItem is an inbox item that has had no answer.
	LooseItem LooseKind = "inbox"
)

// LooseCounts is how many loose ends there are of each sort.
type LooseCounts struct {
	Patients int `json:"patients"`
	Calls    int `json:"calls"`
	Inbox    int `json:"inbox"`
}

func (c *LooseCounts) of(kind LooseKind) *int {
	switch kind {
	case LoosePatient:
		return &c.Patients
	case LooseCall:
		return &c.Calls
	}
	return &c.Inbox
}

func (c *LooseCounts) add(other LooseCounts, times int) {
	c.Patients += times * other.Patients
	c.Calls += times * other.Calls
	c.Inbox += times * other.Inbox
}

// looseEnds counts the loose ends in memory, and has the timers for what may become one.
type looseEnds struct {
	looseInMemory LooseCounts
	// toAge is the things that have changed since agePending last ran.
	toAge  []ageing
	timers ageTimers
}

// markLoose sets a thing's mark of being a loose end, and keeps the count in step.
func (s *State) markLoose(mark *bool, kind LooseKind, loose bool) {
	if *mark != loose {
		*s.looseInMemory.of(kind) += oneIf(loose) - oneIf(*mark)
		*mark = loose
		s.show(totalsSection{})
	}
}

// looseAt is when something last heard of at an instant becomes a loose end.
func (s *State) looseAt(heard time.Time) time.Time { return heard.Add(s.PlanAt(heard).LooseAfter) }

// isLoose reports whether a thing last heard of at an instant is now a loose end. If not, it sets the thing's timer.
func (s *State) isLoose(thing ageing, heard time.Time) bool {
	at := s.looseAt(heard)
	if at.After(s.now) {
		s.scheduleAgeing(thing, at)
	}
	return !at.After(s.now)
}

// lastHeard is the latest receipt of some events, or since if that is later.
func (s *State) lastHeard(since time.Time, events ...*event) time.Time {
	for _, e := range events {
		since = later(since, s.timerStart(e))
	}
	return since
}

// outOfView is whether a patient with no outcome has left the boards.
func (p *patient) outOfView() bool { return p.currentStay() != nil && (p.loose || p.dismissed != nil) }

func (p *patient) age(s *State) {
	st, loose := p.currentStay(), false
	if st != nil && p.dismissed == nil {
		if moved := st.movedOn(); moved != nil {
			loose = s.isLoose(p, s.lastHeard(s.lastHeard(p.corrected, moved, st.start), p.events...))
		}
	}
	s.markLoose(&p.loose, LoosePatient, loose)
	if st == nil {
		return
	}
	u := st.unit
	if _, held := slices.BinarySearchFunc(u.held, st, compareStays); held == p.outOfView() {
		if held {
			u.held = withoutStay(u.held, st)
		} else {
			u.held = withStay(u.held, st)
		}
		s.show(p)
		s.showUnit(u)
	}
}

func (n *callNumber) age(s *State) {
	for _, c := range n.calls {
		was := c.loose
		s.markLoose(&c.loose, LooseCall, c.isLoose(s))
		if c.loose != was {
			s.show(n)
		}
	}
}

// unclosed is whether the call is, or in time will be, a loose end.
func (c *incident) unclosed() bool { return c.opened != nil && c.closed == nil && !c.pending() }

func (c *incident) isLoose(s *State) bool {
	switch {
	case !c.unclosed():
		return false
	case c.superseded != nil:
		return true
	case slices.ContainsFunc(c.unitParts, unitPart.engaged):
		return false
	}
	heard := s.lastHeard(c.number.corrected, c.events...)
	for _, p := range c.unitParts {
		heard = s.lastHeard(heard, p.last.event)
	}
	// A call that is large enough to hold the level up stays where it can be seen.
	stations := c.details.Stations
	if stations != nil && *stations > 1 && s.PlanAt(heard).Triggers(plan.LargestIncidentStations, float64(*stations)) {
		return false
	}
	return s.isLoose(c.number, heard)
}

// LooseCounts is how many loose ends there are, archived or not.
func (s *State) LooseCounts() LooseCounts {
	counts := s.looseInMemory
	counts.add(s.archivedTotals.Loose, 1)
	return counts
}
