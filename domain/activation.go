package domain

import (
	"time"

	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

type planActivated struct {
	serverWritten
	Source string `json:"source"`

	plan *plan.Plan
}

// Activate puts a plan in force. The level and its clocks carry over if the new plan has that level.
func (s *State) Activate(p *plan.Plan, by Author, now time.Time) {
	s.reach(now)
	var before string
	if s.engine != nil {
		before = s.engine.Level()
	}
	s.write("plan.activated", now, by, &planActivated{Source: p.Source, plan: p})
	if before != "" && before != s.engine.Level() {
		s.announce(&level.Change{At: now, Level: s.engine.Level(), From: before, Cause: level.ByPlan, Figures: s.Measures(now)})
	}
}

// check keeps a plan from coming in as an ordinary record, unparsed.
func (*planActivated) check(*State) *Problem {
	return problem(NotPermitted, "Only the server records a new plan.")
}

// reopen parses the plan of a stored record.
func (b *planActivated) reopen() (err error) {
	b.plan, err = plan.Reopen(b.Source)
	return err
}

func (b *planActivated) perform(s *State, e *event) {
	s.plan, s.plans = b.plan, append(s.plans, e)
	resumed := false
	if s.engine != nil {
		s.engine, resumed = level.Resume(b.plan, s.engine.Standing())
	}
	if !resumed {
		s.engine, s.judged = level.New(b.plan, e.at), e.at
	}
	for call := range s.tally.pending {
		s.disturb(call, e.at)
	}
	s.show(planSection{}, rosterSection{}, alertSection{})
	s.showHospitals()
}

// planAt is the plan that was in force at an instant.
func (s *State) planAt(at time.Time) *plan.Plan {
	e := s.plans.asOf(at)
	if e == nil {
		e = s.plans[0]
	}
	return e.body.(*planActivated).plan
}
