package domain

import (
	"fmt"

	"github.com/google/uuid"
)

// apply adds an event to the state, and runs every phase of the fold.
func (s *State) apply(e *event) {
	s.seq = e.seq
	s.applying = true
	if e.author.Role == Feed && e.received.After(s.feedHeard) {
		s.feedHeard = e.received
	}
	// Recall any archived record with the same id, so that addEvent sees the clash. Only a record in review can clash
	// with an ordinary one, so only it needs the full search.
	if e.verdict.Result == Review {
		s.record(e.id)
	} else {
		s.recallName(subjectName{ofRecord, e.id})
	}
	s.addEvent(e)
	s.perform(e)
	s.refoldDirty()
	s.recallForLateChanges()
	s.agePending()
	s.updateInbox(e)
	s.applying = false
}

// addEvent indexes an event, and puts it in its subjects' timelines.
func (s *State) addEvent(e *event) {
	// A refused handoff request keeps its body: if an acceptance follows, it shows that the giver meant to give.
	_, isHandoffRequest := e.body.(*handoffRequested)
	if e.verdict.Result == Review || e.verdict.Result == Refused && !isHandoffRequest {
		e.body = nil
	}
	if e.renamed || e.id == "" || s.events[e.id] != nil {
		e.id = secondID(e.id, e.seq)
		e.renamed = true
	}
	s.events[e.id] = e
	s.inOrder = append(s.inOrder, e)
	s.revise(e)
	if f, ok := e.body.(follower); ok {
		s.follow(f.targetID(), e)
	}
}

// secondID derives an id for a record whose own id is missing or already used.
func secondID(id string, seq int64) string {
	return uuid.NewSHA1(uuid.Nil, fmt.Appendf(nil, "%s/%d", id, seq)).String()
}

func (s *State) perform(e *event) {
	if c, ok := e.body.(command); ok {
		c.perform(s, e)
	}
}
