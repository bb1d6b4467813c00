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

// aboutHospital is embedded by the kinds that name a hospital.
type aboutHospital struct {
	Hospital string `json:"hospital"`
}

func (b *aboutHospital) check(*State) *Problem { return required("hospital", b.Hospital) }

func (*aboutHospital) permits(_ *State, a Author) bool { return a.is(Chief, Officer) }

func (b *aboutHospital) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.hospitals, b.Hospital)}
}

// KindHospitalDiverted is the start, renewal or end of a hospital's diversion.
const KindHospitalDiverted = "hospital.diverted"

type hospitalDiverted struct {
	aboutHospital
	On *bool `json:"on"`
}

var (
	_ subjectLister = (*hospitalDiverted)(nil)
	_ seriesMember  = (*hospitalDiverted)(nil)
)

func (*hospitalDiverted) noun() string { return "hospital diversion" }

func (b *hospitalDiverted) check(s *State) *Problem {
	return firstOf(b.aboutHospital.check(s), stated("on", b.On))
}

func (b *hospitalDiverted) permits(_ *State, a Author) bool {
	return a.staffs(b.Hospital) || a.is(Chief) || a.atDesk()
}

func (b *hospitalDiverted) series(*event) string { return "diversion " + b.Hospital }

// KindHospitalContacted is a contact with a hospital's charge nurse.
const KindHospitalContacted = "hospital.contacted"

type hospitalContacted struct{ aboutHospital }

var (
	_ subjectLister = (*hospitalContacted)(nil)
	_ seriesMember  = (*hospitalContacted)(nil)
)

func (*hospitalContacted) noun() string { return "contact with a charge nurse" }

func (b *hospitalContacted) series(*event) string { return "contact " + b.Hospital }

// KindHospitalVisited is an officer's or a chief's check-in at a hospital, or check-out. It goes in the visitor's
// timeline, since checking in at one hospital leaves another.
const KindHospitalVisited = "hospital.visited"

type hospitalVisited struct {
	aboutHospital
	Present *bool `json:"present"`
}

var (
	_ subjectLister = (*hospitalVisited)(nil)
	_ seriesMember  = (*hospitalVisited)(nil)
)

func (*hospitalVisited) noun() string { return "hospital check-in" }

func (b *hospitalVisited) check(s *State) *Problem {
	return firstOf(b.aboutHospital.check(s), stated("present", b.Present))
}

func (*hospitalVisited) subjects(s *State, e *event) []subject {
	return []subject{lookup(s.visitors, e.author.ID)}
}

func (*hospitalVisited) series(e *event) string { return "visitor " + e.author.ID }

// visitor is an officer or a chief, who may be checked in at one hospital.
type visitor struct {
	history
	at *hospital
}

func (*visitor) phase() phase        { return foldOrders }
func (*visitor) items(*State) []Item { return nil }

func (v *visitor) refold(s *State, _ change) {
	if v.at != nil {
		s.show(v.at)
		v.at = nil
	}
	if e := v.events.last(); e != nil && *e.body.(*hospitalVisited).Present {
		v.at = lookup(s.hospitals, e.body.(*hospitalVisited).Hospital)
		v.at.passing = false
		s.show(v.at)
	}
}
