package domain

import (
	"cmp"
	"time"
)

// echoWithin is how far apart the CAD and a crew may time the same event.
const echoWithin = 10 * time.Minute

// echoSteps is the most of a unit's records that may lie between a status and its echo.
const echoSteps = 32

// echoes reports whether a status only repeats what the other source has said: the status that
// the unit has now, or one that it has since passed on the same call. The earlier time stands,
// and both records stay in the log.
func (w *walk) echoes(b *unitStatus) bool {
	if w.event.author.Role == Feed {
		w.unit.heardByFeed = true
	} else {
		w.unit.heardOtherwise = true
	}
	for i := w.index - 1; i >= max(0, w.index-echoSteps) && w.at.Sub(w.unit.steps[i].at) <= echoWithin; i-- {
		e, then := w.unit.events[i], &w.unit.steps[i].situation
		if _, reported := e.body.(*unitStatus); !reported || then.setBy != e {
			continue
		}
		if (e.author.Role == Feed) == (w.event.author.Role == Feed) {
			return false // This source has moved the unit on since, so it is not lagging.
		}
		if b.repeats(then, e == w.setBy) {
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
	return samePlace && (!b.Status.Committed() || cmp.Or(b.Incident, then.incident) == then.incident) && cmp.Or(b.Reason, then.reason) == then.reason
}
