package level

import "github.com/surgeline/surgeline/domain/plan"

// Measures are the figures that a plan's triggers compare. Units are transport units.
type Measures struct {
	Available               int `json:"available"`
	Committed               int `json:"committed"`
	InService               int `json:"in_service"`
	Pending                 int `json:"pending"`
	LowPriorityHeld         int `json:"low_priority_held"`
	LargestIncidentStations int `json:"largest_incident_stations"`
	MostAtOneHospital       int `json:"most_at_one_hospital"`
}

// Value is one measure. A percentage comes from a single division, so it equals a bound exactly when the fractions are
// equal.
func (m Measures) Value(name plan.Measure) float64 {
	switch name {
	case plan.Available:
		return float64(m.Available)
	case plan.Committed:
		return float64(m.Committed)
	case plan.InService:
		return float64(m.InService)
	case plan.CommittedPercent:
		return m.percent(m.Committed, 100)
	case plan.AvailablePercent:
		return m.percent(m.Available, 0)
	case plan.Pending:
		return float64(m.Pending)
	case plan.LowPriorityHeld:
		return float64(m.LowPriorityHeld)
	case plan.LargestIncidentStations:
		return float64(m.LargestIncidentStations)
	case plan.MostAtOneHospital:
		return float64(m.MostAtOneHospital)
	}
	return 0
}

func (m Measures) percent(units int, withNoFleet float64) float64 {
	if m.InService == 0 {
		return withNoFleet
	}
	return float64(100*units) / float64(m.InService)
}
