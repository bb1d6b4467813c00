package plan

import "time"

// Posting says where the available units should stand at each level.
type Posting struct {
	Areas   map[string]Area     `yaml:"areas" doc:"The areas, by name." need:"yes"`
	Table   map[string][]string `yaml:"table" doc:"For each level id, its posts, most needed first. A post is an area or a station, or several between slashes." need:"yes"`
	Balance [][]string          `yaml:"balance" doc:"Two lists of areas whose numbers of units are kept as even as the table allows."`
	Within  time.Duration       `yaml:"within" doc:"How far from its post a unit may go. Default 5m."`
	Night   *NightPosting       `yaml:"night" doc:"When posting is done at night."`
	Standby *Standby            `yaml:"standby" doc:"A unit that counts only while it is in use."`
}

// Area is a group of stations, any of which covers it.
type Area struct {
	Stations  []string `yaml:"stations" doc:"Its stations." need:"yes"`
	CoverPost string   `yaml:"cover_post" doc:"Where its first unit must stand."`
	Stays     []string `yaml:"stays" doc:"Units that cover it from their own quarters all the same."`
}

// NightPosting limits moves while crews sleep.
type NightPosting struct {
	FromLevel string        `yaml:"from_level" doc:"Post from this level."`
	UnitsOut  int           `yaml:"units_out" doc:"Post when this many units are expected to stay committed."`
	For       time.Duration `yaml:"for" doc:"For how long they must be expected to. Default 15m."`
}

// Standby is a cross-staffed unit that is brought into service to back up another.
type Standby struct {
	Unit     string `yaml:"unit" doc:"The unit. It is in reserve until it is brought into service." need:"yes"`
	BacksUp  string `yaml:"backs_up" doc:"It is used while this unit is committed." need:"yes"`
	DayLevel string `yaml:"day_level" doc:"By day, only from this level."`
}

// Transfers is the rules for moving patients between facilities.
type Transfers struct {
	Hospital   string        `yaml:"hospital" doc:"The roster's id for the hospital from which distance is measured."`
	MaxMiles   float64       `yaml:"max_miles" doc:"The furthest destination, the bound included. An officer may waive it."`
	Peaks      []Hours       `yaml:"weekday_peaks" doc:"Monday to Friday hours in which one does not start."`
	LocalUnits []string      `yaml:"local_units" doc:"Units that take local night transfers from that hospital, and stay out of the rotation."`
	Long       time.Duration `yaml:"long" doc:"A transfer longer than this prompts a call-back."`
	Declined   []Notice      `yaml:"notify_declined" doc:"Lists that are told of each one declined."`
}

// CallBacks is calling staff in to crew another unit.
type CallBacks struct {
	FromLevel string        `yaml:"from_level" doc:"The level at which one is considered." need:"yes"`
	Lasting   time.Duration `yaml:"lasting" doc:"Start one if the level is expected to last this long. Default 30m."`
	Hospital  string        `yaml:"hospital" doc:"Start one at that level if this hospital is on diversion."`
	Wait      time.Duration `yaml:"wait" doc:"How long each agency has to answer. Default 5m."`
	Agencies  []Agency      `yaml:"agencies" doc:"Who can be asked. The closest is asked first." need:"yes"`
	Notify    []Notice      `yaml:"notify" doc:"Lists that are told when one starts."`
}

// Agency can staff a reserve unit.
type Agency struct {
	Name     string   `yaml:"name" doc:"Its name." need:"yes"`
	Stations []string `yaml:"stations" doc:"Its stations."`
}

// SurgeUnits is the spare ambulances, and the order in which they are staffed.
type SurgeUnits struct {
	Steps    []SurgeStep    `yaml:"steps" doc:"How many should be in service from each level." need:"yes"`
	Stations []SurgeStation `yaml:"stations" doc:"Where, in order." need:"yes"`
	Approver string         `yaml:"approver" doc:"Who must approve any other station."`
}

// SurgeStep is the surge units wanted from one level up.
type SurgeStep struct {
	FromLevel string `yaml:"from_level" doc:"The level." need:"yes"`
	Units     int    `yaml:"units" doc:"How many in all." need:"yes"`
	Note      string `yaml:"note" doc:"A condition or a tip, for the person who decides."`
}

// SurgeStation is a place for a surge unit.
type SurgeStation struct {
	Station string `yaml:"station" doc:"The station." need:"yes"`
	Note    string `yaml:"note" doc:"Where its vehicle and equipment come from."`
}

// Staffing is what counts as a crew, and the checks on units' status.
type Staffing struct {
	ReportsCrews bool               `yaml:"reports_crews" doc:"A station gets more than one suppression unit out only if it has reported the crews."`
	CrewSize     int                `yaml:"crew_size" doc:"The fewest qualified people in a suppression crew. Default 3."`
	Minimums     map[string]CrewMix `yaml:"minimums" doc:"The least crew for als, bls and critical_care."`
	ConfirmBy    *TimeOfDay         `yaml:"confirm_by" doc:"Each unit's status is confirmed daily by this time."`
	CheckOutFrom string             `yaml:"check_out_of_service_from" doc:"From this level a chief checks each transport unit that is out of service."`
}

// CrewMix is people by qualification. A paramedic may take an EMT's seat.
type CrewMix struct {
	Paramedics int `yaml:"paramedics" json:"paramedics" doc:"How many paramedics."`
	Nurses     int `yaml:"nurses" json:"nurses" doc:"How many nurses."`
	EMTs       int `yaml:"emts" json:"emts" doc:"How many more, who may be EMTs or paramedics."`
}

// Meets reports whether a crew is at least the minimum.
func (c CrewMix) Meets(minimum CrewMix) bool {
	return c.Paramedics >= minimum.Paramedics && c.Nurses >= minimum.Nurses &&
		c.Paramedics+c.EMTs >= minimum.Paramedics+minimum.EMTs
}
