package domain

import (
	"time"

	"github.com/surgeline/surgeline/domain/level"
)

// episode is where one of the plan's watches stands.
type episode struct {
	on           bool
	began, ended time.Time
}

type watchChanged struct {
	serverWritten
	Watch string `json:"watch"`
	On    bool   `json:"on"`
	// Begins marks the first time on in an episode, which is when its notices go.
	Begins  bool           `json:"begins,omitempty"`
	Figures level.Measures `json:"figures"`
}

func (s *State) judgeWatches(now time.Time, m level.Measures) {
	for _, w := range s.plan.Watches {
		last := s.watches[w.ID]
		if on := s.engine.AnyHolds(w.WhenAny, now, m); on != last.on {
			begins := on && (last.began.IsZero() || now.Sub(last.ended) >= w.QuietFor)
			s.write("watch.changed", now, Server, &watchChanged{Watch: w.ID, On: on, Begins: begins, Figures: m})
		}
	}
}

func (b *watchChanged) perform(s *State, e *event) {
	current := s.watches[b.Watch]
	if current.on = b.On; b.Begins {
		current.began = e.at
	} else if !b.On {
		current.ended = e.at
	}
	s.watches[b.Watch] = current
	s.show(&s.checklist)
}
