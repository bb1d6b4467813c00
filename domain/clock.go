package domain

import (
	"cmp"
	"slices"
	"time"
)

// ClockStep is a jump of the server's own clock, beyond the time that passed. Its lengths are in milliseconds.
type ClockStep struct {
	// By is how far it jumped: forward if more than zero.
	By int64 `json:"by_ms"`

	// The rest is set when the jump takes back an earlier one, which shows that the clock was wrong between the two.
	// From is the first position that the wrong clock stamped, and Since what it then read.
	From  int64     `json:"from,omitempty"`
	Since time.Time `json:"since,omitzero"`
	// Earlier is how far the timers that are older than that are to move.
	Earlier int64 `json:"earlier_ms,omitempty"`
}

// KindClockStepped is the server's note that its own clock has jumped.
const KindClockStepped = "clock.stepped"

type clockStepped struct {
	serverWritten
	ClockStep
}

var (
	_ command          = (*clockStepped)(nil)
	_ replayClassifier = (*clockStepped)(nil)
)

func (*clockStepped) noun() string { return "step of the clock" }

// clockMark is a step, and where it stands in the log.
type clockMark struct {
	ClockStep
	Seq int64
	At  time.Time
	// TakenBack is whether a later step has shown that this one was the mistake.
	TakenBack bool
}

// settleBack is how long before a step back the records from before it are put, so that a tap made just before it is still later.
const settleBack = 10 * time.Second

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

func (b *clockStepped) perform(s *State, e *event) {
	if s.recalling {
		return // A checkpoint has its effects.
	}
	m := clockMark{ClockStep: b.ClockStep, Seq: e.seq, At: e.at}
	s.settle()
	s.fetchStepped(&m)
	for i := range s.clockSteps {
		if undone := &s.clockSteps[i]; m.From > 0 && undone.Seq == m.From {
			undone.TakenBack = true
		}
	}
	s.clockSteps, s.now, s.judged = append(s.clockSteps, m), m.At, m.At
	s.moveTimers(&m)
	s.recalling = true // Nothing here is news of the things that move.
	s.placeAgain()
	s.settle()
	s.recalling = false
	s.show(levelSection{}, alertSection{}, &s.checklist)
}

func (*clockStepped) replayResult(*State, *event) Result { return Answered }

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
