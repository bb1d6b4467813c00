package domain

import (
	"cmp"
	"slices"
)

// covered reports whether a transport unit has the call. If none has, it sets pendingSince.
func (c *incident) covered() bool {
	c.pendingSince = c.opened.at
	for _, part := range c.unitParts {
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

// unitPart sums up one unit's links to an incident.
type unitPart struct {
	unit        *unit
	first, last callLink
	arrived     bool
}

func (p unitPart) engaged() bool { return p.last.how <= arrived }

// transports reports whether the unit is a transport unit: by its type now, or by its type then if it has left the
// call.
func (p unitPart) transports() bool {
	if p.engaged() {
		return p.unit.roster.Type.Transports()
	}
	return p.unit.typeAt(p.last.at).Transports()
}

func (c *incident) sumParts() (parts []unitPart) {
	reopened := c.reopened()
	for _, l := range c.links {
		i := slices.IndexFunc(parts, func(p unitPart) bool { return p.unit == l.unit })
		// A unit that had left before the number was used again has no part in the new call.
		if reopened && l.how >= finished && !l.at.After(c.opened.at) {
			parts = slices.DeleteFunc(parts, func(p unitPart) bool { return p.unit == l.unit })
			continue
		}
		if i < 0 {
			i = len(parts)
			parts = append(parts, unitPart{unit: l.unit, first: l})
		}
		parts[i].last = l
		parts[i].arrived = parts[i].arrived || l.how == arrived
	}
	slices.SortFunc(parts, func(a, b unitPart) int {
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
	if slices.ContainsFunc(c.links, func(l callLink) bool { return c.attends(l, e) }) {
		return nil
	}
	return e
}

// attends reports whether a link is the arrival of a unit that came after a departure, or was still there at it.
func (c *incident) attends(l callLink, departure *event) bool {
	if l.how != arrived || l.event == departure {
		return false
	}
	_, then := l.unit.around(departure)
	return departure.precedes(l.event) || then.incident == c.id && then.status == OnScene
}

// reopened reports whether the call was closed and then opened again, too soon to count as a new call.
func (c *incident) reopened() bool {
	return c.opened != nil && c.opened != firstWith[*incidentOpened](c.events)
}
