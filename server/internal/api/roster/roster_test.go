package roster_test

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestARetiredUnitLeavesTheFiguresButNeverWithAPatientAndItsLateRecordsAreKept(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", "Drill")
	retire := func(unit string) Reply {
		return s.Post("admin", "/roster", Data{"units": []Data{{"id": unit, "type": "bls", "retired": true}}})
	}
	Same(t, "refusal", retire("A1").Fails(http.StatusBadRequest, "invalid"),
		"A1 is on a call or holds a patient, so it cannot be retired yet")
	Same(t, "units listed for the admin", len(Decoded[domain.Roster](retire("A2")).Units), 11)
	s.Send("A2", "unit.status", Data{"unit": "A2", "status": "on_scene"})
	s.Restart(func() {})
	board := s.State("officer")
	Same(t, "figures", fmt.Sprint(board.Level.Figures.Committed, board.Level.Figures.InService, len(board.Units)),
		"1 9 10")
}

func TestTheRosterListsEveryUnitAndHospital(t *testing.T) {
	roster := Decoded[domain.Roster](NewSite(t).Get("admin", "/roster"))
	Same(t, "units and hospitals", []int{len(roster.Units), len(roster.Hospitals)}, "[11 2]")
}
