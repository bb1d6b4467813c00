package domain

import (
	"errors"
	"slices"
	"time"
)

// The reasons for refusing a reader patient text.
var (
	ErrUnknown   = errors.New("no such thing is known")
	ErrForbidden = errors.New("the reader is not entitled to it")
)

// Text lists the log positions that may hold a piece of patient text, newest first.
type Text []int64

// Chart is a patient, and where their text is stored.
type Chart struct {
	*PatientView
	HospitalName          string
	Dispatched, ReportDue time.Time
	Form, Transfer        Text
}

// Chart returns a patient's chart to officers, the destination hospital, and the crews that had the patient.
func (s *State) Chart(id string, reader Author) (Chart, error) {
	p := s.knownPatient(id)
	if p == nil {
		return Chart{}, ErrUnknown
	}
	view := p.view(s)
	chart := Chart{
		PatientView:  view,
		HospitalName: s.HospitalName(view.Hospital),
		Form:         p.form.textOrNil(),
		Transfer:     p.transferred.textOrNil(),
	}
	if !reader.is(Officer) && !reader.staffs(view.Hospital) {
		stays := slices.DeleteFunc(p.everyStay(), func(st *stay) bool { return !s.crewHad(reader, st) })
		if len(stays) == 0 || !s.mayReadText(p.form, reader, stays...) {
			return Chart{}, ErrForbidden
		}
		if !s.mayReadText(p.transferred, reader, stays...) {
			chart.Transfer = nil
		}
	}
	chart.Dispatched = s.callAt(view.Incident, p.added.at).dispatchOf(view.Unit)
	if r := s.reports[id]; r != nil {
		if owed, _ := r.owed(s); owed != nil {
			chart.ReportDue = owed.Due
		}
	}
	return chart, nil
}

// crewHad reports whether a crew member was on the unit during a proven stay. Having begun the stay for that unit
// counts too.
func (s *State) crewHad(reader Author, st *stay) bool {
	if reader.Role != Crew || !st.proven {
		return false
	}
	began := st.start.author.ID == reader.ID && st.start.author.Unit == st.unit.id
	return began || s.wasOn(reader, st)
}

// wasOn reports whether the server knew a crew member to be on a unit during a stay.
func (s *State) wasOn(reader Author, st *stay) bool {
	member := s.people[reader.ID]
	return reader.crews(st.unit.id) || member != nil && member.served(s, st)
}

func (e *event) textOrNil() Text {
	if e == nil {
		return nil
	}
	return e.text
}

// Scene is where an incident's address is stored, and where a first responder left its patient.
type Scene struct {
	Rev               string
	Location, Patient Text
	// Rested is whether the number has gone unused for so long that an opening would start a new call.
	Rested bool
	// Notes is the note of each call back to the caller, by its record. It is for the boards alone.
	Notes map[string]Text
}

// Scene says where an incident's address is stored. The boards may read it, and so may a crew sent to the call while
// the call is in its view. A crew that put itself on the call may read it only while the call is open.
func (s *State) Scene(id string, reader Author) (Scene, error) {
	call := s.knownCall(id)
	if call == nil {
		return Scene{}, ErrUnknown
	}
	if reader.Role == Crew && reader.Unit == "" {
		reader.Unit = s.UnitOf(reader.ID)
	}
	if !reader.is(boards...) && !s.sentTo(call, reader) {
		return Scene{}, ErrForbidden
	}
	scene := Scene{
		Rev:     call.locationRev(),
		Patient: call.departure.textOrNil(),
		Rested:  s.now.Sub(s.lastNamed(id)) > numberRests,
	}
	for _, e := range slices.Backward(call.located) {
		scene.Location = append(scene.Location, e.text...)
	}
	if reader.is(boards...) {
		scene.Notes = map[string]Text{}
		for _, e := range call.contacts {
			scene.Notes[e.id] = e.text
		}
	}
	return scene, nil
}

// Versions is the log position of a record, then those of its amendments, oldest first.
func (s *State) Versions(id string) ([]int64, error) {
	e := s.record(standardID(id))
	if e == nil {
		return nil, ErrUnknown
	}
	seqs := []int64{e.seq}
	for _, follower := range s.followers[e.id] {
		if _, ok := follower.body.(*recordAmended); ok {
			seqs = append(seqs, follower.seq)
		}
	}
	return seqs, nil
}
