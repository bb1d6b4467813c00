package plan

import (
	"slices"
	"time"
)

// Measure names a figure that a trigger compares. Units are transport units.
type Measure string

// The measures.
const (
	Available               Measure = "available"
	Committed               Measure = "committed"
	InService               Measure = "in_service"
	CommittedPercent        Measure = "committed_percent"
	AvailablePercent        Measure = "available_percent"
	Pending                 Measure = "pending"
	LowPriorityHeld         Measure = "low_priority_held"
	LargestIncidentStations Measure = "largest_incident_stations"
	MostAtOneHospital       Measure = "most_at_one_hospital"
)

// measureWords completes "… is at least 3".
var measureWords = map[Measure]string{
	Available:               "the number of available transport units",
	Committed:               "the number of committed transport units",
	InService:               "the number of transport units in service",
	CommittedPercent:        "the share of units in service that are committed",
	AvailablePercent:        "the share of units in service that are available",
	Pending:                 "the number of pending calls",
	LowPriorityHeld:         "the number of low-priority calls held",
	LargestIncidentStations: "the number of stations on one incident",
	MostAtOneHospital:       "the number of units at one hospital",
}

func (m Measure) isPercent() bool { return m == CommittedPercent || m == AvailablePercent }

// Condition is one of: a measure with its bounds, several conditions that must all hold, or a sustained level.
type Condition struct {
	Measure   Measure  `yaml:"measure" doc:"The figure to compare. Units are transport units." of:"measures"`
	AtLeast   *float64 `yaml:"at_least" doc:"True at this value or above."`
	AtMost    *float64 `yaml:"at_most" doc:"True at this value or below."`
	MoreThan  *float64 `yaml:"more_than" doc:"True above this value."`
	FewerThan *float64 `yaml:"fewer_than" doc:"True below this value."`

	All []Condition `yaml:"all" doc:"Conditions that must all be true."`

	Sustained string        `yaml:"sustained" doc:"A less severe level that has been in force, and whose trigger is true now."`
	For       time.Duration `yaml:"for" doc:"How long it has been in force without a break."`
}

// Admits reports whether a measure's value is within every bound given.
func (c Condition) Admits(v float64) bool {
	return (c.AtLeast == nil || v >= *c.AtLeast) && (c.AtMost == nil || v <= *c.AtMost) &&
		(c.MoreThan == nil || v > *c.MoreThan) && (c.FewerThan == nil || v < *c.FewerThan)
}

func (c Condition) hasBound() bool {
	return c.AtLeast != nil || c.AtMost != nil || c.MoreThan != nil || c.FewerThan != nil
}

// Leaves lists the measure and sustained conditions within c, all of which must hold.
func (c Condition) Leaves() []Condition {
	if c.All == nil {
		return []Condition{c}
	}
	var leaves []Condition
	for _, part := range c.All {
		leaves = append(leaves, part.Leaves()...)
	}
	return leaves
}

// Triggers reports whether a measure's value meets a condition on it in any level's or watch's trigger.
func (p *Plan) Triggers(measure Measure, value float64) bool {
	var conditions []Condition
	for _, l := range p.Levels {
		conditions = append(conditions, l.WhenAny...)
	}
	for _, w := range p.Watches {
		conditions = append(conditions, w.WhenAny...)
	}
	return slices.ContainsFunc(Condition{All: conditions}.Leaves(), func(c Condition) bool {
		return c.Measure == measure && c.Admits(value)
	})
}
