package domain

import (
	"cmp"
	"maps"
	"slices"
)

// Unit is a rostered unit now, or nil.
func (s *State) Unit(id string) *UnitView {
	if u := s.units[id]; u != nil && u.roster.ID != "" {
		return u.view(s)
	}
	return nil
}

// Patient is a patient now, or nil.
func (s *State) Patient(id string) *PatientView {
	if p := s.knownPatient(id); p != nil {
		return p.view(s)
	}
	return nil
}

// knownPatient is a patient who has been added, recalled if need be, or nil.
func (s *State) knownPatient(id string) *patient {
	s.recallName(subjectName{ofPatient, id})
	if p := s.patients[id]; p != nil && p.added != nil {
		return p
	}
	return nil
}

// Incident is a call now, or nil.
func (s *State) Incident(id string) *IncidentView {
	if c := s.knownCall(id); c != nil {
		return c.view(s)
	}
	return nil
}

// knownCall is the latest call with a number, recalled if need be, or nil.
func (s *State) knownCall(id string) *incident {
	s.recallLatestCall(id)
	return s.incidents[id].latest()
}

// Handoff is a handoff now, or nil.
func (s *State) Handoff(id string) *HandoffView {
	s.recallName(subjectName{ofHandoff, id})
	if h := s.handoffs[id]; h != nil && h.terms != nil {
		return h.view()
	}
	return nil
}

// OpenHandoffs is those requested or approved, oldest first.
func (s *State) OpenHandoffs() []*HandoffView {
	var open []*HandoffView
	oldestFirst := func(a, b *handoff) int { return compareEvents(a.request, b.request) }
	for _, h := range slices.SortedFunc(maps.Keys(s.openHandoffs), oldestFirst) {
		open = append(open, h.view())
	}
	return open
}

// PendingIncidents is the ids of the calls that have no ambulance, longest waiting first.
func (s *State) PendingIncidents() []string {
	var ids []string
	for _, call := range slices.SortedFunc(maps.Keys(s.tally.pending), func(a, b *incident) int {
		return cmp.Or(a.opened.at.Compare(b.opened.at), cmp.Compare(a.id, b.id))
	}) {
		ids = append(ids, call.id)
	}
	return ids
}

// Bay is the proposals for a hospital that the state knows, or nil.
func (s *State) Bay(id string) *BayView {
	if h := s.hospitals[id]; h != nil {
		return &BayView{id, s.proposals(h.view(s))}
	}
	return nil
}

// UnitOf is the unit that a person is signed on to now, or "".
func (s *State) UnitOf(person string) string {
	if p := s.people[person]; p != nil && p.unit != nil {
		return p.unit.id
	}
	return ""
}
