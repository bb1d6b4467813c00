package drill

import (
	"hash/crc32"
	"math"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// stableRandom is a number from 0 to 1 that is the same for one unit, call and question, so that the simulator need
// remember nothing.
func stableRandom(u *unit, question string) float64 {
	return float64(crc32.ChecksumIEEE([]byte(question+u.Incident+u.ID))%10007) / 10007
}

var usualMinutes = map[domain.Status]float64{
	domain.Dispatched: 0.7, domain.EnRoute: 7, domain.OnScene: 15, domain.Transporting: 12,
	domain.AtHospital: 14, domain.Available: 5,
}

// statusDuration is how long the unit stays in its status. Hospitals slow down as the county gets busier.
func statusDuration(u *unit, demand float64) time.Duration {
	minutes := usualMinutes[u.Status]
	if u.Status == domain.AtHospital {
		minutes += 50 * demand * demand
	}
	return time.Duration(minutes * math.Exp(1.4*(stableRandom(u, string(u.Status))-0.5)) * float64(time.Minute))
}

// stepCrew has a simulated crew do whatever has fallen due. If hurried, it does the next thing at once.
func (d *Drill) stepCrew(u *unit, now time.Time, demand float64, hurried bool) {
	for i, a := range u.Assignments {
		if a.AcknowledgedAt == nil && now.Sub(a.At) >= answerAfter {
			u.Assignments[i].AcknowledgedAt = &now
			answer := data{"assignment": a.ID}
			if a.Post != "" {
				answer["route"] = "By " + pick(d, streets)
			}
			d.queue(crewOf(u.ID), now, domain.KindAssignmentAcknowledged, answer)
		}
	}
	level := d.snapshot.level
	unseen := level.AcknowledgeFrom != nil && (u.LevelSeen == nil || u.LevelSeen.At.Before(*level.AcknowledgeFrom))
	if !d.asHistory && unseen && now.Sub(*level.AcknowledgeFrom).Seconds() > 90*stableRandom(u, "level") {
		d.queue(crewOf(u.ID), now, domain.KindLevelAcknowledged, data{"unit": u.ID, "level": level.ID})
	}
	waited := now.Sub(u.Since)
	if u.Status == domain.AtHospital {
		d.waitAtHospital(u, now, waited, statusDuration(u, demand), hurried)
	} else if hurried || waited >= statusDuration(u, demand) {
		d.advance(u, now)
	}
}

func (d *Drill) advance(u *unit, now time.Time) {
	switch u.Status {
	case domain.Available:
		d.startAssignment(u, now)
	case domain.Dispatched:
		d.report(u, now, domain.EnRoute, "")
	case domain.EnRoute:
		d.report(u, now, domain.OnScene, "")
	case domain.OnScene:
		if u.Type.Transports() && stableRandom(u, "transport") < 0.78 {
			d.load(u, now, stableRandom(u, "care") < 0.6 && u.Type == domain.ALS)
			d.report(u, now, domain.Transporting, pick(d, d.destinations))
		} else {
			d.clear(u, now)
		}
	case domain.Transporting:
		d.report(u, now, domain.AtHospital, u.Hospital)
	}
}

func (d *Drill) startAssignment(u *unit, now time.Time) {
	for _, a := range u.Assignments {
		if a.Incident != "" && !a.Extra {
			u.Incident = a.Incident
			d.report(u, now, domain.EnRoute, "")
			return
		}
		if a.Hospital != "" && u.Hospital == "" {
			d.report(u, now, domain.AtHospital, a.Hospital)
			return
		}
	}
	if u.Hospital != "" {
		d.report(u, now, domain.Available, "")
	}
}

func (d *Drill) load(u *unit, now time.Time, als bool) {
	p := &domain.PatientView{ID: newID(), Unit: u.ID, Incident: u.Incident, Care: domain.CareBLS}
	if als {
		p.Care = domain.CareALS
	}
	u.held = append(u.held, p)
	d.queue(crewOf(u.ID), now, domain.KindPatientAdded, data{
		"patient": p.ID, "unit": u.ID, "incident": u.Incident, "care": p.Care,
	})
}

func (d *Drill) clear(u *unit, now time.Time) {
	if u.Incident != "" && u.Type.Transports() {
		d.queue(dispatcher, now, domain.KindIncidentClosed, data{"incident": u.Incident})
	}
	d.report(u, now, domain.Available, "")
}

func (d *Drill) waitAtHospital(u *unit, now time.Time, waited, offload time.Duration, hurried bool) {
	if waited > 4*time.Minute && d.plan.Rank(d.snapshot.level.ID) >= d.plan.Rank(d.plan.ShortForm.FromLevel) {
		d.completeForms(u, now)
	}
	switch {
	case d.snapshot.inHandoff(u):
	case len(u.held) > 0 && (hurried || waited >= offload):
		for _, p := range u.held {
			d.queue(crewOf(u.ID), now, domain.KindPatientTransferred, data{"patient": p.ID, "hospital": u.Hospital})
			if p.FormRev != "" {
				d.queue(crewOf(p.Unit), now, domain.KindReportFiled, data{"report": p.ID})
			}
			if p.Incident != u.Incident && p.Incident != "" {
				d.queue(dispatcher, now, domain.KindIncidentClosed, data{"incident": p.Incident})
			}
		}
		u.held = nil
	case len(u.held) == 0 && (hurried || waited >= offload+8*time.Minute):
		d.clear(u, now)
	}
}

func (d *Drill) completeForms(u *unit, now time.Time) {
	for _, p := range u.held {
		if p.FormRev == "" && p.Unit == u.ID {
			p.FormRev = "sent"
			d.queue(crewOf(u.ID), now, domain.KindShortFormCompleted,
				data{"patient": p.ID, "form": d.inventedForm(now)})
		}
	}
}

// report has a simulated crew change its status.
func (d *Drill) report(u *unit, at time.Time, status domain.Status, hospital string) {
	if !status.Committed() {
		u.Incident, u.Assignments = "", nil
	}
	u.Status, u.Since, u.Hospital = status, at, hospital
	d.queue(crewOf(u.ID), at, domain.KindUnitStatus, data{
		"unit": u.ID, "status": status, "incident": u.Incident, "hospital": hospital,
	})
}
