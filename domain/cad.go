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

// KindFeedNoted is a note on the CAD link. From the link, it says that the link is alive. From a person, with expected
// false, it says that the link's silence is not a fault.
const KindFeedNoted = "feed.noted"

type feedNoted struct {
	Expected *bool `json:"expected"`
}

var _ command = (*feedNoted)(nil)

func (*feedNoted) noun() string            { return "note on the CAD link" }
func (b *feedNoted) check(*State) *Problem { return stated("expected", b.Expected) }

func (*feedNoted) permits(_ *State, a Author) bool { return a.atDesk() || a.is(Admin) }

func (b *feedNoted) perform(s *State, e *event) {
	s.feedHeard = e.received
	if !*b.Expected {
		s.feedHeard = time.Time{}
	}
}

// feedQuietFrom is when the CAD link counts as quiet; zero if none is expected.
func (s *State) feedQuietFrom() time.Time {
	if s.feedHeard.IsZero() {
		return time.Time{}
	}
	return s.feedHeard.Add(s.plan.Dispatch.FeedQuietAfter)
}
