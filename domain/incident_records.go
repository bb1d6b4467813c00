package domain

// aboutIncident is embedded by the kinds that the desk writes about a call.
type aboutIncident struct {
	Incident string `json:"incident"`
}

func (b *aboutIncident) check(*State) *Problem         { return required("incident", b.Incident) }
func (*aboutIncident) permits(_ *State, a Author) bool { return a.atDesk() }

func (b *aboutIncident) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.incidents, b.Incident)}
}

// CallFacts is what advice needs to know of a call, beyond its priority.
type CallFacts struct {
	// Area names a run card, or the first-due station.
	Area string `json:"area,omitempty"`
	Near *Point `json:"near,omitempty"`
	// Highway is the reported direction, on a limited-access highway.
	Highway string `json:"highway,omitempty"`
	// Travel is the CAD's minutes to the call, by unit.
	Travel   map[string]float64 `json:"travel,omitempty"`
	Transfer *TransferDetails   `json:"transfer,omitempty"`
}

type incidentDetails struct {
	aboutIncident
	Determinant    string `json:"determinant,omitempty"`
	Pattern        string `json:"pattern,omitempty"`
	Stations       *int   `json:"stations,omitempty"`
	NeedsTransport *bool  `json:"needs_transport,omitempty"`
	CallFacts
}

// distil leaves a position that cannot be read with the text, since a call must never be lost over one.
func (b *incidentDetails) distil(data []byte) { b.Near, _ = coarsely(data) }

func (b *incidentDetails) check(s *State) *Problem {
	p := firstOf(
		b.aboutIncident.check(s), optional("determinant", b.Determinant), optional("pattern", b.Pattern),
		unless(b.Stations == nil || *b.Stations >= 0, Invalid, "stations should be how many, zero or more."),
		optional("area", b.Area), optional("highway", b.Highway), b.Transfer.check(),
		between("The number of travel times", len(b.Travel), 0, maxTravelTimes),
	)
	for unit, minutes := range b.Travel {
		if p != nil {
			break
		}
		p = firstOf(optional("A unit in travel", unit), unless(minutes >= 0, Invalid, "A travel time cannot be below zero."))
	}
	return p
}

type incidentOpened struct{ incidentDetails }

type incidentUpdated struct {
	incidentDetails
	// Clear is the details to empty, since one that is left out stays as it was. An empty location or phone empties that.
	Clear []string `json:"clear,omitempty"`
}

func (b *incidentUpdated) check(s *State) *Problem {
	p := b.incidentDetails.check(s)
	for i := 0; p == nil && i < len(b.Clear); i++ {
		p = oneOf("Each of clear", b.Clear[i], clearable...)
	}
	return firstOf(p, between("The number of details to clear", len(b.Clear), 0, maxCleared))
}

var clearable = []string{"determinant", "pattern", "stations", "area", "highway", "position"}

// These bound what every fold of a call, and every view of it, must go through.
const maxCleared, maxTravelTimes = 100, 5000

func (b *incidentDetails) clear(detail string) {
	switch detail {
	case "determinant":
		b.Determinant = ""
	case "pattern":
		b.Pattern = ""
	case "stations":
		b.Stations = nil
	case "area":
		b.Area = ""
	case "highway":
		b.Highway = ""
	case "position":
		b.Near = nil
	}
}

type incidentClosed struct{ aboutIncident }
