package domain

import (
	"cmp"
	"slices"
	"sort"
	"time"
)

// stay is one unit's custody of one patient.
type stay struct {
	patient    *patient
	unit       *unit
	start, end *event
	// began and ended are copies of those events' times, since an amendment changes an event before its stay is
	// refolded.
	began, ended time.Time
	// move is the handoff that began the stay, if one did.
	move *move
	// proven is whether the custody rests on more than the holder's own records. Only then may the holder read the
	// patient's text.
	proven bool
}

func (u *unit) addStay(st *stay) {
	if st.end == nil {
		u.open = withStay(u.open, st)
		return
	}
	i := sort.Search(len(u.released), func(i int) bool { return u.released[i].ended.After(st.ended) })
	u.released = slices.Insert(u.released, i, st)
}

func withStay(stays []*stay, st *stay) []*stay {
	i, _ := slices.BinarySearchFunc(stays, st, compareStays)
	return slices.Insert(stays, i, st)
}

// withoutStay looks from the end, since the latest stays change most.
func withoutStay(stays []*stay, st *stay) []*stay {
	for i, other := range slices.Backward(stays) {
		if other == st {
			return slices.Delete(stays, i, i+1)
		}
	}
	return stays
}

func compareStays(a, b *stay) int {
	return cmp.Or(a.began.Compare(b.began), cmp.Compare(a.patient.id, b.patient.id))
}

func (u *unit) removeStay(st *stay) {
	if st.end == nil {
		u.open = withoutStay(u.open, st)
		u.held = withoutStay(u.held, st)
	} else {
		u.released = withoutStay(u.released, st)
	}
}

// staysSince is the stays that had not ended before an instant.
func (u *unit) staysSince(at time.Time) []*stay { return slices.Concat(u.releasedSince(at), u.open) }

func (u *unit) releasedSince(at time.Time) []*stay {
	if n := len(u.released); n == 0 || u.released[n-1].ended.Before(at) {
		return nil
	}
	return u.released[sort.Search(len(u.released), func(i int) bool { return !u.released[i].ended.Before(at) }):]
}

// openSince is the open stays, less most of those that a situation has forgotten.
func (u *unit) openSince(at *situation) []*stay {
	if at.movedOn[1] == nil {
		return u.open
	}
	return u.open[sort.Search(len(u.open), func(i int) bool { return !u.open[i].began.Before(at.movedOn[1].at) }):]
}

// holdingAfter is how many patients the unit held once an event had happened.
func (u *unit) holdingAfter(e *event) int { return u.countAfter(e, func(*stay) bool { return true }) }

// countAfter is holdingAfter for the stays that match.
func (u *unit) countAfter(e *event, match func(*stay) bool) (n int) {
	before := u.after(u.indexOf(e))
	for _, stays := range [][]*stay{u.releasedSince(e.at), u.openSince(before)} {
		for _, st := range stays {
			if st.spans(e) && !before.forgets(st.start.key()) && match(st) {
				n++
			}
		}
	}
	return n
}

func (st *stay) spans(e *event) bool {
	return !e.precedes(st.start) && (st.end == nil || e.precedes(st.end))
}

// lastsPast reports whether the unit had the patient once an event had happened.
func (st *stay) lastsPast(e *event) bool {
	return st.spans(e) && !st.unit.after(st.unit.indexOf(e)).forgets(st.start.key())
}

// firstStep is the index of the first step since the stay began that matches, or len(steps). Once one step matches, all
// later ones must.
func (st *stay) firstStep(is func(*situation) bool) int {
	steps, first := st.unit.steps, st.unit.indexOf(st.start)
	return first + sort.Search(len(steps)-first, func(i int) bool { return is(&steps[first+i].situation) })
}

// movedOn is the event with which the unit first left the patient's call behind, or nil.
func (st *stay) movedOn() *event {
	since := func(at *situation) bool { return at.movedOn[0] != nil && st.start.precedes(at.movedOn[0]) }
	if !since(st.unit.current()) {
		return nil
	}
	return st.unit.steps[st.firstStep(since)].event
}

// overCapacity returns a breach if a unit held too many patients just after an event.
func (s *State) overCapacity(u *unit, e *event) *Problem {
	rules := s.PlanAt(e.at).Handoff
	if rules == nil {
		return nil
	}
	if held, limit := u.holdingAfter(e), rules.CapacityOf(string(u.typeAt(e.at))); held > limit {
		return problem(OverCapacity, "%s then held %s. The limit is %d.", u.id, count(held, "patient"), limit)
	}
	return nil
}

// load is the patients that count against a unit's limit: those it holds, and those approved for it.
func (s *State) load(u *unit) []string {
	var patients []string
	for _, st := range u.held {
		patients = append(patients, st.patient.id)
	}
	for h := range u.incomingHandoffs {
		for _, id := range h.terms.Patients {
			if h.state == approvedState && s.holds(h.terms.FromUnit, id) {
				patients = appendNew(patients, id)
			}
		}
	}
	return patients
}

func (s *State) holds(unit, patient string) bool {
	p := s.patients[patient]
	return p != nil && p.currentStay() != nil && p.currentStay().unit.id == unit
}
