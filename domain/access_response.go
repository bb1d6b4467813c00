package domain

import (
	"cmp"
	"slices"
	"time"
)

// Response is one unit's part in one patient's care, for its full report. A time that was not recorded is zero.
type Response struct {
	// ID is the patient's, or a departure's record's.
	ID, Incident, Determinant string
	Unit                      RosterUnit
	// Code is how the unit was told to drive, and Delay why it was slow to leave the hospital.
	Code, Delay          string
	Transfer, MutualAid  bool
	Hospital, HospitalAt string

	Called, Dispatched, EnRoute, OnScene, LeftScene, Arrived, Transferred, InService time.Time

	// From and To are the crews that it took the patient from and gave them to, if any.
	From, To string
	// Acuity is set for a patient whom a first responder left.
	Acuity int
	Form   Text
}

// Response is open to officers, and to the crew whose response it was. With no unit named it is the transporting unit's.
func (s *State) Response(patient, unit string, reader Author) (Response, error) {
	p := s.knownPatient(patient)
	if p == nil {
		return Response{}, ErrUnknown
	}
	i := slices.IndexFunc(p.stays, func(st *stay) bool { return st.unit.id == cmp.Or(unit, p.details().Unit) })
	if i < 0 {
		return Response{}, ErrUnknown
	}
	st := p.stays[i]
	if !reader.is(Officer) && (!s.had(reader, st) || !s.opens(p.form, reader, st)) {
		return Response{}, ErrForbidden
	}
	r := s.responseTo(p.details().Incident, st.unit, p.added, cmp.Or(st.end, st.start))
	r.ID, r.Form = p.id, p.form.textOrNil()
	r.Hospital, r.Arrived = p.whereabouts()
	r.HospitalAt = s.HospitalName(r.Hospital)
	if i > 0 {
		// It was never sent to this patient, so its part begins with the handoff.
		r.From, r.Code, r.Dispatched, r.EnRoute, r.OnScene, r.LeftScene = p.stays[i-1].unit.id, "", st.began, time.Time{}, time.Time{}, time.Time{}
	}
	switch {
	case i+1 < len(p.stays):
		r.To = p.stays[i+1].unit.id
	case p.transferred != nil:
		r.Transferred = p.transferred.at
	}
	return r, nil
}

// Departure is the response of a first responder who left a patient. It is open to officers and to that crew.
func (s *State) Departure(record string, reader Author) (Response, error) {
	e := s.record(standardID(record))
	if e == nil {
		return Response{}, ErrUnknown
	}
	b, ok := e.body.(*responderDeparted)
	if !ok {
		return Response{}, ErrUnknown
	}
	u := s.unit(b.Unit)
	if !reader.is(Officer) && !s.had(reader, &stay{unit: u, start: e, end: e, proven: true}) {
		return Response{}, ErrForbidden
	}
	r := s.responseTo(b.Incident, u, e, e)
	r.ID, r.Acuity, r.LeftScene = e.id, b.Acuity, e.at
	return r, nil
}

// responseTo reads a unit's times on the call that first names. It is back in service once, after last, it is free or on another call.
func (s *State) responseTo(incident string, u *unit, first, last *event) Response {
	r, from := Response{Incident: incident, Unit: u.listed}, last.at
	if call := s.callAt(incident, first.at); call != nil {
		r.Determinant, r.Transfer, from = call.details.Determinant, call.details.Transfer != nil, cmp.Or(call.dispatchOf(u.id), last.at)
		if call.opened != nil {
			r.Called = call.opened.at
		}
	}
	s.suspect(u, last.at)
	s.resolveDoubts()
	ending, _ := u.around(last)
	times := map[Status]*time.Time{Dispatched: &r.Dispatched, EnRoute: &r.EnRoute, OnScene: &r.OnScene, Transporting: &r.LeftScene}
	for i := u.events.from(earlier(from, last.at)); i < len(u.steps) && r.InService.IsZero() && u.steps[i].at.Sub(last.at) < lateEntry; i++ {
		e, at := u.events[i], u.steps[i]
		if b, ok := e.body.(*seam); ok && !b.acts(s) {
			continue
		}
		if b, ok := e.body.(*assignmentMade); ok && b.Incident == incident {
			r.Dispatched, r.Code, r.MutualAid = cmp.Or(r.Dispatched, e.at), cmp.Or(b.Code, r.Code), b.Aid != ""
		}
		if t := times[at.status]; t != nil && t.IsZero() && at.incident == incident && at.setBy == e {
			*t = e.at
		}
		if at.incident == "" || at.incident == ending.incident {
			r.Delay = cmp.Or(at.delay, r.Delay)
		}
		if !e.precedes(last) && (!at.status.Committed() || at.incident != ending.incident) {
			r.InService = e.at
		}
	}
	if !ending.status.Committed() && ending.setBy != nil {
		r.InService = ending.since // It had gone available while it still held the patient.
	}
	return r
}
