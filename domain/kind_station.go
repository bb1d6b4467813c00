package domain

// StationCrews is what a station says that it can staff.
type StationCrews struct {
	Suppression int `json:"suppression_crews"`
	// EMS is the crews kept for its ambulances. An ambulance beyond those takes a suppression crew.
	EMS int `json:"ems_crews"`
	// Qualified, if given, is the people behind the suppression crews, less trainees and observers.
	Qualified *int `json:"qualified,omitempty"`
	// Keeps says that every suppression crew is still there with an ambulance out.
	Keeps     bool   `json:"keeps_crews,omitempty"`
	Officer   string `json:"officer"`
	OfficerID string `json:"officer_id"`
}

// KindStationWithdrawn is the withdrawal of a station's report, so that it is dispatched in the standard way.
const KindStationWithdrawn = "station.withdrawn"

type stationWithdrawn struct {
	Station string `json:"station"`
}

var (
	_ subjectLister = (*stationWithdrawn)(nil)
	_ seriesMember  = (*stationWithdrawn)(nil)
)

func (*stationWithdrawn) noun() string { return "withdrawal of a station's crews" }

func (b *stationWithdrawn) check(*State) *Problem { return required("station", b.Station) }

func (b *stationWithdrawn) permits(s *State, a Author) bool {
	own := s.units[a.Unit]
	return a.atDesk() || a.is(Chief) || a.Role == Crew && own != nil && own.roster.Station == b.Station
}

func (b *stationWithdrawn) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.staffing, b.Station)}
}

func (b *stationWithdrawn) series(*event) string { return "station " + b.Station }

// KindStationReported is a station's report of the crews that it can staff.
const KindStationReported = "station.reported"

type stationReported struct {
	stationWithdrawn
	StationCrews
}

var (
	_ subjectLister = (*stationReported)(nil)
	_ seriesMember  = (*stationReported)(nil)
)

func (*stationReported) noun() string { return "station's crews" }

func (b *stationReported) check(s *State) *Problem {
	return firstOf(
		b.stationWithdrawn.check(s),
		between("suppression_crews", b.Suppression, 0, 20),
		between("ems_crews", b.EMS, 0, 20),
		unless(b.Qualified == nil || *b.Qualified >= 0, Invalid, "qualified should be zero or more."),
		required("officer", b.Officer),
		required("officer_id", b.OfficerID),
	)
}
