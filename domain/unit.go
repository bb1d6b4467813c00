package domain

import (
	"sort"
	"time"
)

type unit struct {
	history
	listed RosterUnit
	// rostered is the record that first listed it.
	rostered *event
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

	// open is the stays not yet ended, in the order of their starts, and held those of them that are in view.
	// released is the rest, in the order of their ends.
	open, held, released []*stay
	// heardByFeed and heardOtherwise are whether a CAD link, and anyone else, has given its status.
	heardByFeed, heardOtherwise bool
	// The last record of each of these stands by itself, so none is in the unit's own timeline.
	positions, confirmations, levelsSeen unitNotes
	// offers is the open handoffs to this unit.
	offers map[*handoff]bool
}

type step struct {
	at time.Time
	situation
	event *event
	// links is what this step told incidents.
	links []stepLink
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
	// ends is the last two events with which it moved on from a call or a hospital, the latest first.
	ends [2]*event
	// left is the last with which it left a hospital or stopped transporting.
	left *event
	// echo is the other source's report of the same status.
	echo *event
	// The last record of each of these kinds that still stands.
	checked, joined *event
	// heading is the incidents that count on this unit, and that it has not reached.
	heading []string
	// orders is the open assignments, oldest first.
	orders []*assignment
}

func (at *situation) present() bool { return !at.arrived.IsZero() }

func (at *situation) presentAt(hospital string) bool { return at.present() && at.hospital == hospital }

func (*unit) phase() phase { return foldUnits }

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
		u.bay = s.hospitalNamed(now.hospital)
		u.bay.admit(u)
		s.show(u.bay)
	}
}

func (u *unit) current() *situation { return u.after(len(u.steps)) }

// after is the situation once n events have happened.
func (u *unit) after(n int) *situation {
	if n == 0 && (u.extra || u.standby) {
		return &situation{status: OutOfService, reason: "reserve", since: u.rostered.instant()}
	} else if n == 0 {
		return &situation{status: Available, since: u.rostered.instant()}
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

// showUnit is for a change to what a unit holds or is offered, which its hospital shows too.
func (s *State) showUnit(u *unit) {
	s.show(u)
	if u.bay != nil {
		s.show(u.bay)
	}
}

// unitNotes is a unit's records of one kind.
type unitNotes struct {
	journal
	unit *unit
}

func (n *unitNotes) refold(s *State, _ change) { s.show(n.unit) }

func (n *unitNotes) of(u *unit) []subject {
	n.unit = u
	return []subject{n}
}
