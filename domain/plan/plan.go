// Package plan reads and checks an agency's surge plan, which is one YAML file.
package plan

import (
	"slices"
	"time"
	_ "time/tzdata" // A plan's zone must load on a machine that has no zone files.
)

// Plan is a checked plan with its defaults filled in. It is not changed after Parse.
type Plan struct {
	Name     string  `yaml:"name"`
	TimeZone string  `yaml:"time_zone"`
	Levels   []Level `yaml:"levels"`
	// MinimumInService is the fleet below which the boards warn; zero for no warning.
	MinimumInService int         `yaml:"minimum_in_service"`
	LowPriority      LowPriority `yaml:"low_priority"`
	// Determinants gives the response pattern for each determinant level, omega to echo.
	Determinants    map[string]string `yaml:"determinants"`
	Handoff         *Handoff          `yaml:"handoff"`
	ShortForm       ShortForm         `yaml:"short_form"`
	Hospitals       Hospitals         `yaml:"hospitals"`
	FirstResponders FirstResponders   `yaml:"first_responders"`

	Zone   *time.Location `yaml:"-"`
	Source string         `yaml:"-"`
}

// Level is one step of the plan. Levels run from least to most severe.
type Level struct {
	ID      string      `yaml:"id"`
	Name    string      `yaml:"name"`
	Summary string      `yaml:"summary"`
	WhenAny []Condition `yaml:"when_any"`
	Leave   Leave       `yaml:"leave"`
	// Crew is what this level asks of crews, beyond what the levels below it ask.
	Crew []string `yaml:"crew"`
}

// Leave is how a level ends. With neither field it ends as soon as the figures allow.
type Leave struct {
	QuietFor    time.Duration `yaml:"quiet_for"`
	ReviewEvery time.Duration `yaml:"review_every"`
}

// LowPriority says which pending calls count toward low_priority_held, and after how long.
type LowPriority struct {
	Patterns []string      `yaml:"patterns"`
	Grace    time.Duration `yaml:"grace"`
}

// Rank is a level's position, 0 for the least severe, or -1 when the plan has no such level.
func (p *Plan) Rank(id string) int {
	return slices.IndexFunc(p.Levels, func(l Level) bool { return l.ID == id })
}

// LevelName is what a level is called, or its id when the plan has no such level.
func (p *Plan) LevelName(id string) string {
	if rank := p.Rank(id); rank >= 0 {
		return p.Levels[rank].Name
	}
	return id
}

// LevelIDs lists the levels, least severe first.
func (p *Plan) LevelIDs() []string {
	ids := make([]string, len(p.Levels))
	for i, l := range p.Levels {
		ids[i] = l.ID
	}
	return ids
}

// Clock writes an instant as 24-hour agency time, with the day when that is not now's.
func (p *Plan) Clock(t, now time.Time) string {
	t, now = t.In(p.Zone), now.In(p.Zone)
	if t.Year() == now.Year() && t.YearDay() == now.YearDay() {
		return t.Format("15:04")
	}
	return t.Format("15:04 on 2 Jan")
}
