package cad

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"unicode/utf8"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/table"
)

// callData is the data of an incident's records. The log keeps location, phone, lat and lon encrypted.
type callData struct {
	Incident       string             `json:"incident"`
	Location       string             `json:"location,omitempty"`
	Phone          string             `json:"phone,omitempty"`
	Lat            *float64           `json:"lat,omitempty"`
	Lon            *float64           `json:"lon,omitempty"`
	Area           string             `json:"area,omitempty"`
	Determinant    string             `json:"determinant,omitempty"`
	Pattern        string             `json:"pattern,omitempty"`
	Stations       *int               `json:"stations,omitempty"`
	NeedsTransport *bool              `json:"needs_transport,omitempty"`
	Travel         map[string]float64 `json:"travel,omitempty"`
}

const maxText = 1000

// call writes what a message says of an incident. latest is the last of its units' times.
func (r *converter) call(s scope, latest moment) {
	event, ok := r.event(s)
	bare := callData{Incident: r.name(s, "incident")}
	if !ok || bare.Incident == "" {
		return
	}
	received, readable := r.time(s, "received", moment{})
	ended, endReadable := r.time(s, "closed", later(received, latest))
	hasUnit := s.each(r.fields["unit"]) != nil
	if event == "" && !hasUnit && !received.given() && !ended.given() && readable && endReadable {
		event = opened
		if s.each(r.fields["status"]) != nil {
			event = status
		}
	}
	sent := r.newest(s, received)
	switch {
	case event == status && !hasUnit:
		r.addProblem("invalid",
			"A status names no unit. If it is the call's own status, name its field as \"event\" in the mapping.")
		return
	case event == opened && !received.given():
		received = cmp.Or(sent, latest)
	case event == closed && !ended.given():
		ended = cmp.Or(sent, latest)
	}
	latest = later(sent, latest)
	undated := (event == opened || event == updated) && !cmp.Or(received, ended, latest).given()
	if undated || event == closed && !ended.given() {
		r.sent(s) // Called only to report the missing time.
	}
	aboutUnit := hasUnit && !received.given() && event != updated
	r.writeCall(bare, r.details(s, bare, aboutUnit), received, cmp.Or(latest, ended), ended)
}

// writeCall dates a call's details by their message, so that the newest wins in whatever order the messages arrive.
func (r *converter) writeCall(bare, full callData, received, asOf, ended moment) {
	if received.given() && !asOf.first.After(received.first) {
		received = r.write(domain.KindIncidentOpened, 0, full, received, moment{})
	} else {
		received = r.write(domain.KindIncidentOpened, 0, bare, received, moment{})
		if !reflect.DeepEqual(full, bare) {
			r.write(domain.KindIncidentUpdated, 1, full, asOf, received)
		}
	}
	r.write(domain.KindIncidentClosed, lastRank, bare, ended, received)
}

func (r *converter) details(s scope, c callData, aboutUnit bool) callData {
	c.Location = fmt.Sprintf("%.*s", maxText, r.text(s, "location"))
	c.Phone = fmt.Sprintf("%.*s", maxText, r.text(s, "phone"))
	c.Area, c.Determinant, c.Pattern = r.name(s, "area"), r.name(s, "determinant"), r.name(s, "pattern")
	// On a unit's status, a position with no address is as likely the unit's own.
	if !aboutUnit || c.Location != "" {
		lat, lon := r.quantity(s, "lat", -90, 90), r.quantity(s, "lon", -180, 180)
		if lat != nil && lon != nil && (*lat != 0 || *lon != 0) {
			c.Lat, c.Lon = lat, lon
		}
	}
	if count := r.quantity(s, "stations", 0, 1000); count != nil {
		c.Stations = new(int(*count))
	}
	if code := r.text(s, "needs_transport"); code != "" {
		if answer := r.callTypes.meaning(code, ourAnswers); answer == "yes" || answer == "no" {
			c.NeedsTransport = new(answer == "yes")
		}
	}
	c.Travel = r.travel(s)
	return c
}

// name reads a field that the log keeps in the clear.
func (r *converter) name(s scope, field string) string {
	text := table.Identifier(r.text(s, field))
	if utf8.RuneCountInString(text) > domain.MaxNameLength || r.isPrivate(text) {
		r.addProblem("invalid",
			fmt.Sprintf("%s was left out: it is longer than %d characters, or holds the address. "+
				"Check its path in the mapping.", field, domain.MaxNameLength))
		return ""
	}
	return text
}

func (r *converter) quantity(s scope, field string, low, high float64) *float64 {
	return r.within(r.text(s, field), field, low, high)
}

func (r *converter) within(text, field string, low, high float64) *float64 {
	value, ok := table.Number(text)
	if ok && value >= low && value <= high {
		return &value
	}
	if !table.MeansBlank(text) {
		r.addProblem("invalid", fmt.Sprintf("%s was left out: it should be a number from %g to %g.", field, low, high))
	}
	return nil
}

// travel reads minutes by unit, or a list of units with their minutes or seconds. It skips units that are not on the
// roster, since they cannot be sent.
func (r *converter) travel(s scope) (all map[string]float64) {
	add := func(name string, amount *float64, perMinute float64) {
		if unit := r.units.meaning(name, r.unitNames); unit != "" && unit != ignore && amount != nil {
			if all == nil {
				all = map[string]float64{}
			}
			all[unit] = math.Round(*amount/perMinute*100) / 100
		}
	}
	listed := s.each(r.fields["travel_unit"])
	for _, unit := range listed {
		add(unit.text, r.quantity(s.from(unit), "travel_minutes", 0, 1440), 1)
		add(unit.text, r.quantity(s.from(unit), "travel_seconds", 0, 86400), 60)
	}
	for _, choice := range r.fields["travel"] {
		for _, byUnit := range s.find(choice[0]) {
			for i := 0; listed == nil && i < len(byUnit.children) && !r.overBudget(); i++ {
				r.visits++
				add(byUnit.children[i].name, r.within(byUnit.children[i].text, "travel", 0, 1440), 1)
			}
		}
	}
	return all
}
