package domain

import "github.com/surgeline/surgeline/domain/level"

// KindLevelChanged is the server's note that the level has changed.
const KindLevelChanged = "level.changed"

type levelChanged struct {
	serverWritten
	level.Change
}

var _ command = (*levelChanged)(nil)

func (*levelChanged) noun() string { return "level change" }

func (b *levelChanged) perform(s *State, e *event) {
	s.markLevel(levelMark{e.at, e.seq, b.Level})
	for rank, l := range s.plan.Levels {
		if rank <= s.plan.Rank(b.Level) {
			delete(s.levelsLeft, l.ID)
		} else if rank <= s.plan.Rank(b.From) {
			s.levelsLeft[l.ID] = e.at
		}
	}
	s.show(&s.checklist)
	s.showHospitals()
}

// KindLevelProposed is the server's request that an officer confirm a rise.
const KindLevelProposed = "level.proposed"

type levelProposed struct {
	serverWritten
	Level   string         `json:"level"`
	Figures level.Measures `json:"figures"`
}

var (
	_ command          = (*levelProposed)(nil)
	_ replayClassifier = (*levelProposed)(nil)
)

func (*levelProposed) noun() string                       { return "proposed rise" }
func (*levelProposed) perform(s *State, _ *event)         { s.show(levelSection{}) }
func (*levelProposed) replayResult(*State, *event) Result { return Answered }

// KindLevelAcknowledged is a unit's acknowledgement of the level.
const KindLevelAcknowledged = "level.acknowledged"

type levelAcknowledged struct {
	aboutUnit
	Level string `json:"level"`
}

var (
	_ subjectLister = (*levelAcknowledged)(nil)
	_ seriesMember  = (*levelAcknowledged)(nil)
)

func (*levelAcknowledged) noun() string { return "acknowledgement of the level" }

func (b *levelAcknowledged) check(s *State) *Problem {
	return firstOf(s.onRoster("unit", b.Unit), required("level", b.Level))
}

func (b *levelAcknowledged) subjects(s *State, _ *event) []subject {
	u := s.unit(b.Unit)
	return u.levelsSeen.of(u)
}

func (b *levelAcknowledged) series(*event) string { return "level seen " + b.Unit }
