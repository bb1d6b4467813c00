package domain

import (
	"slices"
	"time"
)

// stepBackMargin applies when the clock steps back. Earlier records are ordered at least this long before the step, so
// that a tap made just before the step, and received after it, still comes after them.
const stepBackMargin = 10 * time.Second

// stepsAfter lists the clock steps that came after an event. Most events have none.
func (s *State) stepsAfter(e *event) []clockMark {
	i := len(s.clockSteps)
	for i > 0 && s.clockSteps[i-1].Seq > e.seq {
		i--
	}
	return s.clockSteps[i:]
}

// timerStart is an event's receipt, shifted by later clock steps, for a timer that runs from it.
func (s *State) timerStart(e *event) time.Time {
	at := time.Unix(0, e.stamped).UTC()
	for _, m := range s.stepsAfter(e) {
		at = m.moveTimer(at)
	}
	return at
}

// correctedTimes corrects a time that an event claims, and the event's receipt, for later steps of the clock. A claimed
// time that agreed with a clock that proved wrong is shifted with it. latest is the latest time at which the event may
// be ordered.
func (s *State) correctedTimes(claimed time.Time, e *event) (_, received, latest time.Time) {
	received = time.Unix(0, e.stamped).UTC()
	latest = endOfTime
	for _, m := range s.stepsAfter(e) {
		switch {
		case m.From > 0 && e.seq >= m.From && m.By < 0 && e.author.Role == System && e.sent.Before(m.Since):
			// A timer that fired in the time that the clock skipped did so at the jump.
			jumped := earlier(m.Since.Add(millis(m.By)), m.At)
			claimed = earlier(claimed, jumped)
			received = earlier(received, jumped)
		case m.From > 0 && e.seq >= m.From:
			by := millis(m.By)
			tooLate := by < 0 && claimed.After(received.Add(by+clockTolerance))
			tooEarly := by > 0 && claimed.After(m.Since.Add(-clockTolerance)) &&
				claimed.Before(received.Add(clockTolerance))
			if tooLate || tooEarly {
				claimed = claimed.Add(by)
			}
			received = earlier(received.Add(by), m.At)
		case m.From == 0 && m.By < 0 && !m.TakenBack:
			latest = earlier(latest, m.At.Add(-stepBackMargin))
		}
	}
	return claimed, received, latest
}

// setTime sets a version's times from a claimed time. by is the event that claims it: the record or an amendment.
func (s *State) setTime(v *version, claimed time.Time, by *event) {
	claimed, received, latest := s.correctedTimes(claimed, by)
	v.claimed = claimed
	v.at = claimed
	if claimed.After(received) || claimed.IsZero() {
		v.at = received
	}
	v.movedBack = v.at.After(latest) && v.claimed.Sub(v.at) <= clockTolerance
	v.at = earlier(v.at, latest)
}

func (s *State) receiptOf(e *event) time.Time {
	_, received, latest := s.correctedTimes(time.Time{}, e)
	return earlier(received, latest)
}

// retimeEvents corrects the times of every event in memory for the clock steps now known. It takes all that move out of
// their timelines before it puts any back, so that the timelines stay in order.
func (s *State) retimeEvents() {
	var moved []*event
	for _, e := range s.inOrder {
		v := *e.original()
		s.setTime(&v, e.sent, e)
		e.received = s.receiptOf(e)
		if e.unamended != nil || !v.at.Equal(e.at) || !v.claimed.Equal(e.claimed) {
			s.removeFromTimelines(e)
			moved = append(moved, e)
		}
	}
	s.refoldDirty()
	for _, e := range moved {
		s.setTime(e.original(), e.sent, e)
		if e.unamended != nil {
			e.at = e.unamended.at
			e.claimed = e.unamended.claimed
		}
	}
	for _, followers := range s.followers {
		slices.SortFunc(followers, compareEvents)
	}
	for _, e := range moved {
		s.revise(e)
		if b, ok := e.body.(*levelChanged); ok {
			s.markLevel(levelMark{e.at, e.seq, b.Level})
		}
	}
	for _, u := range s.units {
		s.show(u)
	}
}
