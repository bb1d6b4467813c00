package domain

type incidentDetails struct {
	Incident       string `json:"incident"`
	Determinant    string `json:"determinant,omitempty"`
	Pattern        string `json:"pattern,omitempty"`
	Stations       *int   `json:"stations,omitempty"`
	NeedsTransport *bool  `json:"needs_transport,omitempty"`
}

func (b *incidentDetails) check(*State) *Problem {
	return firstOf(
		required("incident", b.Incident), optional("determinant", b.Determinant), optional("pattern", b.Pattern),
		unless(b.Stations == nil || *b.Stations >= 0, Invalid, "stations should be how many, zero or more."),
	)
}

func (*incidentDetails) permits(_ *State, a Author) bool { return a.atDesk() }

func (b *incidentDetails) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.incidents, b.Incident)}
}

type incidentOpened struct{ incidentDetails }

type incidentUpdated struct{ incidentDetails }

type incidentClosed struct {
	Incident string `json:"incident"`
}

func (b *incidentClosed) check(*State) *Problem         { return required("incident", b.Incident) }
func (*incidentClosed) permits(_ *State, a Author) bool { return a.atDesk() }

func (b *incidentClosed) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.incidents, b.Incident)}
}
