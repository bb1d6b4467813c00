package plan

import (
	"slices"
	"time"
	_ "time/tzdata" // A plan's zone must load on a machine that has no zone files.
)

// Plan is a checked plan with its defaults filled in. It is not changed after Parse.
type Plan struct {
	Name             string            `yaml:"name" doc:"The agency's name." need:"yes"`
	TimeZone         string            `yaml:"time_zone" doc:"Its zone, such as America/New_York." need:"yes"`
	Levels           []Level           `yaml:"levels" doc:"The levels, least severe first. The first has no trigger." need:"yes"`
	MinimumInService int               `yaml:"minimum_in_service" doc:"The boards warn when fewer transport units than this are in service."`
	LowPriority      LowPriority       `yaml:"low_priority" doc:"Which pending calls count toward low_priority_held."`
	Determinants     map[string]string `yaml:"determinants" doc:"The response pattern for each determinant level, omega to echo."`
	Watches          []Watch           `yaml:"watches" doc:"Triggers that bring tasks and notices without changing the level."`
	Notices          Notices           `yaml:"notices" doc:"What is sent on every change of level."`
	Handoff          *Handoff          `yaml:"handoff" doc:"Switches on multi-patient handoffs."`
	ShortForm        ShortForm         `yaml:"short_form" doc:"The form that crews leave at the hospital."`
	Hospitals        Hospitals         `yaml:"hospitals" doc:"Clocks, prompts and alerts at hospitals."`
	FirstResponders  FirstResponders   `yaml:"first_responders" doc:"Whether the app offers leaving a low-acuity patient."`
	LooseAfter       time.Duration     `yaml:"loose_after" doc:"How long an unfinished patient, call or inbox item stays on the boards before it becomes a loose end. Default 24h."`

	Dispatch   Dispatch    `yaml:"dispatch" doc:"How responses change under load."`
	MutualAid  MutualAid   `yaml:"mutual_aid" doc:"Lending and borrowing units."`
	Night      *Hours      `yaml:"night" doc:"The hours in which posting and transfers follow their night rules."`
	Posting    *Posting    `yaml:"posting" doc:"Where the available units should stand at each level."`
	Transfers  *Transfers  `yaml:"transfers" doc:"The rules for moving patients between facilities."`
	CallBacks  *CallBacks  `yaml:"call_backs" doc:"Calling staff in to crew another unit."`
	SurgeUnits *SurgeUnits `yaml:"surge_units" doc:"The spare ambulances, and the order in which they are staffed."`
	Staffing   Staffing    `yaml:"staffing" doc:"What counts as a crew, and the checks on units' status."`

	Zone   *time.Location `yaml:"-"`
	Source string         `yaml:"-"`
}

// Level is one step of the plan. Levels run from least to most severe.
type Level struct {
	ID        string      `yaml:"id" doc:"How records and other settings name the level." need:"yes"`
	Name      string      `yaml:"name" doc:"How it is said. Default: Level and the id."`
	Summary   string      `yaml:"summary" doc:"One sentence on what it means."`
	WhenAny   []Condition `yaml:"when_any" doc:"It is triggered while any of these is true."`
	Leave     Leave       `yaml:"leave" doc:"How it ends. Default: as soon as the figures allow."`
	Crew      []string    `yaml:"crew" doc:"What it asks of crews, beyond what lower levels ask."`
	Confirm   bool        `yaml:"confirm" doc:"The level rises to this one only once an officer confirms it."`
	Silent    bool        `yaml:"silent" doc:"Phones are not alerted to it, and crews do not acknowledge it."`
	Tasks     []Task      `yaml:"tasks" doc:"Tasks while this level or a higher one is in force."`
	Notify    []Notice    `yaml:"notify" doc:"Lists that are told when the level rises to this one or past it."`
	OnLeaving Leaving     `yaml:"on_leaving" doc:"What follows when the level falls below this one."`
}

// Leave is how a level ends. With neither field it ends as soon as the figures allow.
type Leave struct {
	QuietFor    time.Duration `yaml:"quiet_for" doc:"It ends once the target has been lower for this long without a break."`
	ReviewEvery time.Duration `yaml:"review_every" doc:"An officer reviews it this often, and decides."`
}

// LowPriority says which pending calls count toward low_priority_held, and after how long.
type LowPriority struct {
	Patterns []string      `yaml:"patterns" doc:"The low-priority response patterns. Default BLS0."`
	Grace    time.Duration `yaml:"grace" doc:"How long such a call is pending before it counts. Default 2m."`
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
