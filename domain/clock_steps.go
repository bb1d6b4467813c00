package domain

import (
	"encoding/json"
	"time"
)

// ProvesClockFast reports whether the entry is a step that shows the server's clock to have been fast until its
// receipt.
func (e *Entry) ProvesClockFast() bool {
	if e.Kind != KindClockStepped || e.Result != Stored {
		return false
	}
	var step ClockStep
	return json.Unmarshal(e.Data, &step) == nil && step.provesFast()
}

// Stepped is the sum of every step of the server's clock.
func (s *State) Stepped() (sum time.Duration) {
	for _, m := range s.clockSteps {
		sum += millis(m.By)
	}
	return sum
}

// ReceivedBefore returns a log position up to which every record was received before an instant, whatever the clock
// read at the time. It uses only the clock's steps, and returns zero if they show nothing.
func (s *State) ReceivedBefore(at time.Time) (seq int64) {
	for _, m := range s.clockSteps {
		if m.By < 0 && !m.TakenBack && m.At.Before(at) {
			seq = m.Seq
		}
	}
	return seq
}

// RightTime corrects a reading made by a clock that has since proved fast. It reports false if no such clock can have
// made the reading.
func (s *State) RightTime(reading time.Time) (right time.Time, explained bool) {
	for _, m := range s.clockSteps {
		// The clock may have run on for a while after the log last stored its time.
		at := reading.Add(millis(m.By))
		if m.provesFast() && reading.After(m.At) && at.Before(m.At.Add(time.Hour)) && at.After(right) {
			right = earlier(at, m.At)
			explained = true
		}
	}
	return right, explained
}
