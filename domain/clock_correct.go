package domain

import (
	"slices"
	"time"
)

// settleBack is how long before a step back the records from before it are put, so that a tap made just before it is still later.
const settleBack = 10 * time.Second

// stepsAfter is those that came after an event: for most, none.
func (s *State) stepsAfter(e *event) []clockMark {
	i := len(s.clockSteps)
	for i > 0 && s.clockSteps[i-1].Seq > e.seq {
		i--
	}
	return s.clockSteps[i:]
}

// timerStart is an event's receipt, for a timer that runs from it.
func (s *State) timerStart(e *event) time.Time {
	at := time.Unix(0, e.stamped).UTC()
	for _, m := range s.stepsAfter(e) {
		at = m.moveTimer(at)
	}
	return at
}

// corrected gives a time that an event claims, and its receipt, by the clock as it now stands. A time that agreed with
// a clock that proved wrong moves with it. Latest is the latest that the event can be ordered at.
func (s *State) corrected(claimed time.Time, e *event) (_, received, latest time.Time) {
	received, latest = time.Unix(0, e.stamped).UTC(), endOfTime
	for _, m := range s.stepsAfter(e) {
		switch {
		case m.From > 0 && e.seq >= m.From && m.By < 0 && e.author.Role == System && e.sent.Before(m.Since):
			// A timer that fired in the time that the clock skipped did so at the jump.
			jumped := earlier(m.Since.Add(millis(m.By)), m.At)
			claimed, received = earlier(claimed, jumped), earlier(received, jumped)
		case m.From > 0 && e.seq >= m.From:
			by := millis(m.By)
			tooLate := by < 0 && claimed.After(received.Add(by+clockTolerance))
			tooEarly := by > 0 && claimed.After(m.Since.Add(-clockTolerance)) && claimed.Before(received.Add(clockTolerance))
			if tooLate || tooEarly {
				claimed = claimed.Add(by)
			}
			received = earlier(received.Add(by), m.At)
		case m.From == 0 && m.By < 0 && !m.TakenBack:
			latest = earlier(latest, m.At.Add(-settleBack))
		}
	}
	return claimed, received, latest
}

// place times a version by what an event, its own or an amendment, claims.
func (s *State) place(v *version, claimed time.Time, by *event) {
	claimed, received, latest := s.corrected(claimed, by)
	v.claimed, v.at = claimed, claimed
	if claimed.After(received) || claimed.IsZero() {
		v.at = received
	}
	v.movedBack = v.at.After(latest) && v.claimed.Sub(v.at) <= clockTolerance
	v.at = earlier(v.at, latest)
}

func (s *State) receiptOf(e *event) time.Time {
	_, received, latest := s.corrected(time.Time{}, e)
	return earlier(received, latest)
}

// placeAgain times every event in memory by the steps that are now known. All that move leave their timelines before
// any comes back, so that the timelines stay in order.
func (s *State) placeAgain() {
	var moved []*event
	for _, e := range s.inOrder {
		v := *e.original()
		s.place(&v, e.sent, e)
		e.received = s.receiptOf(e)
		if e.unamended != nil || !v.at.Equal(e.at) || !v.claimed.Equal(e.claimed) {
			s.unfile(e)
			moved = append(moved, e)
		}
	}
	s.settle()
	for _, e := range moved {
		s.place(e.original(), e.sent, e)
		if e.unamended != nil {
			e.at, e.claimed = e.unamended.at, e.unamended.claimed
		}
	}
	for _, followers := range s.followers {
		slices.SortFunc(followers, compareEvents)
	}
	for _, e := range moved {
		s.revise(e)
		if b, ok := e.body.(*levelChanged); ok {
			s.mark(levelMark{e.at, e.seq, b.Level})
		}
	}
	for _, u := range s.units {
		s.show(u)
	}
}
