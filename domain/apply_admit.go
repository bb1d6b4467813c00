package domain

import (
	"encoding/json"
	"time"
)

// Admit judges a record received at now, gives it the next position in the log, and applies it. The caller must already
// have removed repeats.
func (s *State) Admit(sub Submission, author Author, now time.Time) Entry {
	s.advanceTo(now)
	s.applying = true
	entry := Entry{Record: sub.Record, Seq: s.seq + 1, Received: now, Author: author, HasText: sub.HasText}
	if sub.First != nil {
		entry.Resent = true
		entry.Received = sub.First.Received
	}
	if _, moves := sub.body.(levelRequest); moves && sub.Lost {
		entry.Resent = true
	}
	e := s.newEvent(entry, sub.body)
	if author.Role == Crew && author.Unit == "" {
		entry.Author.Unit = s.unitAt(author.ID, e.at)
		e.author = s.sharedAuthor(entry.Author)
	}
	s.recallNamedBy(e, &e.version)
	if amendment, ok := e.body.(*recordAmended); ok && sub.Problem == nil {
		e.body, entry.Data = amendment.forStorage(s, sub.whole)
	}
	entry.Verdict = s.verdictOn(sub, e)
	e.verdict = sharedVerdict(entry.Verdict)
	if e.verdict.Result == Review {
		entry.Data = nil
		entry.HasText = true
		e.text = []int64{entry.Seq}
	}
	s.apply(e)
	own := len(s.entries)
	s.entries = append(s.entries, entry)
	s.completeAmendments(e)
	if sub.First == nil && e.verdict.Result == Stored {
		entry.Flags = codesOf(e.breaches)
		s.entries[own].Flags = entry.Flags
	}
	if r, ok := e.body.(levelRequest); ok && !entry.Resent {
		s.writeLevelChange(r.moveLevel(s, e, now))
	}
	return entry
}

func (s *State) newEvent(entry Entry, b body) *event {
	e := &event{
		id:      entry.ID,
		kind:    entry.Kind,
		seq:     entry.Seq,
		sent:    entry.At,
		stamped: entry.Received.UnixNano(),
		legacy:  entry.Legacy,
		author:  s.sharedAuthor(entry.Author),
		verdict: sharedVerdict(entry.Verdict),
	}
	e.body = b
	if entry.HasText {
		e.text = []int64{entry.Seq}
	}
	e.received = s.receiptOf(e)
	s.setTime(&e.version, entry.At, e)
	return e
}

// sharedAuthor returns one copy of an author for all of their records between two checkpoints, to save memory.
func (s *State) sharedAuthor(author Author) *Author {
	known := s.authors[author]
	if known == nil {
		known = new(author)
		s.authors[author] = known
	}
	return known
}

var storedVerdict = &Verdict{Result: Stored}

// sharedVerdict is a verdict as an event keeps it. It has no flags, since the state works those out afresh.
func sharedVerdict(v Verdict) *Verdict {
	if v.Result == Stored || v.Result == "" {
		return storedVerdict
	}
	return &Verdict{Result: v.Result, Code: v.Code, Message: v.Message}
}

// verdictOn judges a new record. A resent one keeps its first verdict.
func (s *State) verdictOn(sub Submission, e *event) Verdict {
	p := sub.Problem
	if p == nil && sub.First != nil {
		return sub.First.Verdict
	}
	if p == nil {
		p = s.reviewReason(e)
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

// reviewReason says why a well-formed record must go to review, or returns nil.
func (s *State) reviewReason(e *event) *Problem {
	if p := e.body.check(s); p != nil {
		return p
	}
	if !e.body.permits(s, *e.author) {
		return forbidden(e)
	}
	if amendment, ok := e.body.(*recordAmended); ok {
		if p := amendment.reviewReason(s, e); p != nil {
			return p
		}
	}
	return s.overLimit(e, &e.version)
}

func forbidden(e *event) *Problem {
	noun := nounOf(e.kind)
	switch {
	case e.author.Role != Crew:
		return problem(NotPermitted, "This %s is not one that your role (%s) may record.", noun, e.author.Role)
	case e.author.Unit == "":
		return problem(NotPermitted, "You were not signed on to a unit at the time of this %s.", noun)
	}
	return problem(NotPermitted, "This %s is not one that the crew of %s may record.", noun, e.author.Unit)
}

// write adds and applies a record that the server makes, as itself or for an author. The record is not judged.
func (s *State) write(kind string, at time.Time, author Author, b body) {
	data, _ := json.Marshal(b) // Every body is plain data.
	entry := Entry{
		Record: Record{ID: s.NewID(), Kind: kind, At: at, Data: data},
		Seq:    s.seq + 1, Received: s.now, Author: author, Verdict: Verdict{Result: Stored, Flags: []Code{}},
	}
	s.entries = append(s.entries, entry)
	s.apply(s.newEvent(entry, b))
}
