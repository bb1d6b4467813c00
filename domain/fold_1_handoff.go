package domain

import (
	"cmp"
	"slices"
	"time"
)

// handoff is the fold of the records about one handoff, from its request to its acceptance.
type handoff struct {
	history
	handoffProgress
	// named is every patient that the handoff has named, so that one taken out of it is refolded too.
	named []*patient
}

var _ archivable = (*handoff)(nil)

// handoffProgress is the fold of a handoff's records.
type handoffProgress struct {
	// terms is nil until a request is stored or a side reports the handoff done.
	terms *handoffTerms
	state string
	// changedBy is the event that set state.
	changedBy                 *event
	request, approval, ending *event
	moves                     []*move
	expires                   time.Time
}

const (
	requestedState = "requested"
	approvedState  = "approved"
	deniedState    = "denied"
	acceptedState  = "accepted"
	declinedState  = "declined"
	cancelledState = "cancelled"
)

func (h *handoff) open() bool { return h.state == requestedState || h.state == approvedState }

func (*handoff) phase() phase { return foldAssignments }

func (h *handoff) refold(s *State, _ change) {
	h.setWaiting(s, false)
	for _, m := range h.moves {
		s.markDirty(s.unit(m.terms.FromUnit), changeOf(m.event))
	}
	h.handoffProgress = handoffProgress{}
	h.followRequests(s)
	h.findMoves()
	if len(h.moves) > 0 {
		h.terms = &h.moves[0].terms
		h.state = acceptedState
		h.changedBy = h.moves[0].event
	}
	h.setWaiting(s, h.open())
	s.recheck(h.events...)
	h.linkPatients(s)
	for _, p := range h.named {
		s.markDirty(p, change{})
	}
}

// followRequests folds the request and its answers. Their order does not matter, since each was judged at its receipt
// and their authors' clocks may differ.
func (h *handoff) followRequests(s *State) {
	endState := ""
	for _, e := range h.events {
		if _, ok := e.body.(*handoffRequested); ok && e.verdict.Result == Stored {
			h.request = cmp.Or(h.request, e)
		}
		if b, ok := e.body.(*handoffDecided); ok && *b.Approved {
			h.approval = cmp.Or(h.approval, e)
		}
		if b, ok := e.body.(handoffEnder); ok && b.endState() != "" && h.ending == nil {
			h.ending = e
			endState = b.endState()
		}
	}
	if h.request == nil {
		return
	}
	h.terms = &h.request.body.(*handoffRequested).handoffTerms
	switch {
	case h.ending != nil:
		h.state = endState
		h.changedBy = h.ending
	case h.approval != nil:
		h.state = approvedState
		h.changedBy = h.approval
	default:
		h.state = requestedState
		h.changedBy = h.request
	}
	if rules := s.PlanAt(h.changedBy.received).Handoff; rules != nil {
		h.expires = s.timerStart(h.changedBy).Add(rules.ExpiresAfter)
	}
}

// setWaiting adds the handoff to the open ones, of the state and of its receiver, or removes it.
func (h *handoff) setWaiting(s *State, open bool) {
	if h.terms == nil {
		return
	}
	setMember(s.openHandoffs, h, open)
	receiver := s.unit(h.terms.ToUnit)
	if receiver.incomingHandoffs == nil {
		receiver.incomingHandoffs = map[*handoff]bool{}
	}
	setMember(receiver.incomingHandoffs, h, open)
	s.showUnit(receiver)
}

func (h *handoff) linkPatients(s *State) {
	var ids []string
	if h.terms != nil {
		ids = h.terms.Patients
	}
	for _, m := range h.moves {
		ids = slices.Concat(ids, m.terms.Patients)
	}
	for _, id := range ids {
		p := lookup(s.patients, id)
		h.named = appendNew(h.named, p)
		p.handoffs = appendNew(p.handoffs, h)
	}
}

func (s *State) expireHandoffs(now time.Time) {
	var due []string
	for h := range s.openHandoffs {
		if !h.expires.After(now) {
			due = append(due, h.id)
		}
	}
	slices.Sort(due)
	for _, id := range due {
		s.write(KindHandoffExpired, now, Server, &handoffExpired{aboutHandoff{id}})
	}
}

func (h *handoff) expired() bool {
	return h.state == cancelledState && h.changedBy.kind == KindHandoffExpired
}
