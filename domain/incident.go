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
	parts        []part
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
	c.parts = c.sumParts()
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
