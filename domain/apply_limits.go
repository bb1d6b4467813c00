package domain

import (
	"slices"
	"time"
)

// The limits on one author's records about one subject, each far above real use. A change to one record refolds its
// whole subject, so without limits one sender could slow the server for everyone. A record past a limit goes to review.
const (
	// maxAboutThing limits the records of one kind about one patient, handoff, assignment, report, task or record.
	maxAboutThing = 200
	// maxAboutCall limits the records of one kind about one call. It also limits each kind of call-back, mutual aid and
	// mileage record in a day.
	maxAboutCall = 1000
	// maxHeldAtOnce limits the patients that a unit holds at one time. maxUnfinished limits all that it shows with no
	// transfer of care.
	maxHeldAtOnce = 100
	maxUnfinished = 500
	// maxJoined limits the units that records add to the roster, counting all authors together.
	maxJoined = 1000
)

// overLimit says which limit an event would pass if it took effect as version v, or returns nil.
func (s *State) overLimit(e *event, v *version) (p *Problem) {
	if e.author.Role == System {
		return nil
	}
	eachName(e.id, v.body, func(n subjectName) {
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

func (s *State) overLimitOf(e *event, n subjectName, at time.Time) *Problem {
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
		return firstOf(
			tooMany(e, events, maxAboutThing, "about one patient"),
			tooMany(e, eventsIn(s.reports, n.id), maxAboutThing, "about one report"),
		)
	}
	return nil
}

func eventsIn[S subject](all map[string]S, id string) timeline {
	if h := historyIn(all, id); h != nil {
		return h.events
	}
	return nil
}

// tooMany returns a problem if events already has limit records of e's kind by e's author.
func tooMany(e *event, events timeline, limit int, where string) *Problem {
	if len(events) < limit {
		return nil
	}
	alike := 0
	for i := len(events) - 1; i >= 0 && alike < limit; i-- {
		alike += oneIf(events[i].kind == e.kind && events[i].author.ID == e.author.ID)
	}
	return unless(alike < limit, Invalid,
		"One person can make %d records of this kind (%s) %s. "+
			"This one is past that, so it is kept for an officer and has no effect.",
		limit, nounOf(e.kind), where)
}

func (j *journal) overDailyLimit(e *event, at time.Time) *Problem {
	return tooMany(e, j.since(at.Add(-recentDays)), maxAboutCall, "in a day")
}

// overLimit checks the limits on a unit's patients. It counts only the stays that e's author began, so that nobody else
// can use up a crew's allowance.
func (u *unit) overLimit(e *event) *Problem {
	if len(u.open)+len(u.releasedSince(e.at)) < maxHeldAtOnce {
		return nil
	}
	own := func(st *stay) bool { return st.start.author.ID == e.author.ID }
	shown := 0
	for _, st := range u.held {
		shown += oneIf(own(st))
	}
	const words = "%s already has %d patients %s, which is the limit. " +
		"This record is kept for an officer and has no effect."
	return firstOf(
		unless(u.countAfter(e, own) < maxHeldAtOnce, Invalid, words, u.id, maxHeldAtOnce, "at once"),
		unless(shown < maxUnfinished, Invalid, words, u.id, maxUnfinished, "with no transfer of care"),
	)
}
