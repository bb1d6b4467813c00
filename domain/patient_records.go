package domain

import (
	"encoding/json"
	"strings"
)

// Care is the level of care that a patient needs.
type Care string

// The levels of care.
const (
	CareBLS Care = "bls"
	CareALS Care = "als"
)

// aboutPatient is embedded by the kinds that name a patient.
type aboutPatient struct {
	Patient string `json:"patient"`
}

func (b *aboutPatient) check(*State) *Problem { return required("patient", b.Patient) }

func (b *aboutPatient) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.patients, b.Patient)}
}

func (b *aboutPatient) breaches(s *State, e *event) []*Problem {
	return allOf(s.patients[b.Patient].faults[e])
}

type patientAdded struct {
	aboutPatient
	Unit     string `json:"unit"`
	Incident string `json:"incident"`
	Care     Care   `json:"care"`
	Acuity   int    `json:"acuity,omitempty"`
}

func (b *patientAdded) check(s *State) *Problem {
	return firstOf(
		b.aboutPatient.check(s), s.onRoster("unit", b.Unit), optional("incident", b.Incident), oneOf("care", b.Care, CareBLS, CareALS),
		unless(b.Acuity >= 0 && b.Acuity <= 5, Invalid, "acuity should be from 1 to 5."),
	)
}

func (b *patientAdded) permits(_ *State, a Author) bool {
	return a.crews(b.Unit) || a.is(Chief, Officer)
}

func (b *patientAdded) subjects(s *State, _ *event) []subject {
	return s.withMention([]subject{lookup(s.patients, b.Patient), s.unit(b.Unit)}, b.Incident)
}

func (b *patientAdded) breaches(s *State, e *event) []*Problem {
	return allOf(s.overCapacity(s.unit(b.Unit), e), s.patients[b.Patient].faults[e])
}

type shortFormCompleted struct{ aboutPatient }

func (*shortFormCompleted) checkText(data []byte) *Problem {
	var text struct {
		Form struct {
			ChiefComplaint string `json:"chief_complaint"`
		}
	}
	ok := json.Unmarshal(data, &text) == nil && strings.TrimSpace(text.Form.ChiefComplaint) != ""
	return unless(ok, Invalid, "The short form needs a chief complaint (form.chief_complaint).")
}

func (*shortFormCompleted) permits(_ *State, a Author) bool { return a.crews(a.Unit) || a.is(Officer) }

type patientWorsened struct{ aboutPatient }

func (*patientWorsened) permits(_ *State, a Author) bool {
	return a.crews(a.Unit) || a.is(Chief, Officer)
}

func (b *patientWorsened) note(s *State, e *event) string {
	p := s.patients[b.Patient]
	if p.worse != e || p.holding() == nil {
		return ""
	}
	return "A patient held by " + p.holding().unit.id + " is worse and needs ALS care."
}

type patientTransferred struct {
	aboutPatient
	Hospital string `json:"hospital"`
}

func (b *patientTransferred) check(s *State) *Problem {
	return firstOf(b.aboutPatient.check(s), required("hospital", b.Hospital))
}

// permits lets a hospital take over only a patient who is bound for it.
func (b *patientTransferred) permits(s *State, a Author) bool {
	if a.Role != Hospital {
		return a.crews(a.Unit) || a.is(Chief, Officer)
	}
	p := s.patients[b.Patient]
	if p == nil || p.added == nil {
		return false
	}
	bound, _ := p.whereabouts()
	return a.staffs(b.Hospital) && bound == b.Hospital
}

type custodySettled struct {
	aboutPatient
	Holder string `json:"holder"`
}

func (b *custodySettled) check(s *State) *Problem {
	return firstOf(b.aboutPatient.check(s), s.onRoster("holder", b.Holder))
}

func (*custodySettled) permits(_ *State, a Author) bool { return a.is(Officer) }

func (b *custodySettled) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.patients, b.Patient), s.unit(b.Holder)}
}

func (b *custodySettled) breaches(s *State, e *event) []*Problem {
	return allOf(s.overCapacity(s.unit(b.Holder), e))
}

// patientDismissed is an officer's word that what became of a patient will not be recorded. It takes them off the
// boards and the loose ends, and gives them no transfer of care.
type patientDismissed struct{ aboutPatient }

func (*patientDismissed) permits(_ *State, a Author) bool { return a.is(Officer) }
