package domain

import (
	"cmp"
	"time"
)

type hospital struct {
	history
	// listed is nil for a hospital that records name but the roster does not.
	listed *RosterHospital
	// units is those here or on their way.
	units map[*unit]bool

	diversion, contact *event
	// passing marks one that is shown only while something is recorded there: see hospitalNamed.
	passing bool
}

// maxUnlisted is how many hospitals that the roster lacks stay in everyone's view once a unit has named them.
const maxUnlisted = 50

// hospitalNamed finds a hospital that a unit names. Past maxUnlisted, a new one leaves with the unit, so that one
// sender cannot fill every phone with them.
func (s *State) hospitalNamed(id string) *hospital {
	if h := s.hospitals[id]; h != nil {
		return h
	}
	h := lookup(s.hospitals, id)
	h.passing = s.unlisted >= maxUnlisted || s.recalling
	if !h.passing {
		s.unlisted++
	}
	return h
}

// unused reports whether a hospital has no place in the view.
func (h *hospital) unused() bool {
	if h.listed != nil {
		return h.listed.Retired && len(h.units) == 0
	}
	return h.passing && len(h.units) == 0 && len(h.events) == 0
}

func (h *hospital) admit(u *unit) {
	if h.units == nil {
		h.units = map[*unit]bool{}
	}
	h.units[u] = true
}

// HospitalName is what a hospital is called, or its id when the roster does not say.
func (s *State) HospitalName(id string) string {
	if h := s.hospitals[id]; h != nil && h.listed != nil {
		return cmp.Or(h.listed.Name, id)
	}
	return id
}

func (s *State) showHospitals() {
	for _, h := range s.hospitals {
		s.show(h)
	}
}

func (*hospital) phase() phase { return foldPlaces }

func (h *hospital) refold(*State, change) {
	h.diversion, h.contact = lastWith[*hospitalDiverted](h.events), lastWith[*hospitalContacted](h.events)
}

// divertedUntil is zero for a hospital that has declared no diversion, or has ended it.
func (h *hospital) divertedUntil(s *State) time.Time {
	if e := h.diversion; e != nil && *e.body.(*hospitalDiverted).On {
		return e.at.Add(s.plan.Hospitals.DiversionLasts)
	}
	return time.Time{}
}
