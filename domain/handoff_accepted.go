package domain

import (
	"slices"
	"strings"
)

// handoffSide is either crew's word that a handoff has happened.
type handoffSide interface {
	terms() *handoffTerms
}

type handoffDone struct {
	handoffTerms
	ApprovedByRadio string `json:"approved_by_radio,omitempty"`
}

type handoffAccepted struct {
	handoffDone
	Unnamed int `json:"unnamed,omitempty"`
}

func (b *handoffAccepted) check(s *State) *Problem {
	return firstOf(
		unless(b.Unnamed == 0 || b.Unnamed > 0 && len(b.Patients) == 0, Invalid, "Give either the patients or, as unnamed, how many there are."),
		b.checkWith(s, b.Unnamed), optional("approved_by_radio", b.ApprovedByRadio),
	)
}

func (b *handoffAccepted) permits(_ *State, a Author) bool { return a.crews(b.ToUnit) }

type handoffGiven struct{ handoffDone }

func (b *handoffGiven) check(s *State) *Problem {
	return firstOf(b.handoffTerms.check(s), optional("approved_by_radio", b.ApprovedByRadio))
}

func (b *handoffGiven) permits(_ *State, a Author) bool { return a.crews(b.FromUnit) }

func (b *handoffDone) terms() *handoffTerms { return &b.handoffTerms }

func (b *handoffDone) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.handoffs, b.Handoff), s.unit(b.FromUnit), s.unit(b.ToUnit)}
}

// step frees the giver, where this was the acceptance of its last patient.
func (b *handoffDone) step(w *walk) {
	gave := slices.ContainsFunc(w.unit.staysSince(w.at), func(st *stay) bool { return st.end == w.event })
	if w.unit.id != b.FromUnit || !gave || !w.status.carrying() || w.unit.holdingAfter(w.event) > 0 {
		return
	}
	hospital := b.Hospital
	if w.present() && w.hospital != "" {
		hospital = w.hospital
	}
	w.report(unitStatus{Status: Available, Hospital: hospital})
}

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
		found = append(found, s.patients[id].faults[e])
	}
	approved := m.approval != nil || strings.TrimSpace(m.radio) != "" && !m.disowned
	return allOf(append(found, unless(approved, NotApproved, "No officer approved this handoff."))...)
}

// wasAt allows for a unit on its way to the hospital, whose arrival may still be in its outbox.
func (s *State) wasAt(unit, hospital string, e *event) *Problem {
	at, _ := s.unit(unit).around(e)
	return s.unitIsAt(unit, hospital, (at.present() || at.status == Transporting) && (at.hospital == hospital || at.hospital == ""))
}

func (b *handoffDone) note(s *State, e *event) string {
	m := s.handoffs[b.Handoff].moveBy(e)
	if m == nil || m.radio == "" || m.disowned || m.confirmed && e.resolution == nil {
		return ""
	}
	return "The crews say that " + m.radio + " approved this by radio. An officer is asked to confirm it."
}
