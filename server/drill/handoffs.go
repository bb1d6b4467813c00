package drill

import (
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/bay"
)

const (
	// answerAfter is how long a simulated person takes to answer.
	answerAfter = 3 * time.Second
	// leaveForOfficer is how long simulated crews' requests wait, so that a visiting duty officer has some to decide.
	leaveForOfficer = 5 * time.Minute
)

func handoffData(id, from, to, hospital string, patients []string) data {
	return data{"handoff": id, "from_unit": from, "to_unit": to, "hospital": hospital, "patients": patients}
}

// answerHandoffs plays the duty officer, unless a real one is watching, and each receiver that nobody has taken.
func (d *Drill) answerHandoffs(now time.Time) {
	for _, h := range d.snapshot.handoffs {
		waited := now.Sub(h.Since)
		overdue := waited >= leaveForOfficer || waited >= answerAfter && !d.asked[h.ID]
		approves := h.State == "requested" && !d.watching(domain.Officer) && overdue
		stale := slices.ContainsFunc(h.Patients, func(id string) bool {
			return !slices.Contains(d.snapshot.unit(h.FromUnit).Patients, id)
		})
		switch {
		// A request that is still open after it was decided is one whose approval the rules refused.
		case stale && !d.snapshot.unit(h.FromUnit).taken() || approves && d.decided[h.ID]:
			d.queue(officer, now, domain.KindHandoffCancelled, data{"handoff": h.ID})
		case approves:
			d.decided[h.ID] = true
			d.queue(officer, now, domain.KindHandoffDecided, data{"handoff": h.ID, "approved": true})
		case h.State == "approved" && waited >= answerAfter && !stale && !d.snapshot.unit(h.ToUnit).taken():
			d.queue(crewOf(h.ToUnit), now, domain.KindHandoffAccepted,
				handoffData(h.ID, h.FromUnit, h.ToUnit, h.Hospital, h.Patients))
		}
	}
}

// unusedProposal is a handoff that two simulated crews could make. It leaves a hospital alone
// while a request is open there, so that there is always something for a chief to propose.
func (d *Drill) unusedProposal() (h bay.Handoff, hospital string, found bool) {
	for _, b := range d.snapshot.bays {
		if slices.ContainsFunc(d.snapshot.handoffs, func(h *domain.HandoffView) bool { return h.Hospital == b.ID }) {
			continue
		}
		for _, proposal := range b.Proposals {
			if d.bothStaying(proposal.Handoffs[0]) {
				return proposal.Handoffs[0], b.ID, true
			}
		}
	}
	return h, "", false
}

func (d *Drill) askForHandoff(now time.Time) {
	h, hospital, found := d.unusedProposal()
	if !found {
		return
	}
	id := newID()
	d.asked[id] = true
	agreed := handoffData(id, h.FromUnit, h.ToUnit, hospital, h.Patients)
	d.queue(crewOf(h.FromUnit), now, domain.KindHandoffRequested, agreed)
	// The history moves in steps too long to wait for an answer.
	if d.asHistory {
		d.queue(officer, now, domain.KindHandoffDecided, data{"handoff": id, "approved": true})
		d.queue(crewOf(h.ToUnit), now, domain.KindHandoffAccepted, agreed)
	}
}

// handOffByRadio makes a handoff approved by radio, so that the officer's inbox has an item. Simulated crews break no
// rule, so it would otherwise be empty.
func (d *Drill) handOffByRadio(now time.Time) {
	if h, hospital, found := d.unusedProposal(); found {
		agreed := handoffData(newID(), h.FromUnit, h.ToUnit, hospital, h.Patients)
		agreed["approved_by_radio"] = officer.Name
		d.queue(crewOf(h.ToUnit), now, domain.KindHandoffAccepted, agreed)
	}
}

// bothStaying is whether two simulated crews are still waiting, as they may have moved on since the proposal was made.
func (d *Drill) bothStaying(h bay.Handoff) bool {
	giver, receiver := d.snapshot.unit(h.FromUnit), d.snapshot.unit(h.ToUnit)
	return !giver.taken() && !receiver.taken() && len(giver.held) > 0 && len(receiver.held) > 0
}

// bringReceivers brings a simulated crew to any hospital where a visitor waits alone, to hand off to.
func (d *Drill) bringReceivers(now time.Time) {
	for _, visitor := range d.snapshot.units {
		if !visitor.taken() || visitor.Status != domain.AtHospital || len(visitor.held) == 0 {
			continue
		}
		receivers := d.snapshot.simulated(func(u *unit) bool {
			return u.Status == domain.AtHospital && u.Hospital == visitor.Hospital && len(u.held) == 1
		})
		coming := d.snapshot.simulated(ambulanceThatIs(domain.Transporting))
		if len(receivers) == 0 && len(coming) > 0 {
			d.report(coming[0], now, domain.AtHospital, visitor.Hospital)
		}
	}
}
