package domain

import (
	"slices"

	"github.com/surgeline/surgeline/domain/bay"
)

// BayView is the handoffs that would free the most units at one hospital.
type BayView struct {
	ID        string         `json:"id"`
	Proposals []bay.Proposal `json:"proposals"`
}

// proposals suggests handoffs at a hospital. It assumes that the open ones will happen, freeing their givers and
// filling their receivers.
func (s *State) proposals(h *HospitalView) []bay.Proposal {
	if s.handoffsAllowed() != nil {
		return []bay.Proposal{}
	}
	var units []bay.Unit
	for _, row := range h.Units {
		u := s.units[row.ID]
		candidate := bay.Unit{
			ID:      u.id,
			CanGive: row.Type.Transports() && row.Status == AtHospital && len(u.incomingHandoffs) == 0,
		}
		for _, st := range u.held {
			p := st.patient
			if !slices.ContainsFunc(p.handoffs, func(h *handoff) bool { return h.open() && h.terms.FromUnit == u.id }) {
				candidate.Patients = append(candidate.Patients, p.id)
				mayBeGiven := p.careAt(s.now) == CareBLS && p.firstForm != nil && len(p.contestedBy()) == 0
				candidate.CanGive = candidate.CanGive && mayBeGiven
			}
		}
		candidate.Free = row.Free
		for incoming := range u.incomingHandoffs {
			if incoming.state == requestedState {
				candidate.Free = max(0, candidate.Free-len(incoming.terms.Patients))
			}
		}
		// An ambulance with nobody to hold should go back in service, not take patients.
		spareHolder := !row.Type.Transports() && row.Status == AtHospital
		if len(candidate.Patients) > 0 || len(u.incomingHandoffs) > 0 || spareHolder {
			units = append(units, candidate)
		}
	}
	return bay.Propose(units)
}
