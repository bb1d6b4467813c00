package domain

import "time"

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

// provesFast reports whether the clock was fast until the step. After any other step back, it may be slow instead.
func (c ClockStep) provesFast() bool { return c.By < 0 && (c.From > 0 || millis(c.By) < -mostSlow) }

// mostSlow is the furthest back that the log follows the clock with nothing to show that it had been fast.
const mostSlow = 24 * time.Hour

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
