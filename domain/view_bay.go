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

// proposals leaves alone the handoffs already asked for: their givers are taken as freed, and their places as filled.
func (s *State) proposals(h *HospitalView) []bay.Proposal {
	if s.handoffsAllowed() != nil {
		return []bay.Proposal{}
	}
	var units []bay.Unit
	for _, row := range h.Units {
		u := s.units[row.ID]
		candidate := bay.Unit{ID: u.id, CanGive: row.Type.Transports() && row.Status == AtHospital && len(u.offers) == 0}
		for _, st := range u.held {
			if p := st.patient; !slices.ContainsFunc(p.handoffs, func(h *handoff) bool { return h.open() && h.terms.FromUnit == u.id }) {
				candidate.Patients = append(candidate.Patients, p.id)
				candidate.CanGive = candidate.CanGive && p.careAt(s.now) == CareBLS && p.firstForm != nil && len(p.contestedBy()) == 0
			}
		}
		candidate.Free = row.Free
		for offer := range u.offers {
			if offer.state == requestedState {
				candidate.Free = max(0, candidate.Free-len(offer.terms.Patients))
			}
		}
		// An ambulance with nobody to hold should go back in service, not take patients.
		if len(candidate.Patients) > 0 || len(u.offers) > 0 || !row.Type.Transports() && row.Status == AtHospital {
			units = append(units, candidate)
		}
	}
	return bay.Propose(units)
}
