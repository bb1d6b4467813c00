package domain

import "cmp"

// assignment is the fold of the records about one assignment.
type assignment struct {
	history
	made, acknowledged, cancelled *event
	// answer is the route and the head count, which a later acknowledgement may add.
	answer assignmentAcknowledged
	// unit is the unit whose timeline holds the assignment, and placed is where. A cancellation names no unit, so
	// refold puts it in that timeline too.
	unit   *unit
	placed change
}

var _ archivable = (*assignment)(nil)

func (a *assignment) terms() *assignmentMade { return a.made.body.(*assignmentMade) }

func (*assignment) phase() phase { return foldAssignments }

func (a *assignment) refold(s *State, _ change) {
	if a.cancelled != nil {
		a.unit.events.remove(a.cancelled)
	}
	if a.unit != nil {
		s.markDirty(a.unit, a.placed)
	}
	a.made = firstWith[*assignmentMade](a.events)
	a.acknowledged = nil
	a.cancelled = nil
	a.unit = nil
	a.answer = assignmentAcknowledged{}
	if a.made == nil {
		return
	}
	u := s.unit(a.terms().Unit)
	for _, e := range a.events {
		if b, ok := e.body.(*assignmentAcknowledged); ok && (e.vouched || e.author.reportsFor(u.id)) {
			a.acknowledged = cmp.Or(a.acknowledged, e)
			a.answer.Route = cmp.Or(b.Route, a.answer.Route)
			a.answer.HeadCount = cmp.Or(b.HeadCount, a.answer.HeadCount)
		}
	}
	a.unit = u
	a.placed = changeOf(a.made)
	a.cancelled = firstWith[*assignmentCancelled](a.events)
	if a.cancelled != nil {
		u.events.insert(a.cancelled)
		s.markDirty(u, changeOf(a.cancelled))
		a.placed.widen(changeOf(a.cancelled))
	}
	s.markDirty(u, changeOf(a.made))
}

func (*assignment) items(*State) []Item { return nil }
