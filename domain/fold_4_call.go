package domain

import (
	"cmp"
	"time"
)

// incident is one call. It is made anew whenever its number is refolded.
type incident struct {
	id     string
	number *callNumber
	// from is when the call began to use its number. superseded is the opening of the next call with that number.
	from       time.Time
	superseded *event
	events     timeline
	links      []callLink

	callDetails
	unitParts []unitPart
	// uncovered is whether it needs a transport unit and has none. That has been so since pendingSince.
	uncovered    bool
	pendingSince time.Time
	// loose is whether it is a loose end.
	loose bool
}

// callDetails is the fold of an incident's own records.
type callDetails struct {
	opened, closed *event
	details        incidentDetails
	// located is the records that may hold the address, oldest first.
	located                         []*event
	departure, priority, suggestion *event
	hold, waiver                    *event
	contacts                        []*event
	// extras is the units sent along without being committed.
	extras []string
}

func (c *incident) open() bool    { return c.opened != nil && !c.over() }
func (c *incident) over() bool    { return c.closed != nil || c.superseded != nil }
func (c *incident) pending() bool { return c.uncovered && c.superseded == nil }

func (c *incident) fold(s *State) {
	c.opened = firstWith[*incidentOpened](c.events)
	first := c.opened
	if first != nil {
		c.apply(first)
	}
	for _, e := range c.events {
		if e != first {
			c.apply(e)
		}
	}
	for _, id := range c.extras {
		s.show(s.unit(id))
	}
	c.unitParts = c.sumParts()
	c.uncovered = c.opened != nil && c.closed == nil && *cmp.Or(c.details.NeedsTransport, new(true)) && !c.covered()
}

// count puts the call in the state's totals, or takes it out.
func (c *incident) count(s *State, in bool) {
	if c.open() && c.details.Stations != nil {
		change := -1
		if in {
			change = 1
		}
		addCount(s.tally.stations, *c.details.Stations, change)
	}
	if c.details.Transfer != nil {
		setMember(s.transfers, c, in)
	}
	if c.pending() {
		setMember(s.tally.pending, c, in)
		setMember(s.tally.lowPriority, c, in && c.lowPriority(s.plan))
	}
	if !in {
		s.markLoose(&c.loose, LooseCall, false)
	}
}

// dispatchOf is when a unit was first sent to the call, or zero if that or the call is not known.
func (c *incident) dispatchOf(unit string) time.Time {
	if c == nil {
		return time.Time{}
	}
	return c.firstLink(func(l callLink) bool { return l.unit.id == unit })
}

func (c *callDetails) apply(e *event) {
	if b, ok := e.body.(callUpdater); ok {
		b.updateCall(c, e)
	}
}

func (c *callDetails) update(e *event, d incidentDetails) {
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
		c.located = append(c.located, e)
	}
}

// lastRecord is the time of the latest record that names the call.
func (c *incident) lastRecord() time.Time {
	return later(c.events.last().at, c.mentions().last().instant())
}

func (c *incident) mentions() timeline {
	all := c.number.mentions.events
	if c.superseded != nil {
		all = all[:all.from(c.superseded.at.Add(-openingLag))]
	}
	return all[all.from(c.from):]
}
