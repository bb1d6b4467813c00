package drill_test

import (
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestSimulatedPeopleAnswerALoneVisitorsHandoffButLeaveItToARealOfficer(t *testing.T) {
	c := simulated(t, "prince-georges")
	visitor, mine := c.enter("second_crew")
	other := look(c, func(s *domain.State) string {
		h := s.Bay(mine.Hospital).Proposals[0].Handoffs[0]
		return map[bool]string{true: h.FromUnit, false: h.ToUnit}[h.ToUnit == mine.ID]
	})
	c.send(visitor, "handoff.requested", map[string]any{
		"handoff": "X", "from_unit": mine.ID, "to_unit": other, "hospital": mine.Hospital, "patients": mine.Patients,
	})
	state := func() string { return look(c, func(s *domain.State) string { return s.Handoff("X").State }) }
	c.play(10, true)
	if state() != "requested" {
		t.Fatalf("with an officer watching, it is %s", state())
	}
	c.play(10, false)
	if state() != "accepted" {
		t.Fatalf("with none, it is %s", state())
	}
}

func TestADutyOfficerWhoWalksInHasAnApprovalByRadioToConfirm(t *testing.T) {
	c := simulated(t, "prince-georges")
	_, err := c.Enter(t.Context(), "officer")
	must(t, err)
	byRadio := look(c, func(s *domain.State) bool {
		return slices.ContainsFunc(s.Roster().Units, func(u domain.RosterUnit) bool {
			return slices.ContainsFunc(s.Unit(u.ID).Patients, func(id string) bool {
				chain := s.Patient(id).Chain
				return chain[len(chain)-1].ByRadio
			})
		})
	})
	if !byRadio {
		t.Error("no patient was handed off by radio")
	}
}
