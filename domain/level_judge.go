package domain

import (
	"time"

	"github.com/surgeline/surgeline/domain/level"
)

// Advance fires, each at its own instant, the timers that fell due before now.
func (s *State) Advance(now time.Time) {
	s.advanceTo(now)
	for at, ok := s.NextTimer(); ok && at.Before(now); at, ok = s.NextTimer() {
		s.Judge(at)
	}
}

// Judge applies the plan at one instant: after a commit's records, or when a timer falls due.
func (s *State) Judge(now time.Time) {
	if s.plan == nil {
		return
	}
	s.advanceTo(now)
	s.judged = now
	s.expireHandoffs(now)
	if s.hasFleet() {
		m, proposed := s.Measures(now), s.engine.Proposed()
		s.writeLevelChange(s.engine.Judge(now, m))
		if next := s.engine.Proposed(); next != "" && next != proposed {
			s.write(KindLevelProposed, now, Server, &levelProposed{Level: next, Figures: m})
		}
		s.judgeWatches(now, m)
	}
	s.show(levelSection{})
}

// NextTimer is the next instant at which Judge must be called though no record arrives.
func (s *State) NextTimer() (next time.Time, ok bool) {
	if s.plan == nil {
		return next, false
	}
	next, ok = s.engine.NextTimer(s.judged)
	consider := func(t time.Time) {
		if t.After(s.judged) && (!ok || t.Before(next)) {
			next = t
			ok = true
		}
	}
	if due, reviewed := s.engine.ReviewDue(); reviewed {
		consider(due)
	}
	consider(s.feedQuietFrom())
	for call := range s.tally.lowPriority {
		consider(call.pendingSince.Add(s.plan.LowPriority.Grace))
	}
	for h := range s.openHandoffs {
		consider(h.expires)
	}
	return next, ok
}

// Level is the id of the level in force.
func (s *State) Level() string { return s.engine.Level() }

// Target is the id of the level that the figures support.
func (s *State) Target(now time.Time) string { return s.engine.Target(now, s.Measures(now)) }

// ReviewDue is when an officer is next to review the level. It is one of the timers.
func (s *State) ReviewDue() (time.Time, bool) { return s.engine.ReviewDue() }

// StepDown acts as an officer who reviews the level and steps down to the target.
func (s *State) StepDown(now time.Time) {
	s.advanceTo(now)
	review := &levelReviewed{Level: s.Target(now)}
	s.write(KindLevelReviewed, now, Server, review)
	s.writeLevelChange(review.moveLevel(s, nil, now))
}

// Standing is what the level's timers need to carry on after a restart. The log's records do not
// hold it, since it depends on which records came in one commit.
func (s *State) Standing() level.Standing { return s.engine.Standing() }

// Resume ends a run of Restore calls, with the Standing stored by the last commit and that commit's time.
func (s *State) Resume(standing level.Standing, judged time.Time) {
	if engine, ok := level.Resume(s.plan, standing); ok {
		s.engine = engine
	}
	s.advanceTo(judged)
	s.judged = judged
	for _, t := range s.Tasks() {
		s.recallName(subjectName{ofTask, t.ID})
	}
	s.show(levelSection{}, &s.checklist)
}

func (s *State) writeLevelChange(change *level.Change) {
	if change != nil {
		s.write(KindLevelChanged, change.At, Server, &levelChanged{Change: *change})
	}
}

// episode is where one of the plan's watches stands.
type episode struct {
	On           bool
	Began, Ended time.Time
}

func (s *State) judgeWatches(now time.Time, m level.Measures) {
	for _, w := range s.plan.Watches {
		last := s.watches[w.ID]
		if on := s.engine.AnyHolds(w.WhenAny, now, m); on != last.On {
			begins := on && (last.Began.IsZero() || now.Sub(last.Ended) >= w.QuietFor)
			s.write(KindWatchChanged, now, Server, &watchChanged{Watch: w.ID, On: on, Begins: begins, Figures: m})
		}
	}
}
