package domain

import (
	"iter"
	"time"
)

// searchStep is how many records are looked at before commits get a turn.
const searchStep = 5000

// Lender lends the state for as long as look runs, while commits wait.
type Lender func(look func(*State) error) error

// GatherPeriod takes the facts from one instant up to another. The log is searched a step at a time,
// and what was found is then read in one piece, so the longest wait grows with the period and not
// with the log. A record that arrives meanwhile may be left for the next report.
func GatherPeriod(lend Lender, from, to, now time.Time) (*Period, error) {
	p := &Period{From: from, To: to, Now: now}
	var searched *State
	var found []*event
	var step func() (struct{}, bool)
	stop := func() {}
	defer func() { stop() }()
	for more := true; more; {
		if err := lend(func(s *State) error {
			if s != searched { // After a failed commit it is read back from the disk.
				stop()
				searched, found = s, nil
				step, stop = iter.Pull(p.search(s, &found))
			}
			if _, more = step(); !more {
				p.read(s, found)
			}
			return nil
		}); err != nil {
			return nil, err
		}
	}
	return p, nil
}

// search pauses after each step. The state's map may grow meanwhile, which a range allows.
func (p *Period) search(s *State, found *[]*event) iter.Seq[struct{}] {
	return func(pause func(struct{}) bool) {
		last, looked := s.seq, 0
		for _, e := range s.events {
			if e.seq <= last && p.concerns(s, e) {
				*found = append(*found, e)
			}
			if looked++; looked%searchStep == 0 && !pause(struct{}{}) {
				return
			}
		}
	}
}

func (p *Period) concerns(s *State, e *event) bool {
	switch b := e.body.(type) {
	case *unitStatus:
		return false // Visits are read from the units.
	case *levelChanged, *planActivated, *levelProposed, levelRequest, *watchChanged, *taskClosed:
		return true
	case *patientAdded:
		transferred := s.patients[b.Patient].transferred
		return e.at.Before(p.To.Add(lateEntry)) && (transferred == nil || transferred.at.After(p.From.Add(-lateEntry)))
	}
	return p.Holds(e.at)
}
