package desk

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// positionLifetime is how long a shared position is trusted.
const positionLifetime = 15 * time.Minute

// fleetMap is a Picture with the positions of its stations, hospitals and units' quarters.
type fleetMap struct {
	*domain.Picture
	stations, hospitals map[string]*domain.Point
	homes               map[string]*domain.Point
}

func newFleetMap(pic *domain.Picture) fleetMap {
	m := fleetMap{pic, map[string]*domain.Point{}, map[string]*domain.Point{}, map[string]*domain.Point{}}
	for _, s := range pic.Roster.Stations {
		m.stations[s.ID] = domain.PointAt(s.Lat, s.Lon)
	}
	for _, h := range pic.Roster.Hospitals {
		m.hospitals[h.ID] = domain.PointAt(h.Lat, h.Lon)
	}
	for _, u := range pic.Roster.Units {
		m.homes[u.ID] = cmp.Or(domain.PointAt(u.Lat, u.Lon), m.stations[u.Station])
		if u.Station != "" && m.stations[u.Station] == nil {
			m.stations[u.Station] = m.homes[u.ID]
		}
	}
	return m
}

func postOf(u *domain.UnitView) string {
	if u.Assignment == nil {
		return ""
	}
	return u.Assignment.Post
}

// whereIs returns a unit's best known position, and the Basis of it.
func (m fleetMap) whereIs(u *domain.UnitView) (*domain.Point, string) {
	switch {
	case u.Position != nil && m.Now.Sub(u.Position.At) <= positionLifetime:
		return &u.Position.Point, "position"
	case u.ArrivedAt != nil && m.hospitals[u.Hospital] != nil:
		return m.hospitals[u.Hospital], "hospital"
	case m.stations[postOf(u)] != nil:
		return m.stations[postOf(u)], "post"
	}
	return m.homes[u.ID], "station"
}

// minutes estimates a drive, to a tenth of a minute. It reports false if either end is unknown.
func (m fleetMap) minutes(from, to *domain.Point) (float64, bool) {
	if from == nil || to == nil {
		return 0, false
	}
	return math.Round(from.Miles(*to)/m.Plan.Dispatch.MilesPerHour*600) / 10, true
}

func transports(pic *domain.Picture) []*domain.UnitView {
	return slices.DeleteFunc(slices.Clone(pic.Units), func(u *domain.UnitView) bool { return !u.Type.Transports() })
}

// free reports whether a unit can be given a call. One that already has another waiting cannot.
func free(u *domain.UnitView) bool {
	return u.Status == domain.Available && !slices.ContainsFunc(u.Assignments, func(a domain.AssignmentView) bool {
		return a.Incident != "" && !a.Extra
	})
}

// candidates is the free and the driver-only units, each with its time to a place and its station's place in due.
func (m fleetMap) candidates(to *domain.Point, travel map[string]float64, due []string) []Candidate {
	found := []Candidate{}
	for _, u := range m.Units {
		if !free(u) && u.Status != domain.DriverOnly {
			continue
		}
		c := Candidate{
			Unit: u.ID, Type: string(u.Type), Station: u.Station, DriverOnly: !free(u),
			Due: slices.Index(due, u.Station) + 1,
		}
		from, basis := m.whereIs(u)
		if minutes, ok := travel[u.ID]; ok {
			c.Minutes, c.Basis = minutes, "cad"
		} else if minutes, ok := m.minutes(from, to); ok {
			c.Minutes, c.Basis = minutes, basis
		} else {
			c.Basis = unknown
		}
		c.Nearby = c.Basis != unknown && c.Minutes <= m.Plan.Dispatch.Nearby.Minutes()
		found = append(found, c)
	}
	return found
}

// place is where a call is: its own position, or else its first-due station's.
func (m fleetMap) place(call *domain.IncidentView) *domain.Point {
	if card := m.runCard(call); call.Near == nil && card != nil {
		return m.stations[card[0]]
	}
	return cmp.Or(call.Near, m.stations[call.Area])
}

func (m fleetMap) runCard(call *domain.IncidentView) []string {
	isForArea := func(card domain.RunCard) bool { return card.ID == call.Area }
	if i := slices.IndexFunc(m.Roster.RunCards, isForArea); i >= 0 {
		return m.Roster.RunCards[i].Stations
	}
	return nil
}

// dueOrder is the run card's stations, or the station that the area names, and then the rest by distance.
func (m fleetMap) dueOrder(call *domain.IncidentView) []string {
	order := slices.Clone(m.runCard(call))
	if _, isStation := m.stations[call.Area]; order == nil && isStation {
		order = []string{call.Area}
	}
	for _, id := range m.stationsNear(m.place(call)) {
		if !slices.Contains(order, id) {
			order = append(order, id)
		}
	}
	return order
}

// stationsNear is the stations with a position, closest first.
func (m fleetMap) stationsNear(place *domain.Point) (ids []string) {
	miles := map[string]float64{}
	for id, at := range m.stations {
		if at != nil && place != nil {
			ids = append(ids, id)
			miles[id] = at.Miles(*place)
		}
	}
	slices.SortFunc(ids, func(a, b string) int { return cmp.Or(cmp.Compare(miles[a], miles[b]), cmp.Compare(a, b)) })
	return ids
}

// firstDue is the first station due that has a transport unit in service, even a busy one.
func (m fleetMap) firstDue(due []string) string {
	for _, station := range due {
		if slices.ContainsFunc(m.Units, func(u *domain.UnitView) bool {
			return u.Station == station && u.Type.Transports() && (u.Status == domain.Available || u.Status.Committed())
		}) {
			return station
		}
	}
	return ""
}
