package domain

import (
	"cmp"
	"errors"
	"iter"
	"time"
)

// gatherStep is how many records are read before waiting commits may run.
const gatherStep = 4000

// GatherPeriod takes the facts from one instant up to another, a short step at a time so that
// commits go on. Each fact is read in one piece, but one that changes meanwhile may be read as it
// was, or left for the next report.
func GatherPeriod(lend Lender, from, to, now time.Time) (p *Period, err error) {
	var facts, levels []volumeRef
	var transports map[string]bool
	r := &stateReader{lend: lend}
	defer r.end()
	err = r.run(func(s *State) iter.Seq[struct{}] {
		first, last := s.lowestLevelAround(from, to)
		p = s.newPeriod(from, to, now)
		transports = s.transports()
		facts = s.volumesBetween(from, to)
		levels = s.volumesBetween(first, last.Add(lateEntry))
		return p.gather(s)
	})
	if err != nil {
		return nil, err
	}
	return p, errors.Join(
		eachPage(r.source.archive, facts, FactsPage, func(f archivedFacts) { p.addArchived(f, transports) }),
		eachPage(r.source.archive, levels, StoryPage, p.addLevelHistory),
	)
}

func (s *State) transports() map[string]bool {
	transports := map[string]bool{}
	for id, u := range s.units {
		transports[id] = u.roster.Type.Transports()
	}
	return transports
}

func (s *State) newPeriod(from, to, now time.Time) *Period {
	p := &Period{
		From:      from,
		To:        to,
		Began:     s.plans[0].at,
		Now:       now,
		PlanAt:    s.planHistory().PlanAt,
		Hospitals: map[string]string{},
		Unused:    map[Unused]int{},
		closings:  map[string][]Closing{},
		Unmade:    map[string]int{},
	}
	for id, h := range s.hospitals {
		if h.roster != nil {
			p.Hospitals[id] = cmp.Or(h.roster.Name, id)
		}
	}
	return p
}

// planHistory is a state that knows only which plan was in force when.
func (s *State) planHistory() *State {
	end := &State{}
	for _, e := range s.plans {
		end.plans = append(end.plans, &event{version: e.version})
	}
	return end
}

// gather pauses after each step. The state's maps may grow meanwhile, which a range allows.
func (p *Period) gather(s *State) iter.Seq[struct{}] {
	return func(pause func(struct{}) bool) {
		last, looked := s.seq, 0
		goOn := func(n int) bool {
			looked += n
			if looked < gatherStep {
				return true
			}
			looked = 0
			return pause(struct{}{})
		}
		for _, e := range s.events {
			if e.seq <= last {
				p.addEvent(s, e)
			}
			if !goOn(1) {
				return
			}
		}
		for _, u := range s.units {
			if u.roster.Type.Transports() {
				p.addVisits(u)
			}
			if !goOn(len(u.steps)) {
				return
			}
		}
	}
}

func (p *Period) addEvent(s *State, e *event) {
	p.addTurn(e)
	if added, ok := e.body.(*patientAdded); ok {
		p.addOffload(s.patients[added.Patient], e)
	}
	if p.Holds(e.at) {
		p.add(s, e)
	}
}
