package domain

import (
	"time"

	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

// Activate puts a plan in force. The level and its clocks carry over if the new plan has that level.
func (s *State) Activate(p *plan.Plan, by Author, now time.Time) {
	s.advanceTo(now)
	var before string
	if s.engine != nil {
		before = s.engine.Level()
	}
	s.write(KindPlanActivated, now, by, &planActivated{Source: p.Source, plan: p})
	if before != "" && before != s.engine.Level() {
		s.writeLevelChange(&level.Change{
			At: now, Level: s.engine.Level(), From: before, Cause: level.ByPlan, Figures: s.Measures(now),
		})
	}
}

// PlanAt is the plan that was in force at an instant.
func (s *State) PlanAt(at time.Time) *plan.Plan {
	e := s.plans.asOf(at)
	if e == nil {
		e = s.plans[0]
	}
	return e.body.(*planActivated).plan
}

// PlanVersion is a plan that was put in force.
type PlanVersion struct {
	Seq    int64     `json:"seq"`
	At     time.Time `json:"at"`
	By     string    `json:"by"`
	Name   string    `json:"name"`
	Source string    `json:"source"`
}

// PlanVersions lists every plan that has been in force, oldest first.
func (s *State) PlanVersions() []PlanVersion {
	versions := make([]PlanVersion, len(s.plans))
	for i, e := range s.plans {
		p := e.body.(*planActivated).plan
		versions[i] = PlanVersion{e.seq, e.at, e.author.Name, p.Name, p.Source}
	}
	return versions
}

// LevelUnder is the level that would be in force now if a plan were activated, and why. It changes nothing.
func (s *State) LevelUnder(p *plan.Plan, now time.Time) (id, explanation string) {
	engine, m := s.engineFor(p, now), s.measuresUnder(p, now)
	if s.hasFleet() {
		engine.Judge(now, m)
	}
	return engine.Level(), engine.Explain(now, m)
}

// engineFor carries the level and its clocks over to a plan that has that level, and otherwise starts afresh.
func (s *State) engineFor(p *plan.Plan, now time.Time) *level.Engine {
	if s.engine != nil {
		if engine, ok := level.Resume(p, s.engine.Standing()); ok {
			return engine
		}
	}
	return level.New(p, now)
}
