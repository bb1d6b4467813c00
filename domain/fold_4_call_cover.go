package domain

import (
	"cmp"
	"slices"
)

// covered reports whether a transport unit has the call. It also works out since when none has.
func (c *incident) covered() bool {
	c.pendingSince = c.opened.at
	for _, part := range c.parts {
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

func (c *incident) sumParts() (parts []part) {
	reopened := c.reopened()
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

// leftAlone is the departure after which nobody is with the patient, or nil.
func (c *incident) leftAlone() *event {
	e := c.departure
	if e == nil || c.closed != nil && e.precedes(c.closed) {
		return nil
	}
	if slices.ContainsFunc(c.links, func(l link) bool { return c.attends(l, e) }) {
		return nil
	}
	return e
}

// attends reports whether a link is the arrival of a unit that came after a departure, or was still there at it.
func (c *incident) attends(l link, departure *event) bool {
	if l.how != arrived || l.event == departure {
		return false
	}
	_, then := l.unit.around(departure)
	return departure.precedes(l.event) || then.incident == c.id && then.status == OnScene
}

// reopened is whether the number was closed and used again too soon for that to be a call of its own.
func (c *incident) reopened() bool {
	return c.opened != nil && c.opened != firstWith[*incidentOpened](c.events)
}
