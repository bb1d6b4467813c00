package domain

import (
	"slices"
	"sort"
	"time"
)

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

func (at *situation) same(other *situation) bool {
	return at.status == other.status && at.setBy == other.setBy && at.echo == other.echo && at.since.Equal(other.since) &&
		at.ends == other.ends && at.left == other.left &&
		at.incident == other.incident && at.onScene == other.onScene && at.reason == other.reason && at.delay == other.delay &&
		at.hospital == other.hospital && at.arrived.Equal(other.arrived) && at.checked == other.checked && at.joined == other.joined &&
		slices.Equal(at.heading, other.heading) && slices.Equal(at.orders, other.orders)
}

// forgets reports whether the unit has moved on twice since a stay began: from the patient's call, and from the next. That is
// plainly a missing record, so the stay bears on none of the unit's later work.
func (at *situation) forgets(start orderKey) bool {
	return at.ends[1] != nil && start.compare(at.ends[1].key()) < 0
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
