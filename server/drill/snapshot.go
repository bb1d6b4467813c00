package drill

import (
	"slices"

	"github.com/surgeline/surgeline/domain"
)

// snapshot is the county as the simulator last saw it, with its own unsent records laid over.
type snapshot struct {
	units []*unit
	// pending is the routine calls with no ambulance, oldest first.
	pending   []string
	handoffs  []*domain.HandoffView
	bays      []*domain.BayView
	hospitals []domain.RosterHospital
	stations  []domain.RosterStation
	tasks     []*domain.TaskView
	level     domain.LevelView
}

type unit struct {
	*domain.UnitView
	held []*domain.PatientView
}

// taken reports whether a person is signed on, in which case the unit is not simulated.
func (u *unit) taken() bool { return len(u.Crew) > 0 }

func (d *Drill) refresh() error {
	return d.Log.View(func(s *domain.State) error {
		listed := s.Roster()
		d.snapshot = snapshot{
			pending: routineCalls(s), handoffs: s.OpenHandoffs(), hospitals: listed.Hospitals,
			stations: listed.Stations, tasks: s.Tasks(), level: s.LevelView(),
		}
		for _, entry := range listed.Units {
			u := &unit{UnitView: s.Unit(entry.ID)}
			for _, id := range u.Patients {
				u.held = append(u.held, s.Patient(id))
			}
			d.snapshot.units = append(d.snapshot.units, u)
		}
		for _, h := range listed.Hospitals {
			d.snapshot.bays = append(d.snapshot.bays, s.Bay(h.ID))
		}
		return nil
	})
}

// routineCalls leaves out what only a person does: holding a call, and judging a transfer.
func routineCalls(s *domain.State) []string {
	return slices.DeleteFunc(s.PendingIncidents(), func(id string) bool {
		call := s.Incident(id)
		return call.HeldAt != nil || call.Transfer != nil
	})
}

func (s *snapshot) unit(id string) *unit {
	if i := slices.IndexFunc(s.units, func(u *unit) bool { return u.ID == id }); i >= 0 {
		return s.units[i]
	}
	return &unit{UnitView: &domain.UnitView{ID: id}} // An admin has retired it.
}

// simulated is the units that nobody has taken, and that match.
func (s *snapshot) simulated(match func(*unit) bool) []*unit {
	var found []*unit
	for _, u := range s.units {
		if !u.taken() && match(u) {
			found = append(found, u)
		}
	}
	return found
}

func ambulanceThatIs(statuses ...domain.Status) func(*unit) bool {
	return func(u *unit) bool { return u.Type.Transports() && slices.Contains(statuses, u.Status) }
}

// fleet counts the transport units in service, and those committed.
func (s *snapshot) fleet() (all, committed int) {
	for _, u := range s.units {
		if u.Type.Transports() && (u.Status == domain.Available || u.Status.Committed()) {
			all++
			if u.Status.Committed() {
				committed++
			}
		}
	}
	return all, committed
}

func (s *snapshot) inHandoff(u *unit) bool {
	return slices.ContainsFunc(s.handoffs, func(h *domain.HandoffView) bool {
		return h.FromUnit == u.ID || h.ToUnit == u.ID
	})
}
