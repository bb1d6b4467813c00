package domain

import "time"

// ClockStep is a jump of the server's own clock, beyond the time that passed. Its lengths are in milliseconds.
type ClockStep struct {
	// By is how far it jumped: forward if more than zero.
	By int64 `json:"by_ms"`

	// The other fields are set when the jump reverses an earlier one, which shows that the clock was wrong between the
	// two. From is the first log position that the wrong clock stamped, and Since is what it then read.
	From  int64     `json:"from,omitempty"`
	Since time.Time `json:"since,omitzero"`
	// Earlier is how far to shift the timers that began by Since.
	Earlier int64 `json:"earlier_ms,omitempty"`
}

// provesFast reports whether the clock was fast until the step. After any other step back, it may be slow instead.
func (c ClockStep) provesFast() bool {
	return c.By < 0 && (c.From > 0 || millis(c.By) < -maxUnexplainedStep)
}

// maxUnexplainedStep is the largest step back that is not, by itself, taken as proof that the clock was fast.
const maxUnexplainedStep = 24 * time.Hour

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
		return // The checkpoint already holds its effects.
	}
	m := clockMark{ClockStep: b.ClockStep, Seq: e.seq, At: e.at}
	s.refoldDirty()
	s.recallForClockStep(&m)
	for i := range s.clockSteps {
		if undone := &s.clockSteps[i]; m.From > 0 && undone.Seq == m.From {
			undone.TakenBack = true
		}
	}
	s.clockSteps = append(s.clockSteps, m)
	s.now = m.At
	s.judged = m.At
	s.moveTimers(&m)
	s.recalling = true // Moving an event must not count as hearing of its subjects.
	s.retimeEvents()
	s.refoldDirty()
	s.recalling = false
	s.show(levelSection{}, alertSection{}, &s.checklist)
}

func (*clockStepped) replayResult(*State, *event) Result { return Answered }
