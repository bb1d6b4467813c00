package plan

import "time"

// Handoff switches on multi-patient handoffs.
type Handoff struct {
	FromLevel      string         `yaml:"from_level" doc:"The least severe level that allows them. Default: the second."`
	Capacity       int            `yaml:"capacity" doc:"The most patients that one crew may hold, its own included. Default 3."`
	CapacityByType map[string]int `yaml:"capacity_by_type" doc:"Another limit for a type of unit, such as bus."`
	ExpiresAfter   time.Duration  `yaml:"expires_after" doc:"A request that nobody acts on lapses after this. Default 30m."`
}

// CapacityOf is the most patients that a unit of this type may hold.
func (h *Handoff) CapacityOf(unitType string) int {
	if n, ok := h.CapacityByType[unitType]; ok {
		return n
	}
	return h.Capacity
}

// UnitTypes are the kinds of unit that a roster or a plan may name.
var UnitTypes = []string{"als", "bls", "engine", "paramedic_engine", "chase", "supervisor", "bus"}

// ShortForm shapes the form that crews leave at the hospital.
type ShortForm struct {
	FromLevel string        `yaml:"from_level" doc:"The least severe level at which crews are asked for it. Default: always."`
	Hide      []string      `yaml:"hide" doc:"Fields to leave out." of:"fields"`
	Require   []string      `yaml:"require" doc:"Fields that the phone insists on." of:"fields"`
	Add       []AddedField  `yaml:"add" doc:"Questions of the agency's own."`
	ReportDue time.Duration `yaml:"report_due" doc:"How long after dispatch the full report is due. Default 24h."`
}

// FormFields are the short form's own fields, which a plan may hide or require.
var FormFields = []string{
	"last_name", "first_name", "age", "birth_date", "sex", "priority", "chief_complaint", "onset", "history",
	"medications", "allergies", "resuscitation", "vitals", "treatments", "notes", "clinician",
}

var (
	fieldTypes = []string{"text", "number", "choice"}
	clockEnds  = []string{"transfer", "available", "clear"}
)

// AddedField is a question that a plan adds to the short form.
type AddedField struct {
	ID       string   `yaml:"id" json:"id" doc:"The key under which the answer is stored." need:"yes"`
	Label    string   `yaml:"label" json:"label" doc:"The question." need:"yes"`
	Type     string   `yaml:"type" json:"type" doc:"The kind of answer. Default text." of:"field types"`
	Options  []string `yaml:"options" json:"options,omitempty" doc:"The answers to a choice."`
	Required bool     `yaml:"required" json:"required,omitempty" doc:"Whether the phone insists on it."`
}

// Hospitals holds the clocks and thresholds for time spent at a hospital.
type Hospitals struct {
	Clocks          []HospitalClock `yaml:"clocks" doc:"Marks on a unit's wait. Default: at 30m and 1h."`
	OffloadStandard time.Duration   `yaml:"offload_standard" doc:"Reports give the share of transfers of care made this soon after arrival. Default 30m."`
	DiversionLasts  time.Duration   `yaml:"diversion_lasts" doc:"How long a diversion lasts unless renewed. Default 2h."`
	Alert           *Alert          `yaml:"alert" doc:"A county-wide alert that an officer may declare."`
	Prompts         []Prompt        `yaml:"prompts" doc:"What the boards say beside a crowded hospital."`
}

// HospitalClock is a mark on a wait, counted from arrival. It stops applying once Until has happened.
type HospitalClock struct {
	After    time.Duration `yaml:"after" doc:"The time from arrival." need:"yes"`
	Until    string        `yaml:"until" doc:"What stops it. Default clear." of:"clock ends"`
	Label    string        `yaml:"label" doc:"The mark on the boards."`
	Reminder string        `yaml:"reminder" doc:"What the crew is told."`
}

// Alert is a county-wide hospital alert that an officer may declare, and must renew.
type Alert struct {
	Name      string        `yaml:"name" doc:"What it is called."`
	FromLevel string        `yaml:"from_level" doc:"The least severe level that allows it."`
	Lasts     time.Duration `yaml:"lasts" doc:"How long it lasts unless renewed. Default 1h."`
}

// Prompt is shown to the boards beside a hospital that holds at least Units transport units.
type Prompt struct {
	FromLevel string `yaml:"from_level" doc:"The least severe level at which it shows."`
	Units     int    `yaml:"units" doc:"How many transport units must be waiting there." need:"yes"`
	Say       string `yaml:"say" doc:"The words." need:"yes"`
}

// FirstResponders says whether the app offers leaving a low-acuity patient for another call.
type FirstResponders struct {
	MayLeave        bool   `yaml:"may_leave" doc:"True where the policy itself allows it."`
	MedicalDirector string `yaml:"medical_director" doc:"Who authorised it. Naming one switches it on."`
}
