package domain

import (
	"cmp"
	"slices"
	"time"
)

type handoff struct {
	history
	progress
	// named is every patient that the handoff has named, so that one taken out of it is refolded too.
	named []*patient
}

var _ ending = (*handoff)(nil)

// progress is the fold of a handoff's records.
type progress struct {
	// terms is nil until a request is stored or a side reports the handoff done.
	terms *handoffTerms
	state string
	// turn is the event that brought the state about.
	turn                      *event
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

func (*handoff) phase() phase { return foldOrders }

func (h *handoff) refold(s *State, _ change) {
	h.offer(s, false)
	for _, m := range h.moves {
		s.disturb(s.unit(m.terms.FromUnit), changeOf(m.event))
	}
	h.progress = progress{}
	h.followRequests(s)
	h.findMoves()
	if len(h.moves) > 0 {
		h.terms, h.state, h.turn = &h.moves[0].terms, acceptedState, h.moves[0].event
	}
	h.offer(s, h.open())
	s.recheck(h.events...)
	h.name(s)
	for _, p := range h.named {
		s.disturb(p, change{})
	}
}

// followRequests does not depend on their order: each was judged at its receipt, and their authors' clocks may differ.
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
			h.ending, endState = e, b.endState()
		}
	}
	if h.request == nil {
		return
	}
	h.terms = &h.request.body.(*handoffRequested).handoffTerms
	switch {
	case h.ending != nil:
		h.state, h.turn = endState, h.ending
	case h.approval != nil:
		h.state, h.turn = approvedState, h.approval
	default:
		h.state, h.turn = requestedState, h.request
	}
	if rules := s.PlanAt(h.turn.received).Handoff; rules != nil {
		h.expires = s.timerStart(h.turn).Add(rules.ExpiresAfter)
	}
}

// offer lists or unlists the handoff as one that waits for somebody.
func (h *handoff) offer(s *State, open bool) {
	if h.terms == nil {
		return
	}
	setMember(s.waiting, h, open)
	receiver := s.unit(h.terms.ToUnit)
	if receiver.offers == nil {
		receiver.offers = map[*handoff]bool{}
	}
	setMember(receiver.offers, h, open)
	s.showUnit(receiver)
}

func (h *handoff) name(s *State) {
	var ids []string
	if h.terms != nil {
		ids = h.terms.Patients
	}
	for _, m := range h.moves {
		ids = slices.Concat(ids, m.terms.Patients)
	}
	for _, id := range ids {
		p := lookup(s.patients, id)
		h.named, p.handoffs = appendNew(h.named, p), appendNew(p.handoffs, h)
	}
}

func (s *State) expireHandoffs(now time.Time) {
	var due []string
	for h := range s.waiting {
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
	return h.state == cancelledState && h.turn.kind == KindHandoffExpired
}
