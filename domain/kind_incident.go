package domain

import "cmp"

// aboutIncident is embedded by the kinds that the desk writes about a call.
type aboutIncident struct {
	Incident string `json:"incident"`
}

func (b *aboutIncident) check(*State) *Problem { return required("incident", b.Incident) }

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

// These limits bound the work of folding a call, and of making its view.
const maxCleared, maxTravelTimes = 100, 5000

// incidentDetails is embedded by the kinds that describe a call.
type incidentDetails struct {
	aboutIncident
	Determinant    string `json:"determinant,omitempty"`
	Pattern        string `json:"pattern,omitempty"`
	Stations       *int   `json:"stations,omitempty"`
	NeedsTransport *bool  `json:"needs_transport,omitempty"`
	CallFacts
}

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
		p = firstOf(
			optional("A unit in travel", unit),
			unless(minutes >= 0, Invalid, "A travel time cannot be below zero."),
		)
	}
	return p
}

// separateText keeps a coarse position in the clear. It ignores one that it cannot read, so that a bad position never
// sends a call to review.
func (b *incidentDetails) separateText(data []byte) { b.Near, _ = coarsePosition(data) }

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

// KindIncidentOpened is a new call.
const KindIncidentOpened = "incident.opened"

type incidentOpened struct{ incidentDetails }

var (
	_ textSeparator     = (*incidentOpened)(nil)
	_ subjectLister     = (*incidentOpened)(nil)
	_ callUpdater       = (*incidentOpened)(nil)
	_ periodContributor = (*incidentOpened)(nil)
)

func (*incidentOpened) noun() string { return "new call" }

func (b *incidentOpened) updateCall(c *callDetails, e *event) {
	if c.closed != nil && c.closed.at.Before(e.at) {
		*c = callDetails{opened: e} // The number is being used again.
	}
	c.update(e, b.incidentDetails)
}

func (b *incidentOpened) addToPeriod(p *Period, s *State, e *event) {
	p.addHeld(s, s.callAt(b.Incident, e.at), e)
}

// KindIncidentUpdated is a change to a call's details.
const KindIncidentUpdated = "incident.updated"

type incidentUpdated struct {
	incidentDetails
	// Clear lists the details to empty, since one that is merely left out stays as it was. The location and the phone
	// are emptied by sending them empty.
	Clear []string `json:"clear,omitempty"`
}

var (
	_ textSeparator = (*incidentUpdated)(nil)
	_ subjectLister = (*incidentUpdated)(nil)
	_ callUpdater   = (*incidentUpdated)(nil)
)

func (*incidentUpdated) noun() string { return "call update" }

func (b *incidentUpdated) check(s *State) *Problem {
	p := b.incidentDetails.check(s)
	for i := 0; p == nil && i < len(b.Clear); i++ {
		p = oneOf("Each of clear", b.Clear[i], clearable...)
	}
	return firstOf(p, between("The number of details to clear", len(b.Clear), 0, maxCleared))
}

func (b *incidentUpdated) updateCall(c *callDetails, e *event) {
	c.update(e, b.incidentDetails)
	for _, detail := range b.Clear {
		c.details.clear(detail)
	}
}

var clearable = []string{"determinant", "pattern", "stations", "area", "highway", "position"}

// KindIncidentClosed is the end of a call.
const KindIncidentClosed = "incident.closed"

type incidentClosed struct{ aboutIncident }

var (
	_ subjectLister = (*incidentClosed)(nil)
	_ callUpdater   = (*incidentClosed)(nil)
)

func (*incidentClosed) noun() string { return "call closure" }

func (*incidentClosed) updateCall(c *callDetails, e *event) { c.closed = cmp.Or(c.closed, e) }
