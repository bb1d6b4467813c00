package domain

import (
	"cmp"
	"slices"
	"time"
)

// Response is one unit's part in one patient's care, for its full report. A time that was not recorded is zero.
type Response struct {
	// ID is the patient's id, or that of a departure record.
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

// Response returns a unit's part in a patient's care, to officers and to that unit's crew. An empty unit means the one
// that transported the patient.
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
	if !reader.is(Officer) && (!s.crewHad(reader, st) || !s.mayReadText(p.form, reader, st)) {
		return Response{}, ErrForbidden
	}
	r := s.responseTo(p.details().Incident, st.unit, p.added, cmp.Or(st.end, st.start))
	r.ID = p.id
	r.Form = p.form.textOrNil()
	r.Hospital, r.Arrived = p.whereabouts()
	r.HospitalAt = s.HospitalName(r.Hospital)
	if i > 0 {
		// It was never sent to this patient, so its part begins with the handoff.
		r.From = p.stays[i-1].unit.id
		r.Code = ""
		r.Dispatched = st.began
		r.EnRoute = time.Time{}
		r.OnScene = time.Time{}
		r.LeftScene = time.Time{}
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
	if !reader.is(Officer) && !s.crewHad(reader, &stay{unit: u, start: e, end: e, proven: true}) {
		return Response{}, ErrForbidden
	}
	r := s.responseTo(b.Incident, u, e, e)
	r.ID = e.id
	r.Acuity = b.Acuity
	r.LeftScene = e.at
	return r, nil
}

// responseTo reads a unit's times on a call. first is a record that names the call, and last is the record that ends
// the unit's part. The unit is back in service when, after last, it is free or on another call.
func (s *State) responseTo(incident string, u *unit, first, last *event) Response {
	r, from := Response{Incident: incident, Unit: u.roster}, last.at
	if call := s.callAt(incident, first.at); call != nil {
		r.Determinant = call.details.Determinant
		r.Transfer = call.details.Transfer != nil
		from = cmp.Or(call.dispatchOf(u.id), last.at)
		if call.opened != nil {
			r.Called = call.opened.at
		}
	}
	s.noteLateChange(u, last.at)
	s.recallForLateChanges()
	ending, _ := u.around(last)
	times := map[Status]*time.Time{
		Dispatched:   &r.Dispatched,
		EnRoute:      &r.EnRoute,
		OnScene:      &r.OnScene,
		Transporting: &r.LeftScene,
	}
	for i := u.events.from(earlier(from, last.at)); i < len(u.steps) && r.InService.IsZero(); i++ {
		if u.steps[i].at.Sub(last.at) >= lateEntry {
			break
		}
		e, at := u.events[i], u.steps[i]
		if b, ok := e.body.(*cutMarker); ok && !b.isActive(s) {
			continue
		}
		if b, ok := e.body.(*assignmentMade); ok && b.Incident == incident {
			r.Dispatched = cmp.Or(r.Dispatched, e.at)
			r.Code = cmp.Or(b.Code, r.Code)
			r.MutualAid = b.Aid != ""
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
