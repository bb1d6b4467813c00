package domain

import (
	"cmp"
	"slices"
	"time"
)

// clockMark is a step, and where it stands in the log.
type clockMark struct {
	ClockStep
	Seq int64
	At  time.Time
	// TakenBack is whether a later step has shown that this one was the mistake.
	TakenBack bool
}

func millis(n int64) time.Duration { return time.Duration(n) * time.Millisecond }

// StepClock moves the state to a clock that has jumped to now. Timers keep the time that they had left, and no record
// stays in the future.
func (s *State) StepClock(step ClockStep, now time.Time) {
	s.now = now
	s.write(KindClockStepped, now, Server, &clockStepped{ClockStep: step})
	m, since := &s.clockSteps[len(s.clockSteps)-1], s.engine.Standing().Since
	if n := len(s.levels); n > 0 {
		since = s.levels[n-1].At
	}
	s.engine.Shift(m.moveTimer, millis(cmp.Or(step.Earlier, step.By)), earlier(since, now))
}

// moveTimer is when something that began before the step must seem to have, for as long to have passed since.
func (m *clockMark) moveTimer(began time.Time) time.Time {
	if began.IsZero() {
		return began
	}
	by := m.By
	if m.From > 0 && !began.After(m.Since) {
		by = m.Earlier
	}
	return earlier(began.Add(millis(by)), m.At)
}

// fetchStepped recalls the records whose times a step may change.
func (s *State) fetchStepped(m *clockMark) {
	if m.From == 0 && m.By > 0 {
		return
	}
	// The times of a clock that was slow, and what it moved back, begin here.
	since := m.Since.Add(-settleBack)
	if m.By < 0 {
		since = m.At.Add(-settleBack)
	}
	for _, l := range slices.Collect(s.labels) {
		if !l.To.Before(since) || m.From > 0 && l.Last >= m.From {
			s.recallWhere(l.ID, func(*shelvedCluster) bool { return true })
		}
	}
}

// moveTimers moves all that the state times by the server's clock, but for the level's own.
func (s *State) moveTimers(m *clockMark) {
	s.feedHeard, s.checkpointedAt = m.moveTimer(s.feedHeard), m.At
	for i := range s.trend {
		s.trend[i].At = m.moveTimer(s.trend[i].At)
	}
	// These times are in the ids of tasks, so only one that the wrong clock gave is changed.
	mend := func(at time.Time) time.Time {
		if m.From > 0 && m.By < 0 && at.After(m.At) {
			return m.moveTimer(at)
		}
		return at
	}
	for id, at := range s.left {
		s.left[id] = mend(at)
	}
	for id, w := range s.watches {
		s.watches[id] = episode{w.On, mend(w.Began), mend(w.Ended)}
	}
	s.eachEnding(func(_ name, sub ending) {
		h := sub.past()
		h.touched, h.corrected = m.moveTimer(h.touched), m.moveTimer(h.corrected)
		s.show(sub)
		if aged, ok := sub.(ageing); ok {
			s.reconsider(aged)
		}
	})
	s.eachSeries(func(_ string, h *history) { h.shelved = earlier(h.shelved, m.At) })
	for _, own := range s.inbox.byAuthor {
		for _, e := range own {
			e.listing.Since = m.moveTimer(e.listing.Since)
			s.reconsider(e)
			s.show(e)
		}
	}
	for h := range s.waiting {
		s.disturb(h, change{})
	}
}
