package domain

import (
	"time"

	"github.com/surgeline/surgeline/domain/level"
)

// episode is where one of the plan's watches stands.
type episode struct {
	On           bool
	Began, Ended time.Time
}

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

func (s *State) judgeWatches(now time.Time, m level.Measures) {
	for _, w := range s.plan.Watches {
		last := s.watches[w.ID]
		if on := s.engine.AnyHolds(w.WhenAny, now, m); on != last.On {
			begins := on && (last.Began.IsZero() || now.Sub(last.Ended) >= w.QuietFor)
			s.write(KindWatchChanged, now, Server, &watchChanged{Watch: w.ID, On: on, Begins: begins, Figures: m})
		}
	}
}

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
