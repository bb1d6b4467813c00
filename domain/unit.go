package domain

import (
	"sort"
	"time"
)

type unit struct {
	history
	listed   RosterUnit
	rostered time.Time
	// extra is a unit that a record added to the roster. Like the plan's standby unit, it starts in reserve.
	extra, standby bool
	// formerly is the types that it had before, oldest first.
	formerly []formerType
	crew     map[*person]bool

	// steps[i] is the situation after events[i], kept so that a late record refolds only what follows it.
	steps []*step
	// counted is what the tally has for this unit, and bay the hospital that lists it.
	counted *situation
	bay     *hospital

	// held is the stays not yet ended; released is the rest, in the order of their ends.
	held, released []*stay
	// offers is the open handoffs to this unit.
	offers map[*handoff]bool
}

type step struct {
	at time.Time
	situation
	// linked is the incidents that this step told something.
	linked []*incident
}

// situation is where a unit stands at one moment. Once its step is folded it is never changed.
type situation struct {
	status Status
	since  time.Time
	// setBy is the event that set the status.
	setBy    *event
	reason   string
	incident string
	// onScene is whether the unit has reached its incident.
	onScene bool
	// hospital is where the unit is, or is taking a patient.
	hospital string
	// arrived is zero unless the unit is at the hospital.
	arrived time.Time
	delay   string
	// clears counts the calls that it has ended, from no fixed start.
	clears int
	// echo is the other source's report of the same status.
	echo *event
	// The last record of each of these kinds that still stands.
	levelSeen, located, checked, confirmed, joined *event
	// heading is the incidents that count on this unit, and that it has not reached.
	heading []string
	// orders is the open assignments, oldest first.
	orders []*assignment
}

func (at *situation) present() bool { return !at.arrived.IsZero() }

func (at *situation) presentAt(hospital string) bool { return at.present() && at.hospital == hospital }

// stepper is a body that changes its unit's situation.
type stepper interface {
	step(w *walk)
}

func (*unit) phase() phase { return foldUnits }

func (u *unit) refold(s *State, since time.Time) {
	if standby := s.isStandby(u.id); standby != u.standby {
		u.standby, since = standby, time.Time{}
	}
	kept := u.stepsBefore(since)
	for _, undone := range u.steps[kept:] {
		for _, call := range undone.linked {
			call.unlink(u, since)
			s.disturb(call, since)
		}
	}
	u.steps = u.steps[:kept]
	for _, e := range u.events[kept:] {
		s.walk = walk{state: s, unit: u, event: e, step: &step{at: e.at, situation: *u.current()}}
		if b, ok := e.body.(stepper); ok {
			b.step(&s.walk)
		}
		u.steps = append(u.steps, s.walk.step)
		s.recheck(e)
	}
	u.recount(s)
	for _, stays := range [][]*stay{u.releasedSince(since), u.held} {
		for _, st := range stays {
			s.show(st.patient)
		}
	}
}

func (u *unit) recount(s *State) {
	if u.counted != nil {
		s.tally.countUnit(u.counted, -1)
		u.counted = nil
	}
	now := u.current()
	if u.listed.Type.Transports() && !u.listed.Retired {
		u.counted = now
		s.tally.countUnit(u.counted, 1)
	}
	if u.bay != nil {
		delete(u.bay.units, u)
		s.show(u.bay)
		u.bay = nil
	}
	if now.hospital != "" && !u.listed.Retired {
		u.bay = lookup(s.hospitals, now.hospital)
		u.bay.admit(u)
		s.show(u.bay)
	}
}

func (u *unit) current() *situation { return u.after(len(u.steps)) }

// after is the situation once n events have happened.
func (u *unit) after(n int) *situation {
	if n == 0 && (u.extra || u.standby) {
		return &situation{status: OutOfService, reason: "reserve", since: u.rostered}
	} else if n == 0 {
		return &situation{status: Available, since: u.rostered}
	}
	return &u.steps[n-1].situation
}

// before is the situation just before an instant, as last folded.
func (u *unit) before(at time.Time) *situation { return u.after(u.stepsBefore(at)) }

func (u *unit) stepsBefore(at time.Time) int {
	if n := len(u.steps); n == 0 || u.steps[n-1].at.Before(at) {
		return n
	}
	return sort.Search(len(u.steps), func(i int) bool { return !u.steps[i].at.Before(at) })
}

// indexOf is where an event stands in the unit's timeline, or would.
func (u *unit) indexOf(e *event) int {
	i, _ := u.events.find(e)
	return i
}

// around is the situation just before and just after an event, which need not be the unit's own.
func (u *unit) around(e *event) (before, after *situation) {
	i, own := u.events.find(e)
	if own {
		return u.after(i), u.after(i + 1)
	}
	return u.after(i), u.after(i)
}

func (s *State) isStandby(unit string) bool {
	return s.plan.Posting != nil && s.plan.Posting.Standby != nil && s.plan.Posting.Standby.Unit == unit
}
