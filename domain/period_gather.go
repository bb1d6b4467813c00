package domain

import (
	"cmp"
	"iter"
	"time"
)

// gatherStep is how many records are looked at before commits get a turn.
const gatherStep = 1000

// Lender lends the state for as long as look runs, while commits wait.
type Lender func(look func(*State) error) error

// GatherPeriod takes the facts from one instant up to another, a short step at a time so that
// commits go on. Each fact is read in one piece, but one that changes meanwhile may be read as it
// was, or left for the next report.
func GatherPeriod(lend Lender, from, to, now time.Time) (p *Period, err error) {
	var source *State
	var step func() (struct{}, bool)
	stop := func() {}
	defer func() { stop() }()
	for more := true; more && err == nil; {
		err = lend(func(s *State) error {
			if s != source { // After a failed commit it is read back from the disk.
				stop()
				source, p = s, s.newPeriod(from, to, now)
				step, stop = iter.Pull(p.gather(s))
			}
			_, more = step()
			return nil
		})
	}
	return p, err
}

func (s *State) newPeriod(from, to, now time.Time) *Period {
	p := &Period{
		From: from, To: to, Began: s.plans[0].at, Now: now, PlanAt: s.planHistory().PlanAt,
		Hospitals: map[string]string{}, Unused: map[Unused]int{}, closings: map[string][]Closing{}, Unmade: map[string]int{},
	}
	for id, h := range s.hospitals {
		if h.listed != nil {
			p.Hospitals[id] = cmp.Or(h.listed.Name, id)
		}
	}
	return p
}

// planHistory is a state that knows only which plan was in force when.
func (s *State) planHistory() *State {
	past := &State{}
	for _, e := range s.plans {
		past.plans = append(past.plans, &event{version: e.version})
	}
	return past
}

// gather pauses after each step. The state's maps may grow meanwhile, which a range allows.
func (p *Period) gather(s *State) iter.Seq[struct{}] {
	return func(pause func(struct{}) bool) {
		last, looked := s.seq, 0
		for _, e := range s.events {
			if e.seq <= last {
				p.look(s, e)
			}
			if looked++; looked%gatherStep == 0 && !pause(struct{}{}) {
				return
			}
		}
		for _, u := range s.units {
			if p.addVisits(u); !pause(struct{}{}) {
				return
			}
		}
	}
}

func (p *Period) look(s *State, e *event) {
	p.addTurn(e)
	if added, ok := e.body.(*patientAdded); ok && e.at.Before(p.To.Add(lateEntry)) {
		p.addOffload(s.patients[added.Patient], e)
	}
	if p.Holds(e.at) {
		p.add(s, e)
	}
}
