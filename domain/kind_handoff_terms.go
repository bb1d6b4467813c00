package domain

import (
	"slices"
	"time"
)

const maxHandoffPatients = 50

// handoffTerms is a handoff's two units, its hospital and its patients.
type handoffTerms struct {
	Handoff  string   `json:"handoff"`
	FromUnit string   `json:"from_unit"`
	ToUnit   string   `json:"to_unit"`
	Hospital string   `json:"hospital"`
	Patients []string `json:"patients"`
}

func (t *handoffTerms) check(s *State) *Problem { return t.checkWith(s, 0) }

func (t *handoffTerms) checkWith(s *State, unnamed int) *Problem {
	p := firstOf(
		required("handoff", t.Handoff),
		s.onRoster("from_unit", t.FromUnit),
		s.onRoster("to_unit", t.ToUnit),
		required("hospital", t.Hospital),
		unless(t.FromUnit != t.ToUnit, Invalid, "A unit cannot hand patients to itself."),
		between("The number of patients", len(t.Patients)+unnamed, 1, maxHandoffPatients),
	)
	for i := 0; p == nil && i < len(t.Patients); i++ {
		p = firstOf(
			required("A patient's id", t.Patients[i]),
			unless(slices.Index(t.Patients, t.Patients[i]) == i, Invalid, "A patient is listed twice."),
		)
	}
	return p
}

func (t *handoffTerms) sameCrews(other *handoffTerms) bool {
	return t.FromUnit == other.FromUnit && t.ToUnit == other.ToUnit
}

// covers reports whether t is between the same crews as other, and names all of its patients.
func (t *handoffTerms) covers(other *handoffTerms) bool {
	return t.sameCrews(other) && all(other.Patients, func(id string) bool { return slices.Contains(t.Patients, id) })
}

// refusal is the first rule that stands in the way of the handoff now.
func (t *handoffTerms) refusal(s *State) *Problem {
	giver, receiver := s.unit(t.FromUnit).current(), s.unit(t.ToUnit).current()
	p := firstOf(
		s.handoffsAllowed(),
		t.allBLS(s, s.now),
		t.allWithForms(s, s.now),
		s.unitIsAt(t.FromUnit, t.Hospital, giver.presentAt(t.Hospital)),
		s.unitIsAt(t.ToUnit, t.Hospital, receiver.presentAt(t.Hospital)),
	)
	if p != nil {
		return p
	}
	return firstOf(t.roomFor(s), unless(
		!slices.ContainsFunc(t.Patients, func(id string) bool { return !s.holds(t.FromUnit, id) }),
		NotHolder, "%s does not hold every one of these patients.", t.FromUnit,
	))
}

func (s *State) handoffsAllowed() *Problem { return s.handoffsAllowedAt(s.now, s.LevelAt(s.now)) }

func (s *State) handoffsAllowedAt(at time.Time, level string) *Problem {
	p := s.PlanAt(at)
	if p.Handoff == nil {
		return problem(NotPermitted, "The plan has no multi-patient handoffs.")
	}
	return unless(p.AtLeast(level, p.Handoff.FromLevel), LevelTooLow,
		"Handoffs start at %s.", p.LevelName(p.Handoff.FromLevel))
}

// anyKnown reports whether a patient that the server has heard of matches.
func (t *handoffTerms) anyKnown(s *State, match func(*patient) bool) bool {
	return slices.ContainsFunc(t.Patients, func(id string) bool {
		p := s.patients[id]
		return p != nil && p.added != nil && match(p)
	})
}

func (t *handoffTerms) allBLS(s *State, at time.Time) *Problem {
	return unless(!t.anyKnown(s, func(p *patient) bool { return p.careAt(at) != CareBLS }),
		NotBLS, "Only BLS patients may be handed to another crew.")
}

func (t *handoffTerms) allWithForms(s *State, at time.Time) *Problem {
	return unless(!t.anyKnown(s, func(p *patient) bool { return p.firstForm == nil || p.firstForm.at.After(at) }),
		NoShortForm, "Each patient first needs a short form from the crew that transported them.")
}

func (s *State) unitIsAt(unit, hospital string, is bool) *Problem {
	return unless(is, DifferentHospital, "%s is not recorded as being at %s.", unit, s.HospitalName(hospital))
}

func (t *handoffTerms) roomFor(s *State) *Problem {
	receiver := s.unit(t.ToUnit)
	others := slices.DeleteFunc(s.load(receiver), func(id string) bool { return slices.Contains(t.Patients, id) })
	free := s.plan.Handoff.CapacityOf(string(receiver.roster.Type)) - len(others)
	switch {
	case len(t.Patients) <= free:
		return nil
	case free > 0:
		return problem(OverCapacity,
			"%s has room for only %s. Hand over fewer, or choose another crew.", t.ToUnit, count(free, "patient"))
	case len(others) > len(receiver.held):
		return problem(OverCapacity,
			"%s already holds or is about to take %s. Choose another crew.", t.ToUnit, count(len(others), "patient"))
	}
	return problem(OverCapacity, "%s already holds %s. Choose another crew.", t.ToUnit, count(len(others), "patient"))
}
