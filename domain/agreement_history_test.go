package domain_test

import (
	"fmt"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// agreementHistory is what the server remembers and no view shows. The phone's rules are excused only where one of
// these facts decides the answer.
type agreementHistory struct {
	// sent is each "unit/call" that there has been, and hadExtra the calls to which an extra unit was sent.
	sent, hadExtra map[string]bool
	dismissed      map[string]bool
	// These are as in agreementView.
	covered, leftBehind, strayed, hadDismissed map[string]bool
}

func newAgreementHistory() agreementHistory {
	return agreementHistory{
		sent: map[string]bool{}, hadExtra: map[string]bool{}, dismissed: map[string]bool{},
		covered: map[string]bool{}, leftBehind: map[string]bool{},
		strayed: map[string]bool{}, hadDismissed: map[string]bool{},
	}
}

func (h agreementHistory) noteRecord(act agreementAct) {
	call := fmt.Sprint(act.data["incident"])
	if needed, given := act.data["needs_transport"].(bool); given && !needed {
		h.covered[call] = true
	}
	if act.kind == "patient.dismissed" {
		h.dismissed[fmt.Sprint(act.data["patient"])] = true
	}
	if act.data["extra"] != nil {
		h.hadExtra[call] = true
	}
}

// noteChange takes an item's value before and after a commit.
func (h agreementHistory) noteChange(before, after any, now time.Time) {
	switch view := after.(type) {
	case *domain.IncidentView:
		for _, unit := range view.Units {
			h.sent[unit.ID+"/"+view.ID] = true
		}
		if was, ok := before.(*domain.IncidentView); ok {
			h.noteCall(was, view, now)
		}
	case nil:
		if was, ok := before.(*domain.PatientView); ok && was.Holder != nil && h.dismissed[was.ID] {
			h.hadDismissed[*was.Holder] = true
		}
	case *domain.UnitView:
		if was, ok := before.(*domain.UnitView); ok {
			h.noteUnit(was, view)
		}
	}
}

func (h agreementHistory) noteCall(before, after *domain.IncidentView, now time.Time) {
	lost := after.Reassigned != nil && after.Reassigned.At.Equal(now)
	for _, unit := range before.Units {
		stays := slices.ContainsFunc(after.Units, func(other domain.IncidentUnit) bool { return other.ID == unit.ID })
		if unit.Transport && !stays && !lost {
			h.covered[after.ID] = true
		}
	}
}

func (h agreementHistory) noteUnit(before, after *domain.UnitView) {
	sameCall := before.Incident == after.Incident && before.Status.Committed() == after.Status.Committed()
	if sameCall && (before.Hospital == "" || after.Hospital != "") {
		return
	}
	for _, patient := range after.Patients {
		if !h.leftBehind[patient] && before.Status != domain.AtHospital {
			h.strayed[patient] = true
		}
		h.leftBehind[patient] = true
	}
}
