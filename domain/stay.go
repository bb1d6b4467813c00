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
	// began and ended copy those events' times, which an amendment changes before the stay is replaced.
	began, ended time.Time
	// move is the handoff that began the stay, if one did.
	move *move
	// proven is whether the custody rests on more than the holder's own word, and so opens the patient's text.
	proven bool
}

func (u *unit) addStay(st *stay) {
	if st.end == nil {
		u.held = append(u.held, st)
		slices.SortFunc(u.held, compareStays)
		return
	}
	i := sort.Search(len(u.released), func(i int) bool { return u.released[i].ended.After(st.ended) })
	u.released = slices.Insert(u.released, i, st)
}

func compareStays(a, b *stay) int {
	return cmp.Or(a.began.Compare(b.began), cmp.Compare(a.patient.id, b.patient.id))
}

func (u *unit) removeStay(st *stay) {
	list := &u.released
	if st.end == nil {
		list = &u.held
	}
	for i, other := range slices.Backward(*list) {
		if other == st {
			*list = slices.Delete(*list, i, i+1)
			return
		}
	}
}

// staysSince is the stays that had not ended before an instant.
func (u *unit) staysSince(at time.Time) []*stay { return slices.Concat(u.releasedSince(at), u.held) }

func (u *unit) releasedSince(at time.Time) []*stay {
	if n := len(u.released); n == 0 || u.released[n-1].ended.Before(at) {
		return nil
	}
	return u.released[sort.Search(len(u.released), func(i int) bool { return !u.released[i].ended.Before(at) }):]
}

// holdingAfter is how many patients the unit held once an event had happened.
func (u *unit) holdingAfter(e *event) int {
	n := 0
	for _, stays := range [][]*stay{u.releasedSince(e.at), u.held} {
		for _, st := range stays {
			if st.lastsPast(e) {
				n++
			}
		}
	}
	return n
}

// lastsPast reports whether the unit had the patient once an event had happened.
func (st *stay) lastsPast(e *event) bool {
	u := st.unit
	return !e.precedes(st.start) && (st.end == nil || e.precedes(st.end)) && !u.forgot(u.indexOf(st.start), u.indexOf(e))
}

// forgottenAfter is how many calls a unit can end with a patient on its books before that is plainly a
// missing record. The patient stays on the boards, but flags no more of the unit's work.
const forgottenAfter = 10

// forgot reports whether a stay that began with one of the unit's events no longer bears on another.
func (u *unit) forgot(start, i int) bool {
	return i-start >= forgottenAfter && u.steps[i-1].clears-u.steps[start].clears >= forgottenAfter
}

// overCapacity is the breach of a unit that held too many once an event had happened.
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
	for h := range u.offers {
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
	return p != nil && p.holding() != nil && p.holding().unit.id == unit
}
