package domain

import (
	"cmp"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/level"
)

// KindLevelSet is an officer's override of the level.
const KindLevelSet = "level.set"

type levelSet struct {
	Level  string     `json:"level"`
	Reason string     `json:"reason"`
	Until  *time.Time `json:"until,omitempty"`
}

var (
	_ request          = (*levelSet)(nil)
	_ levelRequest     = (*levelSet)(nil)
	_ replayClassifier = (*levelSet)(nil)
)

func (*levelSet) noun() string { return "level override" }

func (b *levelSet) check(s *State) *Problem {
	return firstOf(
		s.planHasLevel(b.Level),
		unless(strings.TrimSpace(b.Reason) != "", Invalid, "Setting the level needs a reason."),
		shortText("reason", b.Reason, 500),
		unless(b.Until == nil || plausible(*b.Until), Invalid, "until is not a real time."),
	)
}

func (*levelSet) permits(_ *State, a Author) bool { return a.is(Officer) }

func (b *levelSet) refusal(_ *State, e *event) *Problem {
	return unless(b.Until == nil || b.Until.After(e.received), Invalid,
		"The time until which the level was to hold has already passed.")
}

func (b *levelSet) moveLevel(s *State, e *event, now time.Time) *level.Change {
	hold := level.Hold{
		By:     e.author.Name,
		Reason: b.Reason,
		Until:  cmp.Or(b.Until, new(now.Add(level.DefaultHold))).UTC(),
	}
	return s.engine.Set(now, b.Level, hold, s.Measures(now))
}

func (b *levelSet) replayResult(s *State, _ *event) Result {
	if s.plan.Rank(b.Level) < 0 {
		return Answered
	}
	return Stored
}

// KindLevelReviewed is an officer's review, which keeps the level or steps it down.
const KindLevelReviewed = "level.reviewed"

type levelReviewed struct {
	Level string `json:"level"`
}

var (
	_ request          = (*levelReviewed)(nil)
	_ levelRequest     = (*levelReviewed)(nil)
	_ replayClassifier = (*levelReviewed)(nil)
)

func (*levelReviewed) noun() string                    { return "level review" }
func (b *levelReviewed) check(s *State) *Problem       { return s.planHasLevel(b.Level) }
func (*levelReviewed) permits(_ *State, a Author) bool { return a.is(Officer) }

func (b *levelReviewed) refusal(s *State, e *event) *Problem {
	p, target := s.plan, s.Target(e.received)
	chosen, inForce := p.Rank(b.Level), p.Rank(s.Level())
	return firstOf(
		unless(chosen <= inForce, Invalid,
			"A review keeps %s or steps down. To go higher, set the level with a reason.", p.LevelName(s.Level())),
		unless(chosen == inForce || chosen >= p.Rank(target), LevelTooLow,
			"The figures still support %s. To go lower, set the level with a reason.", p.LevelName(target)),
	)
}

func (b *levelReviewed) moveLevel(s *State, _ *event, now time.Time) *level.Change {
	return s.engine.Review(now, b.Level, s.Measures(now))
}

func (*levelReviewed) replayResult(*State, *event) Result { return Answered }

// KindLevelConfirmed is an officer's confirmation of a proposed rise.
const KindLevelConfirmed = "level.confirmed"

type levelConfirmed struct {
	Level string `json:"level"`
}

var (
	_ request          = (*levelConfirmed)(nil)
	_ levelRequest     = (*levelConfirmed)(nil)
	_ replayClassifier = (*levelConfirmed)(nil)
)

func (*levelConfirmed) noun() string { return "confirmation of a rise" }

func (b *levelConfirmed) check(s *State) *Problem { return s.planHasLevel(b.Level) }

func (*levelConfirmed) permits(_ *State, a Author) bool { return a.is(Officer) }

// refusal lets a second officer confirm what the first already has.
func (b *levelConfirmed) refusal(s *State, e *event) *Problem {
	supported := s.Target(e.received) == b.Level && s.engine.Proposed() == b.Level
	return unless(supported || s.Level() == b.Level, Invalid,
		"A rise to %s is no longer proposed.", s.plan.LevelName(b.Level))
}

func (b *levelConfirmed) moveLevel(s *State, _ *event, now time.Time) *level.Change {
	if s.Level() == b.Level {
		return nil
	}
	return s.engine.Confirm(now, s.Measures(now))
}

func (*levelConfirmed) replayResult(*State, *event) Result { return Answered }

func (s *State) planHasLevel(id string) *Problem { return oneOf("level", id, s.plan.LevelIDs()...) }
