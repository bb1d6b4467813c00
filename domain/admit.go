package domain

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/google/uuid"
)

// Admit judges a record received at now, gives it the next position in the log, and applies it.
// The caller has already set repeats aside.
func (s *State) Admit(sub Submission, author Author, now time.Time) Entry {
	s.reach(now)
	entry := Entry{Record: sub.Record, Seq: s.seq + 1, Received: now, HasText: sub.HasText}
	if sub.First != nil {
		entry.Resent, entry.Received = true, sub.First.Received
	}
	if _, moves := sub.body.(levelRequest); moves && sub.Lost {
		entry.Resent = true
	}
	e := newEvent(entry, sub.body)
	if author.Role == Crew && author.Unit == "" {
		author.Unit = s.unitAt(author.ID, e.at)
	}
	e.author, entry.Author = author, author
	s.fetchNamed(e.id, e.body)
	e.verdict = s.verdictOn(sub, e)
	if e.verdict.Result == Review {
		entry.Data, entry.HasText, e.text = nil, true, []int64{entry.Seq}
	}
	s.apply(e)
	entry.Verdict = e.verdict
	if sub.First == nil && e.verdict.Result == Stored {
		entry.Flags = codesOf(e.breaches)
	}
	s.entries = append(s.entries, entry)
	if r, ok := e.body.(levelRequest); ok && !entry.Resent {
		s.announce(r.move(s, e, now))
	}
	return entry
}

func newEvent(entry Entry, b body) *event {
	e := &event{
		id: entry.ID, kind: entry.Kind, seq: entry.Seq, received: entry.Received,
		author: entry.Author, verdict: entry.Verdict,
	}
	if e.body = b; entry.HasText {
		e.text = []int64{entry.Seq}
	}
	e.place(entry.At, entry.Received)
	return e
}

func (s *State) verdictOn(sub Submission, e *event) Verdict {
	p := sub.Problem
	if p == nil && sub.First != nil {
		return sub.First.Verdict
	}
	if p == nil {
		p = s.objection(sub, e)
	}
	if p != nil {
		return Verdict{Review, p.Code, p.Message, []Code{}}
	}
	if r, ok := e.body.(request); ok {
		if p := r.refusal(s, e); p != nil {
			return Verdict{Refused, p.Code, p.Message, []Code{}}
		}
	}
	return Verdict{Result: Stored, Flags: []Code{}}
}

// objection is why a well-formed record must go to review.
func (s *State) objection(sub Submission, e *event) *Problem {
	if p := e.body.check(s); p != nil {
		return p
	}
	if !e.body.permits(s, e.author) {
		return forbidden(e)
	}
	if amendment, ok := e.body.(*recordAmended); ok {
		return amendment.objection(s, e, sub.whole)
	}
	return nil
}

func forbidden(e *event) *Problem {
	noun := kinds[e.kind].noun
	switch {
	case e.author.Role != Crew:
		return problem(NotPermitted, "This %s is not one that your role (%s) may record.", noun, e.author.Role)
	case e.author.Unit == "":
		return problem(NotPermitted, "You were not signed on to a unit at the time of this %s.", noun)
	}
	return problem(NotPermitted, "This %s is not one that the crew of %s may record.", noun, e.author.Unit)
}

// Restore applies an entry of a stored log, without judging it again.
func (s *State) Restore(entry Entry) error {
	e, err := storedEvent(entry)
	if err != nil {
		return err
	}
	s.reach(entry.Received)
	s.apply(e)
	return s.failure
}

func storedEvent(entry Entry) (*event, error) {
	var b body
	if entry.Result != Review {
		var p *Problem
		if b, p = decode(entry.Kind, entry.Data); p != nil {
			return nil, fmt.Errorf("record %d cannot be read: %s", entry.Seq, p.Message)
		}
	}
	if activation, ok := b.(*planActivated); ok {
		if err := activation.reopen(); err != nil {
			return nil, fmt.Errorf("the plan in record %d cannot be read: %w", entry.Seq, err)
		}
	}
	return newEvent(entry, b), nil
}

func (s *State) apply(e *event) {
	s.seq = e.seq
	if e.author.Role == Feed && e.received.After(s.feedHeard) {
		s.feedHeard = e.received
	}
	if e.verdict.Result == Review {
		s.record(e.id) // It may be reusing the id of one that is shelved.
	}
	s.enter(e)
	if f, ok := e.body.(follower); ok {
		s.follow(f.follows(), e)
	}
	s.perform(e)
	s.settle()
	s.resolveDoubts()
}

// enter gives an event its place among the others.
func (s *State) enter(e *event) {
	// A refused handoff request still shows that the giver meant to give, should an acceptance follow.
	if _, evidence := e.body.(*handoffRequested); e.verdict.Result == Review || e.verdict.Result == Refused && !evidence {
		e.body = nil
	}
	if e.twin = s.events[e.id]; e.id == "" || e.twin != nil {
		e.id = secondID(e.id, e.seq)
	}
	e.original = e.version
	s.events[e.id], s.inOrder = e, append(s.inOrder, e)
	s.revise(e)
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

// write adds a record that the server makes, on its own account or on an author's.
func (s *State) write(kind string, at time.Time, author Author, b body) {
	data, _ := json.Marshal(b) // Every body is plain data.
	entry := Entry{
		Record: Record{ID: s.NewID(), Kind: kind, At: at, Data: data},
		Seq:    s.seq + 1, Received: s.now, Author: author, Verdict: Verdict{Result: Stored, Flags: []Code{}},
	}
	s.entries = append(s.entries, entry)
	s.apply(newEvent(entry, b))
}
