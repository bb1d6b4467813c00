package domain

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"time"
)

// levelMark is a change of level, with only what is needed to look up a past level.
type levelMark struct {
	At    time.Time
	Seq   int64
	Level string
}

func compareMarks(a, b levelMark) int { return cmp.Compare(a.Seq, b.Seq) }

// markLevel keeps the marks in the log's order. A later mark of one change replaces the earlier.
func (s *State) markLevel(m levelMark) {
	if i, known := slices.BinarySearchFunc(s.levels, m, compareMarks); known {
		s.levels[i] = m
	} else {
		s.levels = slices.Insert(s.levels, i, m)
	}
}

// marksBy counts the level changes up to an instant. Of those at that very instant, it counts only the ones up to a log
// position.
func (s *State) marksBy(at time.Time, seq int64) int {
	return sort.Search(len(s.levels), func(i int) bool {
		m := &s.levels[i]
		return m.At.After(at) || m.At.Equal(at) && m.Seq > seq
	})
}

// LevelAt is the id of the level that was in force at an instant.
func (s *State) LevelAt(at time.Time) string { return s.levelBy(at, math.MaxInt64) }

// levelDuring is the level in force when an event happened, ignoring any change that the event itself caused.
func (s *State) levelDuring(e *event) string { return s.levelBy(e.at, e.seq) }

func (s *State) levelBy(at time.Time, seq int64) string {
	if n := s.marksBy(at, seq); n > 0 {
		return s.levels[n-1].Level
	}
	return s.PlanAt(at).Levels[0].ID
}

// reached reports whether the level in force at an instant was from or higher.
func (s *State) reached(from string, at time.Time) bool {
	return s.PlanAt(at).AtLeast(s.LevelAt(at), from)
}

// lowestLevelAround widens a stretch of time at each end to the nearest change to the lowest level, so that it holds
// only whole surges.
func (s *State) lowestLevelAround(from, to time.Time) (before, after time.Time) {
	isLowest := func(m levelMark) bool { return s.PlanAt(m.At).Rank(m.Level) == 0 }
	for i := s.marksBy(from, 0) - 1; i >= 0 && before.IsZero(); i-- {
		if isLowest(s.levels[i]) {
			before = s.levels[i].At
		}
	}
	if s.PlanAt(to).Rank(s.LevelAt(to)) == 0 {
		return before, to
	}
	for _, m := range s.levels[s.marksBy(to, 0):] {
		if isLowest(m) {
			return before, m.At
		}
	}
	return before, endOfTime
}
