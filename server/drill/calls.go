package drill

import (
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func (d *Drill) openCall(at time.Time, determinant string, needsTransport bool) string {
	d.calls++
	id := fmt.Sprintf("D%05d", d.calls)
	call := data{"incident": id, "determinant": determinant, "location": d.address(), "needs_transport": needsTransport}
	if len(d.scene.stations) > 0 {
		if near := pick(d, d.scene.stations); near.Lat != nil {
			call["area"], call["lat"], call["lon"] = near.ID, *near.Lat+d.random.NormFloat64()/100, *near.Lon+d.random.NormFloat64()/100
		}
	}
	d.queue(dispatcher, at, "incident.opened", call)
	return id
}

func (d *Drill) dispatch(u *unit, call string, at time.Time) {
	id := newID()
	d.queue(dispatcher, at, "assignment.made", data{"assignment": id, "unit": u.ID, "incident": call})
	u.Assignments = append(u.Assignments, domain.AssignmentView{ID: id, Incident: call, At: at})
	if u.Status == domain.Available {
		u.Status, u.Since, u.Incident, u.Hospital = domain.Dispatched, at, call, ""
	}
}

// dispatchPending sends a visitor first, once they have had a moment to breathe.
func (d *Drill) dispatchPending(now time.Time) {
	for len(d.scene.pending) > 0 {
		free := d.scene.simulated(ambulanceThatIs(domain.Available))
		for _, u := range d.scene.units {
			if u.taken() && ambulanceThatIs(domain.Available)(u) && u.Hospital == "" && now.Sub(u.Since) > 30*time.Second {
				free = []*unit{u}
			}
		}
		if len(free) == 0 {
			return
		}
		d.dispatch(pick(d, free), d.scene.pending[0], now)
		d.scene.pending = d.scene.pending[1:]
	}
}
