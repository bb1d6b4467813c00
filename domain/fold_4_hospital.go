package domain

import (
	"cmp"
	"time"
)

// hospital is the fold of one hospital's records, with the units that are there.
type hospital struct {
	history
	// roster is nil for a hospital that records name but the roster does not.
	roster *RosterHospital
	// units is those here or on their way.
	units map[*unit]bool

	diversion, contact *event
	// temporary marks one that is shown only while something is recorded there: see hospitalNamed.
	temporary bool
}

// maxUnlisted is how many hospitals that the roster lacks stay in everyone's view once a unit has named them.
const maxUnlisted = 50

// hospitalNamed finds or adds a hospital that a unit names. Past maxUnlisted, a new one is shown only while a unit is
// there, so that one sender cannot fill every phone with them.
func (s *State) hospitalNamed(id string) *hospital {
	if h := s.hospitals[id]; h != nil {
		return h
	}
	h := lookup(s.hospitals, id)
	h.temporary = s.unlisted >= maxUnlisted || s.recalling
	if !h.temporary {
		s.unlisted++
	}
	return h
}

// unused reports whether a hospital has no place in the view.
func (h *hospital) unused() bool {
	if h.roster != nil {
		return h.roster.Retired && len(h.units) == 0
	}
	return h.temporary && len(h.units) == 0 && len(h.events) == 0
}

func (h *hospital) addUnit(u *unit) {
	if h.units == nil {
		h.units = map[*unit]bool{}
	}
	h.units[u] = true
}

// HospitalName is what a hospital is called, or its id when the roster does not say.
func (s *State) HospitalName(id string) string {
	if h := s.hospitals[id]; h != nil && h.roster != nil {
		return cmp.Or(h.roster.Name, id)
	}
	return id
}

func (s *State) showHospitals() {
	for _, h := range s.hospitals {
		s.show(h)
	}
}

func (*hospital) phase() phase { return foldCalls }

func (h *hospital) refold(*State, change) {
	h.diversion = lastWith[*hospitalDiverted](h.events)
	h.contact = lastWith[*hospitalContacted](h.events)
}

// divertedUntil is zero for a hospital that has declared no diversion, or has ended it.
func (h *hospital) divertedUntil(s *State) time.Time {
	if e := h.diversion; e != nil && *e.body.(*hospitalDiverted).On {
		return e.at.Add(s.plan.Hospitals.DiversionLasts)
	}
	return time.Time{}
}
