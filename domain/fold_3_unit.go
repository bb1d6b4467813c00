package domain

import (
	"slices"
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

// refold steps through the changed part of the timeline, and on until the unit stands as it stood before. So a late
// record costs what it changes, however many records follow it.
func (u *unit) refold(s *State, changed change) {
	if standby := s.isStandby(u.id); standby != u.standby {
		u.standby, changed = standby, changeSince(time.Time{})
	}
	first, past := u.events.before(changed.from), u.events.through(changed.until)
	if first > 0 && isSeam(u.events[first-1]) {
		first-- // Whether a seam acts depends on the event after it.
	}
	u.makeRoom(s, first, past)
	next, alike := first, 0
	for ; next < len(u.events) && (next < past || !u.settledAt(next, alike, changed)); next++ {
		old := u.steps[next]
		u.steps[next] = u.walkThrough(s, next, old)
		alike++
		if old == nil || !old.same(&u.steps[next].situation) {
			alike = 0
		}
	}
	u.recount(s)
	u.showPatients(s, first, next, changed.from.at)
}

// makeRoom undoes the steps that lay where events[first:past] now are, and leaves their places empty.
func (u *unit) makeRoom(s *State, first, past int) {
	oldPast := len(u.steps) - (len(u.events) - past)
	for _, undone := range u.steps[first:oldPast] {
		undone.unlink(s, u)
	}
	u.steps = slices.Replace(u.steps, first, oldPast, make([]*step, past-first)...)
}

// walkThrough folds one event. Old is its step as last folded, or nil.
func (u *unit) walkThrough(s *State, i int, old *step) *step {
	e, before := u.events[i], u.after(i)
	st := &step{at: e.at, event: e, situation: *before}
	if b, ok := e.body.(unitUpdater); ok {
		s.walk = walk{state: s, unit: u, index: i, step: st}
		b.updateUnit(&s.walk)
		st.noteEnds(before)
	}
	if old == nil || !slices.Equal(old.links, st.links) {
		old.unlink(s, u)
		st.link(s, u)
	}
	if !isSeam(e) {
		s.recheck(e)
	}
	return st
}

// noteEnds marks a step that left a hospital, or moved on from a call.
func (st *step) noteEnds(before *situation) {
	turnedBack := before.status == Transporting && st.status == OnScene
	if (before.present() || before.status == Transporting) && !st.present() && !st.status.carrying() && !turnedBack {
		st.left = st.event
	}
	anotherCall := st.status.Committed() && (before.incident != "" && st.incident != before.incident ||
		st.incident == "" && before.status.pastArrival() && !st.status.pastArrival())
	freed := !st.status.Committed() && !st.present()
	if st.left == st.event || before.status.Committed() && (freed || anotherCall) {
		st.ends = [2]*event{st.event, before.ends[0]}
	}
}

// settledAt reports whether the steps from i on are still right, given how many before it came out as they were.
func (u *unit) settledAt(i, alike int, changed change) bool {
	if alike == 0 {
		return false
	}
	// A status is compared with those shortly before it, when there is another source that it could echo.
	if u.heardByFeed && u.heardOtherwise && alike < echoSteps && u.steps[i].at.Sub(u.steps[i-alike].at) <= echoWithin {
		return false
	}
	// A change to a patient's stay bears on flags until the stay is forgotten.
	return changed.onlyAdded || u.after(i).forgets(changed.until)
}

// showPatients shows those whose journeys may pass through steps[first:past].
func (u *unit) showPatients(s *State, first, past int, since time.Time) {
	for _, stays := range [][]*stay{u.releasedSince(since), u.openSince(u.after(first))} {
		for _, st := range stays {
			if past == len(u.events) || !u.events[past].precedes(st.first()) {
				st.patient.journeyChanged(s)
			}
		}
	}
}
