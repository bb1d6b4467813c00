package domain

import (
	"fmt"

	"github.com/google/uuid"
)

func (s *State) apply(e *event) {
	s.seq, s.applying = e.seq, true
	if e.author.Role == Feed && e.received.After(s.feedHeard) {
		s.feedHeard = e.received
	}
	// It may have the id of one that is shelved. Only a record in review can have that of one that is not in review.
	if e.verdict.Result == Review {
		s.record(e.id)
	} else {
		s.fetch(name{ofRecord, e.id})
	}
	s.enter(e)
	s.perform(e)
	s.settle()
	s.resolveDoubts()
	s.consider()
	s.relist(e)
	s.applying = false
}

// enter gives an event its place among the others.
func (s *State) enter(e *event) {
	// A refused handoff request still shows that the giver meant to give, should an acceptance follow.
	if _, evidence := e.body.(*handoffRequested); e.verdict.Result == Review || e.verdict.Result == Refused && !evidence {
		e.body = nil
	}
	if e.renamed || e.id == "" || s.events[e.id] != nil {
		e.id, e.renamed = secondID(e.id, e.seq), true
	}
	s.events[e.id], s.inOrder = e, append(s.inOrder, e)
	s.revise(e)
	if f, ok := e.body.(follower); ok {
		s.follow(f.targetID(), e)
	}
}

// secondID is for a record whose own id is missing or taken.
func secondID(id string, seq int64) string {
	return uuid.NewSHA1(uuid.Nil, fmt.Appendf(nil, "%s/%d", id, seq)).String()
}

func (s *State) perform(e *event) {
	if c, ok := e.body.(command); ok {
		c.perform(s, e)
	}
}
