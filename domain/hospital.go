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

func (h *hospital) refold(*State, time.Time) {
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

func (b *aboutHospital) check(*State) *Problem         { return required("hospital", b.Hospital) }
func (*aboutHospital) permits(_ *State, a Author) bool { return a.is(Chief, Officer) }

func (b *aboutHospital) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.hospitals, b.Hospital)}
}

type hospitalDiverted struct {
	aboutHospital
	On *bool `json:"on"`
}

func (b *hospitalDiverted) check(s *State) *Problem {
	return firstOf(b.aboutHospital.check(s), stated("on", b.On))
}

func (b *hospitalDiverted) permits(_ *State, a Author) bool {
	return a.staffs(b.Hospital) || a.is(Chief) || a.atDesk()
}

type hospitalContacted struct{ aboutHospital }

// hospitalVisited belongs to the visitor's timeline, since checking in at one hospital leaves another.
type hospitalVisited struct {
	aboutHospital
	Present *bool `json:"present"`
}

func (b *hospitalVisited) check(s *State) *Problem {
	return firstOf(b.aboutHospital.check(s), stated("present", b.Present))
}

func (*hospitalVisited) subjects(s *State, e *event) []subject {
	return []subject{lookup(s.visitors, e.author.ID)}
}

// visitor is an officer or a chief, who may be checked in at one hospital.
type visitor struct {
	history
	at *hospital
}

func (*visitor) phase() phase        { return foldOrders }
func (*visitor) items(*State) []Item { return nil }

func (v *visitor) refold(s *State, _ time.Time) {
	if v.at != nil {
		s.show(v.at)
		v.at = nil
	}
	if e := v.events.last(); e != nil && *e.body.(*hospitalVisited).Present {
		v.at = lookup(s.hospitals, e.body.(*hospitalVisited).Hospital)
		s.show(v.at)
	}
}
