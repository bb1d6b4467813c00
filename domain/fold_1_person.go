package domain

import (
	"math"
	"time"
)

// person is a crew member, who speaks for whichever unit they were signed on to.
type person struct {
	history
	name string
	unit *unit
}

func unitSignedOnTo(e *event) string {
	if e != nil {
		if on, ok := e.body.(*signedOn); ok {
			return on.Unit
		}
	}
	return ""
}

func (s *State) unitAt(person string, at time.Time) string {
	if p := s.people[person]; p != nil {
		return unitSignedOnTo(p.asOf(s, at))
	}
	return ""
}

// asOf is the person's last sign-on or sign-off by an instant, recalled if need be.
func (p *person) asOf(s *State, at time.Time) *event {
	if !p.archivedUntil.IsZero() && !p.events.asOf(at).instant().After(p.archivedUntil) {
		s.recallBetween(personSeries(p.id), at, at, math.MaxInt)
		s.recallBefore(personSeries(p.id), at, p.events.asOf(at).instant())
	}
	return p.events.asOf(at)
}

func (*person) phase() phase { return foldAssignments }

func (p *person) refold(s *State, _ change) {
	if p.unit != nil {
		delete(p.unit.crew, p)
		s.show(p.unit)
		p.unit = nil
	}
	last := p.events.last()
	if id := unitSignedOnTo(last); id != "" {
		p.name = last.author.Name
		p.unit = s.unit(id)
		if p.unit.crew == nil {
			p.unit.crew = map[*person]bool{}
		}
		p.unit.crew[p] = true
		s.show(p.unit)
	}
}
