package drill

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

type persona struct {
	ID          string `json:"id"`
	Label       string `json:"label"`
	Description string `json:"description"`

	// name is what its accounts are called, before their number.
	name string
	role domain.Role
	// pickUnit chooses a unit for a crew, and gives it something to do.
	pickUnit func(d *Drill, now time.Time) *unit
}

var personas = []persona{
	{
		"crew", "Crew", "Take a call from dispatch to the hospital, and hand your patient on.",
		"Crew", domain.Crew, (*Drill).pickCrewUnit,
	},
	{
		"second_crew", "Second crew", "Wait at the busiest hospital with one patient, and take another.",
		"Crew", domain.Crew, (*Drill).pickWaitingUnit,
	},
	{
		"first_responder", "First responder", "You are with a patient when a worse call comes in.",
		"First responder", domain.Crew, (*Drill).pickResponderUnit,
	},
	{"chief", "Battalion chief", "Get the units out of a crowded hospital bay.", "Battalion chief", domain.Chief, nil},
	{
		"officer", "Duty officer", "Watch the level, approve handoffs and assign units.",
		"Duty officer", domain.Officer, nil,
	},
	{
		"hospital", "Hospital", "See who is coming and waiting, and confirm transfer of care.",
		"Charge nurse", domain.Hospital, nil,
	},
	{
		"dispatcher", "Dispatcher", "Take calls, hold or send them on the plan's advice, and post units.",
		"Dispatcher", domain.Dispatcher, nil,
	},
	{"admin", "Admin", "Look after the plan, the units, the people and their phones.", "Admin", domain.Admin, nil},
}

// Enter makes a new person, and signs a crew on to a unit.
func (d *Drill) Enter(ctx context.Context, id string) (visitor account.Account, err error) {
	i := slices.IndexFunc(personas, func(p persona) bool { return p.ID == id })
	if i < 0 {
		return visitor, account.Invalid("There is no such part in this drill.")
	}
	p := personas[i]
	err = d.act(ctx, func(now time.Time) error {
		d.visitors[p.name]++
		visitor = account.Account{
			User: fmt.Sprint(p.name, " ", d.visitors[p.name]), Role: p.role, Hospital: d.busiestHospital(),
		}
		if d.isSimulation() {
			d.leaveWorkFor(p.role, now)
		}
		visitor, err = d.Accounts.Create(ctx, visitor, account.Password{})
		if err != nil || p.pickUnit == nil {
			return err
		}
		u := p.pickUnit(d, now)
		if u == nil {
			return account.Invalid("Every unit of that kind has been taken. Choose another part, " +
				"or start the demo again.")
		}
		d.queue(visitor.Author(), now, domain.KindCrewSignedOn, data{"unit": u.ID})
		return nil
	})
	return visitor, err
}

// leaveWorkFor gives a visitor who has no unit something to do at once.
func (d *Drill) leaveWorkFor(role domain.Role, now time.Time) {
	switch role {
	case domain.Dispatcher:
		for _, determinant := range []string{"26-A-1", "10-C-2", "17-A-2"} {
			d.openCall(now, determinant, true)
		}
		d.deskLeftUntil = now.Add(time.Minute)
	case domain.Officer:
		d.handOffByRadio(now)
	}
}

func (d *Drill) busiestHospital() (busiest string) {
	most := -1
	for _, h := range d.snapshot.hospitals {
		here := func(u *unit) bool { return u.Status == domain.AtHospital && u.Hospital == h.ID }
		if n := len(d.snapshot.simulated(here)); n > most {
			busiest, most = h.ID, n
		}
	}
	return busiest
}

// firstOf tries the tests in order, and returns the first simulated unit that passes one.
func (d *Drill) firstOf(tests ...func(*unit) bool) *unit {
	for _, test := range tests {
		found := d.snapshot.simulated(func(u *unit) bool { return test(u) && !d.snapshot.inHandoff(u) })
		if len(found) > 0 {
			return found[0]
		}
	}
	return nil
}

func anyAmbulance(u *unit) bool { return u.Type.Transports() }

// isSimulation reports whether the drill may add calls that change the figures. A real night's must stay as they were.
func (d *Drill) isSimulation() bool {
	_, ok := d.script.(*simulation)
	return ok
}

func (d *Drill) pickCrewUnit(now time.Time) *unit {
	if u := d.firstOf(ambulanceThatIs(domain.Available)); u != nil && d.isSimulation() {
		d.dispatch(u, d.openCall(now, "17-A-2", true), now)
		return u
	}
	return d.firstOf(ambulanceThatIs(domain.Dispatched), ambulanceThatIs(domain.EnRoute),
		ambulanceThatIs(domain.OnScene), anyAmbulance)
}

func (d *Drill) pickWaitingUnit(now time.Time) *unit {
	busiest, waiting := d.busiestHospital(), ambulanceThatIs(domain.AtHospital)
	here := func(u *unit) bool { return waiting(u) && u.Hospital == busiest }
	withOneBLS := func(u *unit) bool { return here(u) && len(u.held) == 1 && u.held[0].Care == domain.CareBLS }
	u := d.firstOf(withOneBLS, here, waiting, anyAmbulance)
	if u != nil && u.Status == domain.AtHospital {
		if len(u.held) == 0 {
			d.load(u, now, false)
		}
		d.completeForms(u, now)
	}
	return u
}

func (d *Drill) pickResponderUnit(now time.Time) *unit {
	u := d.firstOf(func(u *unit) bool {
		return (u.Type == domain.Engine || u.Type == domain.ParamedicEngine) && u.Status == domain.Available
	})
	if u == nil {
		return nil
	}
	began := now.Add(-9 * time.Minute)
	d.dispatch(u, d.openCall(began, "30-A-2", d.isSimulation()), began)
	d.queue(crewOf(u.ID), began, domain.KindAssignmentAcknowledged, data{
		"assignment": u.Assignments[len(u.Assignments)-1].ID, "head_count": 4,
	})
	d.report(u, now.Add(-4*time.Minute), domain.OnScene, "")
	d.dispatch(u, d.openCall(now, "9-E-1", d.isSimulation()), now)
	return u
}
