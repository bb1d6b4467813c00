package domain

import (
	"slices"
	"time"
)

// earliestYear tells a clock that has been reset from a record that is merely late.
const earliestYear = 2011

// flag works out what an event is flagged for, by what is known now.
func (s *State) flag(e *event) {
	e.breaches = nil
	if r, ok := e.body.(flagger); ok {
		e.breaches = r.breaches(s, e)
	}
	ahead := e.claimed.Sub(e.at)
	if e.body != nil && e.verdict.Result != Refused && ahead > clockTolerance && !e.movedBack {
		e.breaches = append(e.breaches, problem(ClockDoubtful,
			"The device's clock was %s ahead, so the time of receipt is used.", roughly(ahead)))
	}
	if e.body != nil && e.verdict.Result != Refused && e.claimed.Year() < earliestYear {
		e.breaches = append(e.breaches, problem(ClockDoubtful,
			"The device's clock read %d. Correct the time.", e.claimed.Year()))
	}
	if e.resolution != nil && e.reviewed == nil {
		e.reviewed = codesOf(e.breaches)
	}
	if e.inbox != nil || len(s.inboxReasons(e)) > 0 || s.wasCorrected(e) {
		s.inbox.reflagged = append(s.inbox.reflagged, e)
	}
	if side, ok := e.body.(handoffReport); ok {
		s.show(s.handoffs[side.terms().Handoff])
	}
}

// inboxReasons is why an event is in the inbox, in plain words.
func (s *State) inboxReasons(e *event) []string {
	var words []string
	if e.verdict.Result == Review {
		words = append(words, e.verdict.Message)
	}
	for _, p := range e.breaches {
		// A CAD with a fast clock would put every record in the inbox. Its receipts and the log keep the flag.
		if p.Code != ClockDoubtful || e.author.Role != Feed {
			words = appendNew(words, p.Message)
		}
	}
	if n, ok := e.body.(inboxNoter); ok {
		if note := n.inboxNote(s, e); note != "" {
			words = append(words, note)
		}
	}
	return words
}

// answered reports whether an officer's decision covers every flag that the event has now.
func (e *event) answered() bool {
	unreviewed := func(p *Problem) bool { return !slices.Contains(e.reviewed, p.Code) }
	return e.resolution != nil && !slices.ContainsFunc(e.breaches, unreviewed)
}

func roughly(d time.Duration) string {
	switch {
	case d >= 48*time.Hour:
		return count(int(d.Hours()/24), "day")
	case d >= 2*time.Hour:
		return count(int(d.Hours()), "hour")
	}
	return count(int(d.Minutes()), "minute")
}

// wasCorrected reports whether an officer has answered a record that was amended. Its item shows that answer, though
// the amendment may have left nothing to flag.
func (s *State) wasCorrected(e *event) bool {
	return e.resolution != nil && firstWith[*recordAmended](s.followers[e.id]) != nil
}
