package domain

import (
	"slices"
	"time"
)

// The limits on what one author can gather on one thing, each far above any real night. Every record of a thing is folded
// again when one of them changes, so without these, one sender could make the rest wait. A record past one goes to review.
const (
	// maxAboutThing is of one kind, about one patient, handoff, assignment, report, task or record.
	maxAboutThing = 200
	// maxAboutCall is of one kind, about one call; and of one kind in a day, of call-backs, mutual aid or mileage.
	maxAboutCall = 1000
	// maxHeldAtOnce is of the patients that a unit holds at one time, and maxUnfinished of all that it shows.
	maxHeldAtOnce, maxUnfinished = 100, 500
	// maxJoined is of the units that records have added to the roster, by all authors.
	maxJoined = 1000
)

// overLimit is why an event cannot take effect as a version has it, for all that its author has already recorded.
func (s *State) overLimit(e *event, v *version) (p *Problem) {
	if e.author.Role == System {
		return nil
	}
	eachName(e.id, v.body, func(n name) {
		if p == nil {
			p = s.overLimitOf(e, n, v.at)
		}
	})
	if p != nil {
		return p
	}
	switch b := v.body.(type) {
	case follower:
		return tooMany(e, s.followers[b.targetID()], maxAboutThing, "about one record")
	case limitChecker:
		return b.checkLimit(s, e, v.at)
	}
	return nil
}

func (s *State) overLimitOf(e *event, n name, at time.Time) *Problem {
	switch n.of {
	case ofIncident:
		if call := s.callAt(n.id, at); call != nil {
			return tooMany(e, call.events, maxAboutCall, "about one call")
		}
	case ofHandoff:
		return tooMany(e, eventsIn(s.handoffs, n.id), maxAboutThing, "about one handoff")
	case ofAssignment:
		return tooMany(e, eventsIn(s.assignments, n.id), maxAboutThing, "about one assignment")
	case ofTask:
		return tooMany(e, eventsIn(s.tasks, n.id), maxAboutThing, "about one task")
	case ofPatient:
		events := eventsIn(s.patients, n.id)
		if p := s.patients[n.id]; p != nil && len(p.handoffs) > 0 {
			events = slices.Clone(events)
			for _, h := range p.handoffs {
				events = append(events, h.events...)
			}
		}
		return firstOf(tooMany(e, events, maxAboutThing, "about one patient"), tooMany(e, eventsIn(s.reports, n.id), maxAboutThing, "about one report"))
	}
	return nil
}

func eventsIn[S subject](all map[string]S, id string) timeline {
	if h := historyIn(all, id); h != nil {
		return h.events
	}
	return nil
}

// tooMany counts those among some events that are of the same kind and author as e.
func tooMany(e *event, events timeline, limit int, where string) *Problem {
	if len(events) < limit {
		return nil
	}
	alike := 0
	for i := len(events) - 1; i >= 0 && alike < limit; i-- {
		alike += bit(events[i].kind == e.kind && events[i].author.ID == e.author.ID)
	}
	return unless(alike < limit, Invalid,
		"One person can make %d records of this kind (%s) %s. This one is past that, so it is kept for an officer and has no effect.", limit, nounOf(e.kind), where)
}

func (j *journal) overDailyLimit(e *event, at time.Time) *Problem {
	return tooMany(e, j.since(at.Add(-recentDays)), maxAboutCall, "in a day")
}

// overLimit counts only the stays that e's author began, so that nobody else can use up a crew's room.
func (u *unit) overLimit(e *event) *Problem {
	if len(u.open)+len(u.releasedSince(e.at)) < maxHeldAtOnce {
		return nil
	}
	own := func(st *stay) bool { return st.start.author.ID == e.author.ID }
	shown := 0
	for _, st := range u.held {
		shown += bit(own(st))
	}
	const words = "%s already has %d patients %s, which is the limit. This record is kept for an officer and has no effect."
	return firstOf(
		unless(u.countAfter(e, own) < maxHeldAtOnce, Invalid, words, u.id, maxHeldAtOnce, "at once"),
		unless(shown < maxUnfinished, Invalid, words, u.id, maxUnfinished, "with no transfer of care"),
	)
}
