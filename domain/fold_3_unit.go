package domain

import (
	"slices"
	"time"
)

// unit is the fold of one unit's timeline, with what it holds now.
type unit struct {
	history
	roster RosterUnit
	// rostered is the record that first listed it.
	rostered *event
	// addedByRecord is a unit that a record added to the roster. Like the plan's standby unit, it starts in reserve.
	addedByRecord, standby bool
	// formerly is the types that it had before, oldest first.
	formerly []formerType
	crew     map[*person]bool

	// steps[i] is the situation after events[i], kept so that a late record refolds only what follows it.
	steps []*step
	// counted is the situation that the tally has for this unit. hospital is the one whose view lists it.
	counted  *situation
	hospital *hospital

	// open is the stays that have not ended, ordered by their starts, and held is those of them that are in view.
	// released is the stays that have ended, ordered by their ends.
	open, held, released []*stay
	// heardByFeed and heardOtherwise are whether a CAD link, and anyone else, has given its status.
	heardByFeed, heardOtherwise bool
	// Only the latest record in each of these counts, so they are kept out of the unit's own timeline.
	positions, confirmations, levelsSeen unitJournal
	// incomingHandoffs is the open handoffs to this unit.
	incomingHandoffs map[*handoff]bool
}

func (*unit) phase() phase { return foldUnits }

// recount updates the level's tally, and the hospitals' lists of units, to the unit's present situation.
func (u *unit) recount(s *State) {
	if u.counted != nil {
		s.tally.countUnit(u.counted, -1)
		u.counted = nil
	}
	now := u.current()
	if u.roster.Type.Transports() && !u.roster.Retired {
		u.counted = now
		s.tally.countUnit(u.counted, 1)
	}
	if u.hospital != nil {
		delete(u.hospital.units, u)
		s.show(u.hospital)
		u.hospital = nil
	}
	if now.hospital != "" && !u.roster.Retired {
		u.hospital = s.hospitalNamed(now.hospital)
		u.hospital.addUnit(u)
		s.show(u.hospital)
	}
}

func (s *State) isStandby(unit string) bool {
	return s.plan.Posting != nil && s.plan.Posting.Standby != nil && s.plan.Posting.Standby.Unit == unit
}

// showUnit shows a unit whose patients or incoming handoffs have changed, and its hospital, whose view lists them too.
func (s *State) showUnit(u *unit) {
	s.show(u)
	if u.hospital != nil {
		s.show(u.hospital)
	}
}

// refold folds the changed part of the timeline, and goes on only until the unit's situation is the same as before. So
// the cost of a late record depends on what it changes, and not on how many records follow it.
func (u *unit) refold(s *State, changed change) {
	if standby := s.isStandby(u.id); standby != u.standby {
		u.standby = standby
		changed = changeSince(time.Time{})
	}
	first, end := u.events.before(changed.from), u.events.through(changed.until)
	if first > 0 && isCutMarker(u.events[first-1]) {
		first-- // Whether a cut marker acts depends on the event after it.
	}
	u.clearSteps(s, first, end)
	next, alike := first, 0
	for ; next < len(u.events) && (next < end || !u.canStopAt(next, alike, changed)); next++ {
		old := u.steps[next]
		u.steps[next] = u.foldEvent(s, next, old)
		alike++
		if old == nil || !old.same(&u.steps[next].situation) {
			alike = 0
		}
	}
	u.recount(s)
	u.showPatients(s, first, next, changed.from.at)
}

// clearSteps undoes the old steps of the changed part of the timeline, and leaves a nil step for each of
// events[first:end].
func (u *unit) clearSteps(s *State, first, end int) {
	oldEnd := len(u.steps) - (len(u.events) - end)
	for _, undone := range u.steps[first:oldEnd] {
		undone.unlink(s, u)
	}
	u.steps = slices.Replace(u.steps, first, oldEnd, make([]*step, end-first)...)
}

// foldEvent folds one event. old is its step as last folded, or nil.
func (u *unit) foldEvent(s *State, i int, old *step) *step {
	e, before := u.events[i], u.after(i)
	st := &step{at: e.at, event: e, situation: *before}
	if b, ok := e.body.(unitUpdater); ok {
		s.transition = transition{state: s, unit: u, index: i, step: st}
		b.updateUnit(&s.transition)
		st.noteMovingOn(before)
	}
	if old == nil || !slices.Equal(old.links, st.links) {
		old.unlink(s, u)
		st.link(s, u)
	}
	if !isCutMarker(e) {
		s.recheck(e)
	}
	return st
}

// noteMovingOn marks a step that left a hospital, or moved on from a call.
func (st *step) noteMovingOn(before *situation) {
	turnedBack := before.status == Transporting && st.status == OnScene
	if (before.present() || before.status == Transporting) && !st.present() && !st.status.carrying() && !turnedBack {
		st.leftHospital = st.event
	}
	anotherCall := st.status.Committed() && (before.incident != "" && st.incident != before.incident ||
		st.incident == "" && before.status.pastArrival() && !st.status.pastArrival())
	freed := !st.status.Committed() && !st.present()
	if st.leftHospital == st.event || before.status.Committed() && (freed || anotherCall) {
		st.movedOn = [2]*event{st.event, before.movedOn[0]}
	}
}

// canStopAt reports whether the steps from i on are still right. alike is how many steps just before i were unchanged
// by this refold.
func (u *unit) canStopAt(i, alike int, changed change) bool {
	if alike == 0 {
		return false
	}
	// A status is compared with those shortly before it, when there is another source that it could echo.
	if u.heardByFeed && u.heardOtherwise && alike < echoSteps && u.steps[i].at.Sub(u.steps[i-alike].at) <= echoWithin {
		return false
	}
	// A change to a patient's stay affects flags until the stay is forgotten.
	return changed.onlyAdded || u.after(i).forgets(changed.until)
}

// showPatients shows the patients whose whereabouts may depend on steps[first:end].
func (u *unit) showPatients(s *State, first, end int, since time.Time) {
	for _, stays := range [][]*stay{u.releasedSince(since), u.openSince(u.after(first))} {
		for _, st := range stays {
			if end == len(u.events) || !u.events[end].precedes(st.first()) {
				st.patient.journeyChanged(s)
			}
		}
	}
}
