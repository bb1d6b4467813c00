package replay

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// Comparison is a replay, and the same period under each change.
type Comparison struct {
	Result
	Waits
	// Scenarios starts with things as they were. With no change it is empty.
	Scenarios   []Outcome `json:"scenarios,omitempty"`
	Assumptions []string  `json:"assumptions,omitempty"`
}

// Outcome is one scenario's time at each level. Hours saved are negative where more were spent.
type Outcome struct {
	Name  string       `json:"name"`
	Fleet int          `json:"fleet"`
	Hours []LevelHours `json:"hours_at_level"`
	// HoursRaised is the time above the plan's first level, which any two plans can be compared by.
	HoursRaised      float64 `json:"hours_raised"`
	HoursRaisedSaved float64 `json:"hours_raised_saved"`
	UnitHoursFreed   float64 `json:"unit_hours_freed"`
	// Unmeasured is what another plan's triggers use and the file does not show.
	Unmeasured []plan.Measure `json:"unmeasured,omitempty"`

	Plan   *plan.Plan `json:"-"`
	Levels []LevelAt  `json:"-"`
}

// LevelHours is a scenario's time at one level. Saved is nil if its plan's levels differ from the first scenario's.
type LevelHours struct {
	Level string   `json:"level"`
	Name  string   `json:"name"`
	Hours float64  `json:"hours"`
	Saved *float64 `json:"hours_saved,omitempty"`
}

// Compare replays an export, or if that is nil a log, under each change. base is this scenario's own result.
func (s Scenario) Compare(base Result, e *Export, log []Entry, changes []Change) (Comparison, error) {
	c := Comparison{Result: base, Waits: waitsOf(base, e, log)}
	if len(changes) == 0 {
		return c, nil
	}
	c.Assumptions = assumptions(c, e != nil, changes)
	c.Scenarios = []Outcome{s.outcome("As it was", base, s.Plan, base)}
	for _, change := range changes {
		changed := s.with(change)
		result, err := changed.rerun(base, e, log)
		if err != nil {
			return c, fmt.Errorf("%s: %w", change, err)
		}
		outcome := changed.outcome(change.String(), result, s.Plan, base)
		outcome.UnitHoursFreed = hours(base.unitSeconds - result.unitSeconds)
		if change.Plan != nil {
			outcome.Unmeasured = result.Unmeasured
		}
		c.Scenarios = append(c.Scenarios, outcome)
	}
	return c, nil
}

func (s Scenario) rerun(base Result, e *Export, log []Entry) (Result, error) {
	if e != nil {
		return s.runRows(s.Sweep(e), e, base.From, base.To), nil
	}
	first, _ := slices.BinarySearchFunc(log, base.From, func(e Entry, at time.Time) int { return e.At.Compare(at) })
	c, err := s.newLogTimeline(log[first:])
	if err != nil {
		return Result{}, err
	}
	if s.turnaroundCap > 0 {
		c.coming = capLog(c.coming, base.state.Visits(), s.turnaroundCap)
	}
	return run(c, base.From, base.To), nil
}

func (s Scenario) outcome(name string, r Result, basePlan *plan.Plan, base Result) Outcome {
	raised := r.secondsRaised(s.Plan)
	o := Outcome{
		Name: name, Fleet: s.Transports(), Plan: s.Plan, Levels: r.Levels,
		HoursRaised: hours(raised), HoursRaisedSaved: hours(base.secondsRaised(basePlan) - raised),
	}
	for _, l := range s.Plan.Levels {
		at := LevelHours{Level: l.ID, Name: l.Name, Hours: hours(r.SecondsAtLevel[l.ID])}
		if slices.Equal(s.Plan.LevelIDs(), basePlan.LevelIDs()) {
			at.Saved = new(hours(base.SecondsAtLevel[l.ID] - r.SecondsAtLevel[l.ID]))
		}
		o.Hours = append(o.Hours, at)
	}
	return o
}

func (r Result) secondsRaised(p *plan.Plan) int64 {
	return r.To.Unix() - r.From.Unix() - r.SecondsAtLevel[p.Levels[0].ID]
}

func hours[Seconds int64 | float64](seconds Seconds) float64 {
	return float64(int64(math.Round(float64(seconds)/36))) / 100 // by way of an integer, which has no negative zero
}
