package domain

import (
	"cmp"
	"slices"
	"time"
)

// clockMark is a step of the server's clock, with its position and time in the log.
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

// moveTimer shifts the start of a timer that began before the step, so that the time that it has run stays the same.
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

// recallForClockStep recalls the records whose times a step may change.
func (s *State) recallForClockStep(m *clockMark) {
	if m.From == 0 && m.By > 0 {
		return
	}
	// since is the earliest time that the step can change.
	since := m.Since.Add(-stepBackMargin)
	if m.By < 0 {
		since = m.At.Add(-stepBackMargin)
	}
	for _, l := range slices.Collect(s.labels) {
		if !l.To.Before(since) || m.From > 0 && l.Last >= m.From {
			s.recallWhere(l.ID, func(*archivedCluster) bool { return true })
		}
	}
}

// moveTimers shifts every timer in the state, except those of the level's engine.
func (s *State) moveTimers(m *clockMark) {
	s.feedHeard = m.moveTimer(s.feedHeard)
	s.checkpointedAt = m.At
	for i := range s.trend {
		s.trend[i].At = m.moveTimer(s.trend[i].At)
	}
	// These times are part of the ids of tasks, so one is changed only if a clock that proved fast gave it.
	mend := func(at time.Time) time.Time {
		if m.From > 0 && m.By < 0 && at.After(m.At) {
			return m.moveTimer(at)
		}
		return at
	}
	for id, at := range s.levelsLeft {
		s.levelsLeft[id] = mend(at)
	}
	for id, w := range s.watches {
		s.watches[id] = episode{w.On, mend(w.Began), mend(w.Ended)}
	}
	s.eachArchivable(func(_ subjectName, sub archivable) {
		h := sub.base()
		h.touched = m.moveTimer(h.touched)
		h.corrected = m.moveTimer(h.corrected)
		s.show(sub)
		if aged, ok := sub.(ageing); ok {
			s.queueAgeing(aged)
		}
	})
	s.eachSeries(func(_ string, h *history) { h.archivedUntil = earlier(h.archivedUntil, m.At) })
	for _, own := range s.inbox.byAuthor {
		for _, e := range own {
			e.inbox.Since = m.moveTimer(e.inbox.Since)
			s.queueAgeing(e)
			s.show(e)
		}
	}
	for h := range s.openHandoffs {
		s.markDirty(h, change{})
	}
}
