package domain

import (
	"fmt"
	"math"

	"github.com/surgeline/surgeline/domain/plan"
)

// UnitType is one of plan.UnitTypes.
type UnitType string

// The unit types.
const (
	ALS             UnitType = "als"
	BLS             UnitType = "bls"
	Engine          UnitType = "engine"
	ParamedicEngine UnitType = "paramedic_engine"
	Chase           UnitType = "chase"
	Supervisor      UnitType = "supervisor"
	Bus             UnitType = "bus"
)

// Transports reports whether units of this type are the ones that the measures count.
func (t UnitType) Transports() bool { return t == ALS || t == BLS }

// RosterUnit is a unit as the agency lists it.
type RosterUnit struct {
	ID      string   `json:"id"`
	Type    UnitType `json:"type"`
	Station string   `json:"station"`
	Lat     *float64 `json:"lat,omitempty"`
	Lon     *float64 `json:"lon,omitempty"`
	// Retired takes a unit off the boards and out of the figures. Its records, late ones too, still count.
	Retired bool `json:"retired,omitempty"`
}

// RosterStation is a station as the agency lists it.
type RosterStation struct {
	ID      string   `json:"id"`
	Name    string   `json:"name"`
	Lat     *float64 `json:"lat,omitempty"`
	Lon     *float64 `json:"lon,omitempty"`
	Retired bool     `json:"retired,omitempty"`
}

// RosterHospital is a hospital as the agency lists it.
type RosterHospital struct {
	ID      string   `json:"id"`
	Name    string   `json:"name"`
	Lat     *float64 `json:"lat,omitempty"`
	Lon     *float64 `json:"lon,omitempty"`
	Retired bool     `json:"retired,omitempty"`
}

// RunCard gives the stations due to an area, first due first.
type RunCard struct {
	ID       string   `json:"id"`
	Stations []string `json:"stations"`
	Retired  bool     `json:"retired,omitempty"`
}

// Roster is units, stations and hospitals: all of them in a view, and those added or changed in a record.
type Roster struct {
	Units     []RosterUnit     `json:"units"`
	Stations  []RosterStation  `json:"stations"`
	Hospitals []RosterHospital `json:"hospitals"`
	RunCards  []RunCard        `json:"run_cards"`
}

// Check names the first unit or hospital that cannot be listed.
func (r Roster) Check() error {
	for _, u := range r.Units {
		p := firstOf(
			required("unit", u.ID),
			oneOf("type", string(u.Type), plan.UnitTypes...),
			optional("station", u.Station),
			checkPosition(u.Lat, u.Lon),
		)
		if p != nil {
			return fmt.Errorf("unit %q: %s", u.ID, p.Message)
		}
	}
	for _, h := range r.Hospitals {
		p := firstOf(required("hospital", h.ID), shortText("name", h.Name, 200), checkPosition(h.Lat, h.Lon))
		if p != nil {
			return fmt.Errorf("hospital %q: %s", h.ID, p.Message)
		}
	}
	for _, station := range r.Stations {
		p := firstOf(
			required("station", station.ID),
			shortText("name", station.Name, 200),
			checkPosition(station.Lat, station.Lon),
		)
		if p != nil {
			return fmt.Errorf("station %q: %s", station.ID, p.Message)
		}
	}
	for _, card := range r.RunCards {
		p := firstOf(required("area", card.ID), between("The number of stations", len(card.Stations), 1, 100))
		for _, station := range card.Stations {
			p = firstOf(p, required("station", station))
		}
		if p != nil {
			return fmt.Errorf("run card %q: %s", card.ID, p.Message)
		}
	}
	return nil
}

func checkPosition(lat, lon *float64) *Problem {
	ok := lat == nil && lon == nil || lat != nil && lon != nil && math.Abs(*lat) <= 90 && math.Abs(*lon) <= 180
	return unless(ok, Invalid, "Give both lat and lon in decimal degrees, or neither.")
}
