package domain

// aboutHospital is embedded by the kinds that name a hospital.
type aboutHospital struct {
	Hospital string `json:"hospital"`
}

func (b *aboutHospital) check(*State) *Problem { return required("hospital", b.Hospital) }

func (*aboutHospital) permits(_ *State, a Author) bool { return a.is(Chief, Officer) }

func (b *aboutHospital) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.hospitals, b.Hospital)}
}

// KindHospitalDiverted is the start, renewal or end of a hospital's diversion.
const KindHospitalDiverted = "hospital.diverted"

type hospitalDiverted struct {
	aboutHospital
	On *bool `json:"on"`
}

var (
	_ subjectLister = (*hospitalDiverted)(nil)
	_ seriesMember  = (*hospitalDiverted)(nil)
)

func (*hospitalDiverted) noun() string { return "hospital diversion" }

func (b *hospitalDiverted) check(s *State) *Problem {
	return firstOf(b.aboutHospital.check(s), stated("on", b.On))
}

func (b *hospitalDiverted) permits(_ *State, a Author) bool {
	return a.staffs(b.Hospital) || a.is(Chief) || a.atDesk()
}

func (b *hospitalDiverted) series(*event) string { return "diversion " + b.Hospital }

// KindHospitalContacted is a contact with a hospital's charge nurse.
const KindHospitalContacted = "hospital.contacted"

type hospitalContacted struct{ aboutHospital }

var (
	_ subjectLister = (*hospitalContacted)(nil)
	_ seriesMember  = (*hospitalContacted)(nil)
)

func (*hospitalContacted) noun() string           { return "contact with a charge nurse" }
func (b *hospitalContacted) series(*event) string { return "contact " + b.Hospital }

// KindHospitalVisited is an officer's or a chief's check-in at a hospital, or check-out. It goes in the visitor's
// timeline, since checking in at one hospital leaves another.
const KindHospitalVisited = "hospital.visited"

type hospitalVisited struct {
	aboutHospital
	Present *bool `json:"present"`
}

var (
	_ subjectLister = (*hospitalVisited)(nil)
	_ seriesMember  = (*hospitalVisited)(nil)
)

func (*hospitalVisited) noun() string { return "hospital check-in" }

func (b *hospitalVisited) check(s *State) *Problem {
	return firstOf(b.aboutHospital.check(s), stated("present", b.Present))
}

func (*hospitalVisited) subjects(s *State, e *event) []subject {
	return []subject{lookup(s.visitors, e.author.ID)}
}

func (*hospitalVisited) series(e *event) string { return "visitor " + e.author.ID }
