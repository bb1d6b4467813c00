package domain

import (
	"cmp"
	"math"
	"time"
)

// person is a crew member, who speaks for whichever unit they were signed on to.
type person struct {
	history
	name string
	unit *unit
}

// KindCrewSignedOn is a crew member's sign-on to a unit.
const KindCrewSignedOn = "crew.signed_on"

type signedOn struct {
	Unit string `json:"unit"`
}

var (
	_ subjectLister = (*signedOn)(nil)
	_ seriesMember  = (*signedOn)(nil)
)

func (*signedOn) noun() string                    { return "sign-on" }
func (b *signedOn) check(s *State) *Problem       { return s.onRoster("unit", b.Unit) }
func (*signedOn) permits(_ *State, a Author) bool { return a.is(Crew) }

func (*signedOn) subjects(s *State, e *event) []subject {
	return []subject{lookup(s.people, e.author.ID)}
}

func (*signedOn) series(e *event) string { return personSeries(e.author.ID) }

// KindCrewSignedOff is a crew member's sign-off.
const KindCrewSignedOff = "crew.signed_off"

type signedOff struct{}

var (
	_ subjectLister = (*signedOff)(nil)
	_ seriesMember  = (*signedOff)(nil)
)

func (*signedOff) noun() string                    { return "sign-off" }
func (*signedOff) check(*State) *Problem           { return nil }
func (*signedOff) permits(_ *State, a Author) bool { return a.is(Crew) }

func (*signedOff) subjects(s *State, e *event) []subject {
	return []subject{lookup(s.people, e.author.ID)}
}

func (*signedOff) series(e *event) string { return personSeries(e.author.ID) }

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
	if !p.shelved.IsZero() && !p.events.asOf(at).instant().After(p.shelved) {
		s.fetchBetween(personSeries(p.id), at, at, math.MaxInt)
		s.fetchBefore(personSeries(p.id), at, p.events.asOf(at).instant())
	}
	return p.events.asOf(at)
}

func (*person) phase() phase { return foldOrders }

func (p *person) refold(s *State, _ change) {
	if p.unit != nil {
		delete(p.unit.crew, p)
		s.show(p.unit)
		p.unit = nil
	}
	last := p.events.last()
	if id := unitSignedOnTo(last); id != "" {
		p.name, p.unit = last.author.Name, s.unit(id)
		if p.unit.crew == nil {
			p.unit.crew = map[*person]bool{}
		}
		p.unit.crew[p] = true
		s.show(p.unit)
	}
}

// shiftRecords bounds the search for a sign-on during a stay that lasted weeks.
const shiftRecords = 32

// served reports whether the server knew the person to be on a unit at some time in a stay. A
// sign-on counts from its receipt, so backdating one opens no earlier patient.
func (p *person) served(s *State, st *stay) bool {
	end := st.end
	if end == nil && st.patient != nil && st.patient.outOfView() {
		end = st.movedOn() // Or else every later crew of the unit could read a patient whom it never saw.
	}
	p.asOf(s, st.start.at)
	if !p.shelved.Before(st.start.at) {
		s.fetchBetween(personSeries(p.id), st.start.at, cmp.Or(end.instant(), endOfTime), shiftRecords)
	}
	for i, e := range p.events {
		began := end == nil || !e.received.After(end.at)
		lasted := i+1 == len(p.events) || p.events[i+1].at.After(st.start.at)
		if unitSignedOnTo(e) == st.unit.id && began && lasted {
			return true
		}
	}
	return false
}
