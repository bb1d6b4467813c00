package plan

import "time"

// Handoff switches on multi-patient handoffs.
type Handoff struct {
	FromLevel string `yaml:"from_level"`
	// Capacity is the most patients that one crew may hold, its own included.
	Capacity       int            `yaml:"capacity"`
	CapacityByType map[string]int `yaml:"capacity_by_type"`
	ExpiresAfter   time.Duration  `yaml:"expires_after"`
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
	FromLevel string        `yaml:"from_level"`
	Hide      []string      `yaml:"hide"`
	Require   []string      `yaml:"require"`
	Add       []AddedField  `yaml:"add"`
	ReportDue time.Duration `yaml:"report_due"`
}

// FormFields are the short form's own fields, which a plan may hide or require.
var FormFields = []string{
	"last_name", "first_name", "age", "birth_date", "sex", "priority", "chief_complaint", "onset", "history",
	"medications", "allergies", "resuscitation", "vitals", "treatments", "notes", "clinician",
}

// AddedField is a question that a plan adds to the short form.
type AddedField struct {
	ID       string   `yaml:"id" json:"id"`
	Label    string   `yaml:"label" json:"label"`
	Type     string   `yaml:"type" json:"type"`
	Options  []string `yaml:"options" json:"options,omitempty"`
	Required bool     `yaml:"required" json:"required,omitempty"`
}

// Hospitals holds the clocks and thresholds for time spent at a hospital.
type Hospitals struct {
	Clocks         []HospitalClock `yaml:"clocks"`
	DiversionLasts time.Duration   `yaml:"diversion_lasts"`
	Alert          *Alert          `yaml:"alert"`
	Prompts        []Prompt        `yaml:"prompts"`
}

// HospitalClock is a mark on a wait, counted from arrival. It stops applying once Until has happened.
type HospitalClock struct {
	After    time.Duration `yaml:"after"`
	Until    string        `yaml:"until"`
	Label    string        `yaml:"label"`
	Reminder string        `yaml:"reminder"`
}

// Alert is a county-wide hospital alert that an officer may declare, and must renew.
type Alert struct {
	Name      string        `yaml:"name"`
	FromLevel string        `yaml:"from_level"`
	Lasts     time.Duration `yaml:"lasts"`
}

// Prompt is shown to the boards beside a hospital that holds at least Units transport units.
type Prompt struct {
	FromLevel string `yaml:"from_level"`
	Units     int    `yaml:"units"`
	Say       string `yaml:"say"`
}

// FirstResponders says whether the app offers leaving a low-acuity patient for another call.
type FirstResponders struct {
	MayLeave        bool   `yaml:"may_leave"`
	MedicalDirector string `yaml:"medical_director"`
}
