package domain

import (
	"cmp"
	"slices"
	"time"
)

type incident struct {
	history
	links   []link
	reports []*report
	callDetails
	summed       []part
	pendingSince time.Time
}

// callDetails is the fold of an incident's own records.
type callDetails struct {
	opened, closed *event
	details        incidentDetails
	// located is the records that may hold the address, newest first.
	located                         []*event
	departure, priority, suggestion *event
	hold, waiver                    *event
	contacts                        []*event
	// extras is the units sent along without being committed.
	extras []string
}

// link is a change in one unit's part in an incident. A unit's links are in order.
type link struct {
	unit  *unit
	at    time.Time
	event *event
	how   engagement
}

type engagement int

const (
	sent engagement = iota
	arrived
	finished
	// diverted is sent elsewhere before arriving; dropped is taken off the call in any other way.
	diverted
	dropped
)

func (c *incident) unlink(u *unit, since time.Time) {
	c.links = slices.DeleteFunc(c.links, func(l link) bool { return l.unit == u && !l.at.Before(since) })
}

func (c *incident) open() bool { return c.opened != nil && c.closed == nil }

func (*incident) phase() phase { return foldPlaces }

func (c *incident) refold(s *State, _ time.Time) {
	if c.open() && c.details.Stations != nil {
		addCount(s.tally.stations, *c.details.Stations, -1)
	}
	c.callDetails = callDetails{opened: firstWith[*incidentOpened](c.events)}
	first := c.opened
	if first != nil {
		c.take(first)
	}
	for _, e := range c.events {
		if e != first {
			c.take(e)
		}
	}
	if c.open() && c.details.Stations != nil {
		addCount(s.tally.stations, *c.details.Stations, 1)
	}
	for _, id := range c.extras {
		s.show(s.unit(id))
	}
	for _, r := range c.reports {
		s.show(r)
	}
	c.summed = c.sumParts()
	pending := c.open() && *cmp.Or(c.details.NeedsTransport, new(true)) && !c.covered()
	setMember(s.transfers, c, c.details.Transfer != nil)
	setMember(s.tally.pending, c, pending)
	setMember(s.tally.lowPriority, c, pending && c.lowPriority(s.plan))
}

func (c *incident) take(e *event) {
	switch b := e.body.(type) {
	case *incidentOpened:
		if c.closed != nil && c.closed.at.Before(e.at) {
			c.callDetails = callDetails{opened: e} // The number is being used again.
		}
		c.update(e, b.incidentDetails)
	case *incidentUpdated:
		c.update(e, b.incidentDetails)
		for _, detail := range b.Clear {
			c.details.clear(detail)
		}
	case *incidentClosed:
		c.closed = cmp.Or(c.closed, e)
	case *transferDeclined:
		c.closed = e
	case *assignmentMade:
		c.extras = appendNew(c.extras, b.Unit)
	case *transferWaived:
		c.waiver = e
	case *incidentHeld:
		c.hold = cmp.Or(c.hold, e)
	case *incidentContacted:
		c.contacts = append(c.contacts, e)
	case *responderDeparted:
		c.departure = e
	case *priorityRequested:
		c.priority = e
	case *resourceSuggested:
		c.suggestion = e
	}
}

func (c *incident) update(e *event, d incidentDetails) {
	old := c.details
	c.details = incidentDetails{
		Determinant: cmp.Or(d.Determinant, old.Determinant), Pattern: cmp.Or(d.Pattern, old.Pattern),
		Stations: cmp.Or(d.Stations, old.Stations), NeedsTransport: cmp.Or(d.NeedsTransport, old.NeedsTransport),
		CallFacts: CallFacts{
			Area: cmp.Or(d.Area, old.Area), Near: cmp.Or(d.Near, old.Near), Highway: cmp.Or(d.Highway, old.Highway),
			Travel: old.Travel, Transfer: cmp.Or(d.Transfer, old.Transfer),
		},
	}
	if d.Travel != nil {
		c.details.Travel = d.Travel
	}
	// A new determinant outdates a pattern that was given for the old one.
	if d.Pattern == "" && d.Determinant != "" && old.Determinant != "" && d.Determinant != old.Determinant {
		c.details.Pattern = ""
	}
	if len(e.text) > 0 {
		c.located = slices.Insert(c.located, 0, e)
	}
}

// covered reports whether a transport unit has the call. It also works out since when none has.
func (c *incident) covered() bool {
	c.pendingSince = c.opened.at
	for _, part := range c.parts() {
		if !part.transports() {
			continue
		}
		if part.arrived || part.last.how < diverted {
			return true
		}
		if part.last.at.After(c.pendingSince) {
			c.pendingSince = part.last.at
		}
	}
	return false
}

// part sums up one unit's links to an incident.
type part struct {
	unit        *unit
	first, last link
	arrived     bool
}

func (p part) engaged() bool { return p.last.how <= arrived }

// transports goes by the unit's type now, unless its part is long over.
func (p part) transports() bool {
	if p.engaged() {
		return p.unit.listed.Type.Transports()
	}
	return p.unit.typeAt(p.last.at).Transports()
}

// parts is as of the last fold.
func (c *incident) parts() []part { return c.summed }

func (c *incident) sumParts() (parts []part) {
	reopened := c.opened != nil && c.opened != firstWith[*incidentOpened](c.events)
	for _, l := range c.links {
		i := slices.IndexFunc(parts, func(p part) bool { return p.unit == l.unit })
		// A unit that had left before the number was used again has no part in the new call.
		if reopened && l.how >= finished && !l.at.After(c.opened.at) {
			parts = slices.DeleteFunc(parts, func(p part) bool { return p.unit == l.unit })
			continue
		}
		if i < 0 {
			i, parts = len(parts), append(parts, part{unit: l.unit, first: l})
		}
		parts[i].last, parts[i].arrived = l, parts[i].arrived || l.how == arrived
	}
	slices.SortFunc(parts, func(a, b part) int {
		return cmp.Or(a.first.at.Compare(b.first.at), cmp.Compare(a.unit.id, b.unit.id))
	})
	return parts
}
