package domain

import (
	"slices"
	"time"
)

// lateEntry is how far from their arrival a patient's records may be timed, for a report still to look at the patient.
const lateEntry = 48 * time.Hour

// HeldVisit is a visit, with when the unit stopped being committed. After a handoff, that is before it cleared.
type HeldVisit struct {
	Visit
	Freed time.Time
}

// Offload is a patient's wait at a hospital. Either time may be zero.
type Offload struct {
	Hospital             string
	Arrived, Transferred time.Time
}

// HandoffMade is a handoff that happened.
type HandoffMade struct {
	At                               time.Time
	From, To, Hospital, ApprovedBy   string
	Patients                         int
	GiverTransports, TakerTransports bool
	Breaches                         []string
	// These are times of transfer of care, or zero where there is none. Moved is for the patients handed over, Kept for
	// those whom the giver kept, and Joined for those whom the receiver already had.
	Moved, Kept, Joined []time.Time
}

func (p *Period) addVisits(u *unit) {
	first, end := u.events.from(p.From), u.events.from(p.To)
	for end < len(u.steps) && p.Holds(u.steps[end].arrived) {
		end++
	}
	part := unit{history: history{id: u.id}, steps: u.steps[first:min(end+1, len(u.steps))]}
	for _, v := range part.visits() {
		if p.Holds(v.Arrived) {
			p.Visits = append(p.Visits, HeldVisit{v, u.freedFrom(v.Arrived)})
		}
	}
}

// freedFrom is when the unit stopped being committed at the hospital that it reached at an instant.
func (u *unit) freedFrom(arrived time.Time) time.Time {
	steps := u.steps[u.events.from(arrived):]
	there := false
	for i := range steps {
		held := steps[i].status == AtHospital && steps[i].arrived.Equal(arrived)
		if there && !held {
			return steps[i].at
		}
		there = held
	}
	return time.Time{}
}

func (p *Period) addOffload(person *patient, added *event) {
	transferred := person.transferred.instant()
	if person.added != added || !p.mayCount(added.at, transferred) {
		return
	}
	hospital, arrived := person.whereabouts()
	if offload := (Offload{hospital, arrived, transferred}); p.counts(offload) {
		p.Offloads = append(p.Offloads, offload)
	}
}

// mayCount is a quick test of whether a patient's arrival is worth finding.
func (p *Period) mayCount(added, transferred time.Time) bool {
	return added.Before(p.To.Add(lateEntry)) && (transferred.IsZero() || !transferred.Before(p.From.Add(-lateEntry)))
}

func (p *Period) counts(o Offload) bool {
	return p.Holds(o.Arrived) || o.Arrived.IsZero() && p.Holds(o.Transferred)
}

func (p *Period) addHandoff(s *State, m *move) {
	if m == nil {
		return
	}
	giver, taker := s.units[m.terms.FromUnit], s.units[m.terms.ToUnit]
	made := HandoffMade{
		At:              m.event.at,
		From:            giver.id,
		To:              taker.id,
		Hospital:        m.terms.Hospital,
		Patients:        len(m.terms.Patients) + m.unnamed,
		GiverTransports: giver.typeAt(m.event.at).Transports(),
		TakerTransports: taker.typeAt(m.event.at).Transports(),
		Breaches:        m.event.breachMessages(),
	}
	if m.approval != nil {
		made.ApprovedBy = m.approval.author.Name
	} else if m.radio != "" && !m.deniedAfterwards {
		made.ApprovedBy = m.radio + ", by radio"
	}
	for _, st := range slices.Concat(giver.staysSince(made.At), taker.staysSince(made.At)) {
		switch transferred := st.patient.transferred.instant(); {
		case st.move == m:
			made.Moved = append(made.Moved, transferred)
		case !st.lastsPast(m.event):
		case st.unit == giver:
			made.Kept = append(made.Kept, transferred)
		default:
			made.Joined = append(made.Joined, transferred)
		}
	}
	p.Handoffs = append(p.Handoffs, made)
}

func (e *event) breachMessages() (words []string) {
	for _, breach := range e.breaches {
		words = appendNew(words, breach.Message)
	}
	return words
}
