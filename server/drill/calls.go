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
	if len(d.snapshot.stations) > 0 {
		if near := pick(d, d.snapshot.stations); near.Lat != nil {
			call["area"] = near.ID
			call["lat"] = *near.Lat + d.random.NormFloat64()/100
			call["lon"] = *near.Lon + d.random.NormFloat64()/100
		}
	}
	d.queue(dispatcher, at, domain.KindIncidentOpened, call)
	return id
}

func (d *Drill) dispatch(u *unit, call string, at time.Time) {
	id := newID()
	d.queue(dispatcher, at, domain.KindAssignmentMade, data{"assignment": id, "unit": u.ID, "incident": call})
	u.Assignments = append(u.Assignments, domain.AssignmentView{ID: id, Incident: call, At: at})
	if u.Status == domain.Available {
		u.Status, u.Since = domain.Dispatched, at
		u.Incident, u.Hospital = call, ""
	}
}

// dispatchPending sends units to the pending calls. It prefers a visitor's unit that has been free for 30 seconds.
func (d *Drill) dispatchPending(now time.Time) {
	for len(d.snapshot.pending) > 0 {
		free := d.snapshot.simulated(ambulanceThatIs(domain.Available))
		for _, u := range d.snapshot.units {
			rested := u.Hospital == "" && now.Sub(u.Since) > 30*time.Second
			if u.taken() && ambulanceThatIs(domain.Available)(u) && rested {
				free = []*unit{u}
			}
		}
		if len(free) == 0 {
			return
		}
		d.dispatch(pick(d, free), d.snapshot.pending[0], now)
		d.snapshot.pending = d.snapshot.pending[1:]
	}
}
