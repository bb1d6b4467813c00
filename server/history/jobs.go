package history

import (
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
)

const anyPlan = "{name: Forecast, time_zone: UTC, " +
	"levels: [{id: normal}, {id: busy, when_any: [{measure: available, at_most: 0}]}]}"

// AnyScenario is a placeholder for reading a history's Jobs, which depend on neither the plan nor the fleet.
func AnyScenario() (replay.Scenario, error) {
	p, err := plan.Parse("forecast", []byte(anyPlan))
	return replay.Scenario{Plan: p, Fleet: 1}, err
}

// Jobs is the responses that a forecast learns from. An export has them in its rows; a log must be replayed.
func (h *History) Jobs(s replay.Scenario) ([]domain.Job, []replay.Warning, error) {
	if h.Export != nil {
		return h.Export.Jobs(), h.Warnings, nil
	}
	s.Roster = h.Roster
	result, err := h.Replay(s)
	if err != nil {
		return nil, nil, err
	}
	return result.Jobs(), result.Warnings, nil
}
