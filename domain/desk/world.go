package desk

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// positionLasts is how long a shared position is trusted.
const positionLasts = 15 * time.Minute

// world is a Picture with its places looked up.
type world struct {
	*domain.Picture
	stations, hospitals map[string]*domain.Point
	homes               map[string]*domain.Point
}

func newWorld(pic *domain.Picture) world {
	w := world{pic, map[string]*domain.Point{}, map[string]*domain.Point{}, map[string]*domain.Point{}}
	for _, s := range pic.Roster.Stations {
		w.stations[s.ID] = domain.PointAt(s.Lat, s.Lon)
	}
	for _, h := range pic.Roster.Hospitals {
		w.hospitals[h.ID] = domain.PointAt(h.Lat, h.Lon)
	}
	for _, u := range pic.Roster.Units {
		w.homes[u.ID] = cmp.Or(domain.PointAt(u.Lat, u.Lon), w.stations[u.Station])
		if u.Station != "" && w.stations[u.Station] == nil {
			w.stations[u.Station] = w.homes[u.ID]
		}
	}
	return w
}

func postOf(u *domain.UnitView) string {
	if u.Assignment == nil {
		return ""
	}
	return u.Assignment.Post
}

// whereIs is the best that is known of a unit's position, and what that rests on.
func (w world) whereIs(u *domain.UnitView) (*domain.Point, string) {
	switch {
	case u.Position != nil && w.Now.Sub(u.Position.At) <= positionLasts:
		return &u.Position.Point, "position"
	case u.ArrivedAt != nil && w.hospitals[u.Hospital] != nil:
		return w.hospitals[u.Hospital], "hospital"
	case w.stations[postOf(u)] != nil:
		return w.stations[postOf(u)], "post"
	}
	return w.homes[u.ID], "station"
}

// minutes estimates a drive, to a tenth of a minute. It reports false if either end is unknown.
func (w world) minutes(from, to *domain.Point) (float64, bool) {
	if from == nil || to == nil {
		return 0, false
	}
	return math.Round(from.Miles(*to)/w.Plan.Dispatch.MilesPerHour*600) / 10, true
}

func transports(pic *domain.Picture) []*domain.UnitView {
	return slices.DeleteFunc(slices.Clone(pic.Units), func(u *domain.UnitView) bool { return !u.Type.Transports() })
}

// free reports whether a unit can be given a call. One that already has another waiting cannot.
func free(u *domain.UnitView) bool {
	return u.Status == domain.Available && !slices.ContainsFunc(u.Assignments, func(a domain.AssignmentView) bool { return a.Incident != "" && !a.Extra })
}

// candidates is the free and the driver-only units, each with its time to a place and its station's place in due.
func (w world) candidates(to *domain.Point, travel map[string]float64, due []string) []Candidate {
	found := []Candidate{}
	for _, u := range w.Units {
		if !free(u) && u.Status != domain.DriverOnly {
			continue
		}
		c := Candidate{Unit: u.ID, Type: string(u.Type), Station: u.Station, DriverOnly: !free(u), Due: slices.Index(due, u.Station) + 1}
		from, basis := w.whereIs(u)
		if minutes, ok := travel[u.ID]; ok {
			c.Minutes, c.Basis = minutes, "cad"
		} else if c.Minutes, ok = w.minutes(from, to); ok {
			c.Basis = basis
		} else {
			c.Basis = unknown
		}
		c.Nearby = c.Basis != unknown && c.Minutes <= w.Plan.Dispatch.Nearby.Minutes()
		found = append(found, c)
	}
	return found
}

// place is where a call is: its own position, or else its first-due station's.
func (w world) place(call *domain.IncidentView) *domain.Point {
	if card := w.runCard(call); call.Near == nil && card != nil {
		return w.stations[card[0]]
	}
	return cmp.Or(call.Near, w.stations[call.Area])
}

func (w world) runCard(call *domain.IncidentView) []string {
	if i := slices.IndexFunc(w.Roster.RunCards, func(card domain.RunCard) bool { return card.ID == call.Area }); i >= 0 {
		return w.Roster.RunCards[i].Stations
	}
	return nil
}

// dueOrder is the run card's stations, or the station that the area names, and then the rest by distance.
func (w world) dueOrder(call *domain.IncidentView) []string {
	order := slices.Clone(w.runCard(call))
	if _, isStation := w.stations[call.Area]; order == nil && isStation {
		order = []string{call.Area}
	}
	for _, id := range w.stationsNear(w.place(call)) {
		if !slices.Contains(order, id) {
			order = append(order, id)
		}
	}
	return order
}

// stationsNear is the stations with a position, closest first.
func (w world) stationsNear(place *domain.Point) (ids []string) {
	miles := map[string]float64{}
	for id, at := range w.stations {
		if at != nil && place != nil {
			ids, miles[id] = append(ids, id), at.Miles(*place)
		}
	}
	slices.SortFunc(ids, func(a, b string) int { return cmp.Or(cmp.Compare(miles[a], miles[b]), cmp.Compare(a, b)) })
	return ids
}

// firstDue is the first station due that has a transport unit in service, even a busy one.
func (w world) firstDue(due []string) string {
	for _, station := range due {
		if slices.ContainsFunc(w.Units, func(u *domain.UnitView) bool {
			return u.Station == station && u.Type.Transports() && (u.Status == domain.Available || u.Status.Committed())
		}) {
			return station
		}
	}
	return ""
}
