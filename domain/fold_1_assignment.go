package domain

import "cmp"

type assignment struct {
	history
	made, acknowledged, cancelled *event
	// answer is the route and the head count, which a later acknowledgement may add.
	answer assignmentAcknowledged
	// unit and placed are where it stands in a unit's timeline, with its cancellation, which names no unit.
	unit   *unit
	placed change
}

var _ ending = (*assignment)(nil)

func (a *assignment) terms() *assignmentMade { return a.made.body.(*assignmentMade) }

func (*assignment) phase() phase { return foldOrders }

func (a *assignment) refold(s *State, _ change) {
	if a.cancelled != nil {
		a.unit.events.remove(a.cancelled)
	}
	if a.unit != nil {
		s.disturb(a.unit, a.placed)
	}
	a.made, a.acknowledged, a.cancelled, a.unit = firstWith[*assignmentMade](a.events), nil, nil, nil
	a.answer = (assignmentAcknowledged{})
	if a.made == nil {
		return
	}
	u := s.unit(a.terms().Unit)
	for _, e := range a.events {
		if b, ok := e.body.(*assignmentAcknowledged); ok && (e.vouched || e.author.reportsFor(u.id)) {
			a.acknowledged = cmp.Or(a.acknowledged, e)
			a.answer.Route, a.answer.HeadCount = cmp.Or(b.Route, a.answer.Route), cmp.Or(b.HeadCount, a.answer.HeadCount)
		}
	}
	a.unit, a.placed = u, changeOf(a.made)
	a.cancelled = firstWith[*assignmentCancelled](a.events)
	if a.cancelled != nil {
		u.events.insert(a.cancelled)
		s.disturb(u, changeOf(a.cancelled))
		a.placed.widen(changeOf(a.cancelled))
	}
	s.disturb(u, changeOf(a.made))
}

func (*assignment) items(*State) []Item { return nil }
