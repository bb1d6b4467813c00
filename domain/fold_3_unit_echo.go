package domain

import (
	"cmp"
	"time"
)

// echoWithin is how far apart the CAD and a crew may time the same event.
const echoWithin = 10 * time.Minute

// echoSteps is the most of a unit's records that may lie between a status and its echo.
const echoSteps = 32

// echoes reports whether a status is an echo: the CAD repeating the crew, or the crew repeating the CAD. It may repeat
// the unit's present status, or an earlier one on the same call. The first report's time stands, and both records stay
// in the log.
func (t *transition) echoes(b *unitStatus) bool {
	if t.event.author.Role == Feed {
		t.unit.heardByFeed = true
	} else {
		t.unit.heardOtherwise = true
	}
	for i := t.index - 1; i >= max(0, t.index-echoSteps) && t.at.Sub(t.unit.steps[i].at) <= echoWithin; i-- {
		e, then := t.unit.events[i], &t.unit.steps[i].situation
		if _, reported := e.body.(*unitStatus); !reported || then.setBy != e {
			continue
		}
		if (e.author.Role == Feed) == (t.event.author.Role == Feed) {
			return false // This source has moved the unit on since, so it is not lagging.
		}
		if b.repeats(then, e == t.setBy) {
			return true
		}
	}
	return false
}

func (b *unitStatus) repeats(then *situation, current bool) bool {
	if b.Status != then.status {
		return false
	}
	if !current {
		return b.Incident != "" && b.Incident == then.incident
	}
	samePlace := b.Hospital == then.hospital || b.Hospital == "" && b.Status.carrying()
	sameCall := !b.Status.Committed() || cmp.Or(b.Incident, then.incident) == then.incident
	return samePlace && sameCall && cmp.Or(b.Reason, then.reason) == then.reason
}
