package domain

import (
	"encoding/json"
	"strings"
	"time"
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
	return allOf(s.patients[b.Patient].breaches[e])
}

// KindPatientAdded is a unit's taking a new patient into its care.
const KindPatientAdded = "patient.added"

type patientAdded struct {
	aboutPatient
	Unit     string `json:"unit"`
	Incident string `json:"incident"`
	Care     Care   `json:"care"`
	Acuity   int    `json:"acuity,omitempty"`
}

var (
	_ limitChecker  = (*patientAdded)(nil)
	_ subjectLister = (*patientAdded)(nil)
	_ flagger       = (*patientAdded)(nil)
)

func (*patientAdded) noun() string { return "new patient" }

func (b *patientAdded) check(s *State) *Problem {
	return firstOf(
		b.aboutPatient.check(s),
		s.onRoster("unit", b.Unit),
		optional("incident", b.Incident),
		oneOf("care", b.Care, CareBLS, CareALS),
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
	return allOf(s.overCapacity(s.unit(b.Unit), e), s.patients[b.Patient].breaches[e])
}

func (b *patientAdded) checkLimit(s *State, e *event, _ time.Time) *Problem {
	return s.unit(b.Unit).overLimit(e)
}

// KindShortFormCompleted is a patient's short form. The form itself is patient text.
const KindShortFormCompleted = "shortform.completed"

type shortFormCompleted struct{ aboutPatient }

var (
	_ textChecker       = (*shortFormCompleted)(nil)
	_ subjectLister     = (*shortFormCompleted)(nil)
	_ flagger           = (*shortFormCompleted)(nil)
	_ periodContributor = (*shortFormCompleted)(nil)
)

func (*shortFormCompleted) noun() string { return "short form" }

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

func (b *shortFormCompleted) addToPeriod(p *Period, s *State, e *event) { p.addReport(s, b.Patient, e) }

// KindPatientWorsened is a report that a patient has got worse and needs ALS care.
const KindPatientWorsened = "patient.worsened"

type patientWorsened struct{ aboutPatient }

var (
	_ subjectLister = (*patientWorsened)(nil)
	_ flagger       = (*patientWorsened)(nil)
	_ inboxNoter    = (*patientWorsened)(nil)
)

func (*patientWorsened) noun() string { return "patient marked worse" }

func (*patientWorsened) permits(_ *State, a Author) bool {
	return a.crews(a.Unit) || a.is(Chief, Officer)
}

func (b *patientWorsened) inboxNote(s *State, e *event) string {
	p := s.patients[b.Patient]
	if p.worse != e || p.currentStay() == nil {
		return ""
	}
	return "A patient held by " + p.currentStay().unit.id + " is worse and needs ALS care."
}

// KindPatientTransferred is the transfer of a patient's care to a hospital.
const KindPatientTransferred = "patient.transferred"

type patientTransferred struct {
	aboutPatient
	Hospital string `json:"hospital"`
}

var (
	_ subjectLister    = (*patientTransferred)(nil)
	_ flagger          = (*patientTransferred)(nil)
	_ replayClassifier = (*patientTransferred)(nil)
)

func (*patientTransferred) noun() string { return "transfer of care" }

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

func (b *patientTransferred) replayResult(s *State, e *event) Result {
	if p := s.patients[b.Patient]; p.breaches[e] != nil && p.transferred != e {
		return Unproven
	}
	return Stored
}

// KindCustodySettled is an officer's decision on which unit holds a patient.
const KindCustodySettled = "custody.settled"

type custodySettled struct {
	aboutPatient
	Holder string `json:"holder"`
}

var (
	_ subjectLister = (*custodySettled)(nil)
	_ flagger       = (*custodySettled)(nil)
)

func (*custodySettled) noun() string { return "custody decision" }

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

// KindPatientDismissed is an officer's decision that a patient's outcome will not be recorded. It takes the patient off
// the boards and the list of loose ends, without a transfer of care.
const KindPatientDismissed = "patient.dismissed"

type patientDismissed struct{ aboutPatient }

var (
	_ subjectLister = (*patientDismissed)(nil)
	_ flagger       = (*patientDismissed)(nil)
)

func (*patientDismissed) noun() string                    { return "dismissed patient" }
func (*patientDismissed) permits(_ *State, a Author) bool { return a.is(Officer) }
