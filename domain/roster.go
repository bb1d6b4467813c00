package domain

import (
	"fmt"
	"time"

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
}

// RosterHospital is a hospital as the agency lists it.
type RosterHospital struct {
	ID   string   `json:"id"`
	Name string   `json:"name"`
	Lat  *float64 `json:"lat,omitempty"`
	Lon  *float64 `json:"lon,omitempty"`
}

// Roster is units and hospitals: all of them in a view, and those added or changed in a record.
type Roster struct {
	Units     []RosterUnit     `json:"units"`
	Hospitals []RosterHospital `json:"hospitals"`
}

type rosterChanged struct {
	serverWritten
	Roster
}

// Check names the first unit or hospital that cannot be listed.
func (r Roster) Check() error {
	for _, u := range r.Units {
		if p := firstOf(required("unit", u.ID), oneOf("type", string(u.Type), plan.UnitTypes...), optional("station", u.Station)); p != nil {
			return fmt.Errorf("unit %q: %s", u.ID, p.Message)
		}
	}
	for _, h := range r.Hospitals {
		if p := firstOf(required("hospital", h.ID), shortText("name", h.Name, 200)); p != nil {
			return fmt.Errorf("hospital %q: %s", h.ID, p.Message)
		}
	}
	return nil
}

// ChangeRoster adds units and hospitals, or replaces those with the same ids.
func (s *State) ChangeRoster(change Roster, by Author, now time.Time) error {
	if err := change.Check(); err != nil {
		return err
	}
	s.reach(now)
	s.write("roster.changed", now, by, &rosterChanged{Roster: change})
	return nil
}

func (b *rosterChanged) perform(s *State, e *event) {
	for _, listed := range b.Units {
		u := lookup(s.units, listed.ID)
		if u.listed.Type == "" {
			u.rostered = e.at
		}
		since := e.at
		if u.listed.Type != listed.Type {
			since = time.Time{}
		}
		u.listed = listed
		s.disturb(u, since)
	}
	for _, listed := range b.Hospitals {
		h := lookup(s.hospitals, listed.ID)
		h.listed = &listed
		s.disturb(h, e.at)
	}
	s.show(rosterSection{})
}

// AssumeFleet stands in for a roster: there are n transport units, and any unit named is one of them.
func (s *State) AssumeFleet(n int) { s.assumed = n }

// unit finds a unit that a checked record names.
func (s *State) unit(id string) *unit {
	u := lookup(s.units, id)
	if u.listed.ID == "" && s.assumed > 0 {
		u.listed = RosterUnit{ID: id, Type: BLS}
	}
	return u
}

func (s *State) onRoster(field, id string) *Problem {
	if p := required(field, id); p != nil {
		return p
	}
	u := s.units[id]
	return unless(s.assumed > 0 || u != nil && u.listed.ID != "", Invalid, "%s is not on the roster.", id)
}
