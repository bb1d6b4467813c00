package domain

import "github.com/surgeline/surgeline/domain/level"

// KindWatchChanged is the server's note that one of the plan's watches has turned on or off.
const KindWatchChanged = "watch.changed"

type watchChanged struct {
	serverWritten
	Watch string `json:"watch"`
	On    bool   `json:"on"`
	// Begins marks the first time on in an episode, which is when its notices go.
	Begins  bool           `json:"begins,omitempty"`
	Figures level.Measures `json:"figures"`
}

var (
	_ command          = (*watchChanged)(nil)
	_ replayClassifier = (*watchChanged)(nil)
)

func (*watchChanged) noun() string { return "watch" }

func (b *watchChanged) perform(s *State, e *event) {
	current := s.watches[b.Watch]
	current.On = b.On
	if b.Begins {
		current.Began = e.at
	} else if !b.On {
		current.Ended = e.at
	}
	s.watches[b.Watch] = current
	s.show(&s.checklist)
}

func (*watchChanged) replayResult(*State, *event) Result { return Answered }
