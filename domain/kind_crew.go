package domain

// KindCrewSignedOn is a crew member's sign-on to a unit.
const KindCrewSignedOn = "crew.signed_on"

type signedOn struct {
	Unit string `json:"unit"`
}

var (
	_ subjectLister = (*signedOn)(nil)
	_ seriesMember  = (*signedOn)(nil)
)

func (*signedOn) noun() string { return "sign-on" }

func (b *signedOn) check(s *State) *Problem { return s.onRoster("unit", b.Unit) }

func (*signedOn) permits(_ *State, a Author) bool { return a.is(Crew) }

func (*signedOn) subjects(s *State, e *event) []subject {
	return []subject{lookup(s.people, e.author.ID)}
}

func (*signedOn) series(e *event) string { return personSeries(e.author.ID) }

// KindCrewSignedOff is a crew member's sign-off.
const KindCrewSignedOff = "crew.signed_off"

type signedOff struct{}

var (
	_ subjectLister = (*signedOff)(nil)
	_ seriesMember  = (*signedOff)(nil)
)

func (*signedOff) noun() string                    { return "sign-off" }
func (*signedOff) check(*State) *Problem           { return nil }
func (*signedOff) permits(_ *State, a Author) bool { return a.is(Crew) }

func (*signedOff) subjects(s *State, e *event) []subject {
	return []subject{lookup(s.people, e.author.ID)}
}

func (*signedOff) series(e *event) string { return personSeries(e.author.ID) }
