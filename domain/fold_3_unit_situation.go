package domain

import (
	"slices"
	"sort"
	"time"
)

// step is a unit's situation just after one event.
type step struct {
	at time.Time
	situation
	event *event
	// links is the changes that this step made to the unit's part in calls.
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
	// movedOn is the last two events with which it moved on from a call or a hospital, the latest first.
	movedOn [2]*event
	// leftHospital is the last event with which it left a hospital or stopped transporting.
	leftHospital *event
	// echo is the other source's report of the same status.
	echo *event
	// checked is the unitChecked record that still applies, if any, and joined is the unitJoined one.
	checked, joined *event
	// heading is the incidents that count on this unit, and that it has not reached.
	heading []string
	// assignments is the open assignments, oldest first.
	assignments []*assignment
}

func (at *situation) present() bool { return !at.arrived.IsZero() }

func (at *situation) presentAt(hospital string) bool { return at.present() && at.hospital == hospital }

func (at *situation) same(other *situation) bool {
	return at.status == other.status && at.reason == other.reason &&
		at.since.Equal(other.since) && at.setBy == other.setBy && at.echo == other.echo &&
		at.movedOn == other.movedOn && at.leftHospital == other.leftHospital &&
		at.incident == other.incident && at.onScene == other.onScene &&
		at.hospital == other.hospital && at.arrived.Equal(other.arrived) && at.delay == other.delay &&
		at.checked == other.checked && at.joined == other.joined &&
		slices.Equal(at.heading, other.heading) && slices.Equal(at.assignments, other.assignments)
}

// forgets reports whether the unit has moved on twice since a stay began: from the patient's call, and from the next.
// The transfer of care must then have gone unrecorded, so the stay no longer affects the unit's load or flags.
func (at *situation) forgets(start orderKey) bool {
	return at.movedOn[1] != nil && start.compare(at.movedOn[1].key()) < 0
}

func (u *unit) current() *situation { return u.after(len(u.steps)) }

// after is the situation once n events have happened.
func (u *unit) after(n int) *situation {
	switch {
	case n > 0:
		return &u.steps[n-1].situation
	case u.addedByRecord || u.standby:
		return &situation{status: OutOfService, reason: "reserve", since: u.rostered.instant()}
	}
	return &situation{status: Available, since: u.rostered.instant()}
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
