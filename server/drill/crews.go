package drill

import (
	"hash/crc32"
	"math"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// luck is a number from 0 to 1 that stays the same for one unit, call and question, so that the simulator need remember nothing.
func luck(u *unit, question string) float64 {
	return float64(crc32.ChecksumIEEE([]byte(question+u.Incident+u.ID))%10007) / 10007
}

var usualMinutes = map[domain.Status]float64{
	domain.Dispatched: 0.7, domain.EnRoute: 7, domain.OnScene: 15, domain.Transporting: 12, domain.AtHospital: 14, domain.Available: 5,
}

// lasts is how long the unit stays in its status. Hospitals slow down as the county gets busier.
func lasts(u *unit, strain float64) time.Duration {
	minutes := usualMinutes[u.Status]
	if u.Status == domain.AtHospital {
		minutes += 50 * strain * strain
	}
	return time.Duration(minutes * math.Exp(1.4*(luck(u, string(u.Status))-0.5)) * float64(time.Minute))
}

// work takes a simulated crew through whatever has fallen due. Hurried, it does the next thing at once.
func (d *Drill) work(u *unit, now time.Time, strain float64, hurried bool) {
	for i, a := range u.Assignments {
		if a.AcknowledgedAt == nil && now.Sub(a.At) >= answerAfter {
			u.Assignments[i].AcknowledgedAt = &now
			answer := data{"assignment": a.ID}
			if a.Post != "" {
				answer["route"] = "By " + pick(d, streets)
			}
			d.queue(crewOf(u.ID), now, "assignment.acknowledged", answer)
		}
	}
	if level := d.scene.level; !d.asHistory && level.AcknowledgeFrom != nil && (u.LevelSeen == nil || u.LevelSeen.At.Before(*level.AcknowledgeFrom)) &&
		now.Sub(*level.AcknowledgeFrom).Seconds() > 90*luck(u, "level") {
		d.queue(crewOf(u.ID), now, "level.acknowledged", data{"unit": u.ID, "level": level.ID})
	}
	waited := now.Sub(u.Since)
	if u.Status == domain.AtHospital {
		d.waitAtHospital(u, now, waited, lasts(u, strain), hurried)
	} else if hurried || waited >= lasts(u, strain) {
		d.advance(u, now)
	}
}

func (d *Drill) advance(u *unit, now time.Time) {
	switch u.Status {
	case domain.Available:
		d.takeUpOrders(u, now)
	case domain.Dispatched:
		d.report(u, now, domain.EnRoute, "")
	case domain.EnRoute:
		d.report(u, now, domain.OnScene, "")
	case domain.OnScene:
		if u.Type.Transports() && luck(u, "transport") < 0.78 {
			d.load(u, now, luck(u, "care") < 0.6 && u.Type == domain.ALS)
			d.report(u, now, domain.Transporting, pick(d, d.destinations))
		} else {
			d.clear(u, now)
		}
	case domain.Transporting:
		d.report(u, now, domain.AtHospital, u.Hospital)
	}
}

func (d *Drill) takeUpOrders(u *unit, now time.Time) {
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
	d.queue(crewOf(u.ID), now, "patient.added", data{"patient": p.ID, "unit": u.ID, "incident": u.Incident, "care": p.Care})
}

func (d *Drill) clear(u *unit, now time.Time) {
	if u.Incident != "" && u.Type.Transports() {
		d.queue(dispatcher, now, "incident.closed", data{"incident": u.Incident})
	}
	d.report(u, now, domain.Available, "")
}

func (d *Drill) waitAtHospital(u *unit, now time.Time, waited, offload time.Duration, hurried bool) {
	if waited > 4*time.Minute && d.plan.Rank(d.scene.level.ID) >= d.plan.Rank(d.plan.ShortForm.FromLevel) {
		d.completeForms(u, now)
	}
	switch {
	case d.scene.inHandoff(u):
	case len(u.held) > 0 && (hurried || waited >= offload):
		for _, p := range u.held {
			d.queue(crewOf(u.ID), now, "patient.transferred", data{"patient": p.ID, "hospital": u.Hospital})
			if p.FormRev != "" {
				d.queue(crewOf(p.Unit), now, "report.filed", data{"report": p.ID})
			}
			if p.Incident != u.Incident && p.Incident != "" {
				d.queue(dispatcher, now, "incident.closed", data{"incident": p.Incident})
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
			d.queue(crewOf(u.ID), now, "shortform.completed", data{"patient": p.ID, "form": d.inventedForm(now)})
		}
	}
}

// report has a simulated crew change its status.
func (d *Drill) report(u *unit, at time.Time, status domain.Status, hospital string) {
	if !status.Committed() {
		u.Incident, u.Assignments = "", nil
	}
	u.Status, u.Since, u.Hospital = status, at, hospital
	d.queue(crewOf(u.ID), at, "unit.status", data{"unit": u.ID, "status": status, "incident": u.Incident, "hospital": hospital})
}
