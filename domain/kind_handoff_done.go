package domain

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// handoffDone is embedded by the two kinds that report a handoff as done.
type handoffDone struct {
	handoffTerms
	ApprovedByRadio string `json:"approved_by_radio,omitempty"`
}

func (b *handoffDone) checkLimit(s *State, e *event, _ time.Time) *Problem {
	return s.unit(b.ToUnit).overLimit(e)
}

func (b *handoffDone) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.handoffs, b.Handoff), s.unit(b.FromUnit), s.unit(b.ToUnit)}
}

// updateUnit makes the giver available if this handoff took its last patient.
func (b *handoffDone) updateUnit(t *transition) {
	gave := slices.ContainsFunc(t.unit.staysSince(t.at), func(st *stay) bool { return st.end == t.event })
	if t.unit.id != b.FromUnit || !gave || !t.status.carrying() || t.unit.holdingAfter(t.event) > 0 {
		return
	}
	hospital := b.Hospital
	if t.present() && t.hospital != "" {
		hospital = t.hospital
	}
	t.setStatus(unitStatus{Status: Available, Hospital: hospital})
}

func (b *handoffDone) terms() *handoffTerms { return &b.handoffTerms }

func (b *handoffDone) breaches(s *State, e *event) []*Problem {
	m := s.handoffs[b.Handoff].moveBy(e)
	if m == nil {
		return nil
	}
	t := &m.terms
	var found []*Problem
	// A handoff approved before the level fell may finish.
	if m.approval == nil || m.approval.at.After(e.at.Add(clockTolerance)) {
		found = append(found, s.handoffsAllowedAt(e.at, s.levelDuring(e)))
	}
	found = append(found, t.allBLS(s, e.at), t.allWithForms(s, e.at), s.wasAt(t.ToUnit, t.Hospital, e))
	if t.anyKnown(s, func(*patient) bool { return true }) {
		found = append(found, s.wasAt(t.FromUnit, t.Hospital, e))
	}
	found = append(found, s.overCapacity(s.unit(t.ToUnit), e))
	for _, id := range t.Patients {
		found = append(found, s.patients[id].breaches[e])
	}
	approved := m.approval != nil || strings.TrimSpace(m.radio) != "" && !m.deniedAfterwards
	return allOf(append(found, unless(approved, NotApproved, "No officer approved this handoff."))...)
}

func (b *handoffDone) inboxNote(s *State, e *event) string {
	m := s.handoffs[b.Handoff].moveBy(e)
	if m == nil || m.radio == "" || m.deniedAfterwards || m.confirmed && e.resolution == nil {
		return ""
	}
	return "The crews say that " + m.radio + " approved this by radio. An officer is asked to confirm it."
}

func (b *handoffDone) inboxTitle(s *State) string {
	return fmt.Sprintf("Handoff from %s to %s at %s", b.FromUnit, b.ToUnit, s.HospitalName(b.Hospital))
}

func (b *handoffDone) addToPeriod(p *Period, s *State, e *event) {
	p.addHandoff(s, s.handoffs[b.Handoff].moveBy(e))
}

// wasAt returns a breach unless a unit was at the hospital when an event happened. Being on its way there is enough,
// since its arrival may still be in its phone's outbox.
func (s *State) wasAt(unit, hospital string, e *event) *Problem {
	at, _ := s.unit(unit).around(e)
	thereOrComing := (at.present() || at.status == Transporting) && (at.hospital == hospital || at.hospital == "")
	return s.unitIsAt(unit, hospital, thereOrComing)
}

// KindHandoffAccepted is the receiving crew's report that a handoff has happened.
const KindHandoffAccepted = "handoff.accepted"

type handoffAccepted struct {
	handoffDone
	Unnamed int `json:"unnamed,omitempty"`
}

var (
	_ limitChecker      = (*handoffAccepted)(nil)
	_ subjectLister     = (*handoffAccepted)(nil)
	_ unitUpdater       = (*handoffAccepted)(nil)
	_ handoffReport     = (*handoffAccepted)(nil)
	_ flagger           = (*handoffAccepted)(nil)
	_ inboxNoter        = (*handoffAccepted)(nil)
	_ inboxTitler       = (*handoffAccepted)(nil)
	_ periodContributor = (*handoffAccepted)(nil)
)

func (*handoffAccepted) noun() string { return "accepted handoff" }

func (b *handoffAccepted) check(s *State) *Problem {
	return firstOf(
		unless(b.Unnamed == 0 || b.Unnamed > 0 && len(b.Patients) == 0, Invalid,
			"Give either the patients or, as unnamed, how many there are."),
		b.checkWith(s, b.Unnamed),
		optional("approved_by_radio", b.ApprovedByRadio),
	)
}

func (b *handoffAccepted) permits(_ *State, a Author) bool { return a.crews(b.ToUnit) }

// KindHandoffGiven is the giving crew's report that a handoff has happened, made with no signal.
const KindHandoffGiven = "handoff.given"

type handoffGiven struct{ handoffDone }

var (
	_ limitChecker      = (*handoffGiven)(nil)
	_ subjectLister     = (*handoffGiven)(nil)
	_ unitUpdater       = (*handoffGiven)(nil)
	_ handoffReport     = (*handoffGiven)(nil)
	_ flagger           = (*handoffGiven)(nil)
	_ inboxNoter        = (*handoffGiven)(nil)
	_ inboxTitler       = (*handoffGiven)(nil)
	_ periodContributor = (*handoffGiven)(nil)
)

func (*handoffGiven) noun() string { return "handoff with no signal" }

func (b *handoffGiven) check(s *State) *Problem {
	return firstOf(b.handoffTerms.check(s), optional("approved_by_radio", b.ApprovedByRadio))
}

func (b *handoffGiven) permits(_ *State, a Author) bool { return a.crews(b.FromUnit) }
