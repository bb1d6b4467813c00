package domain

import (
	"slices"
	"time"
)

// follow attaches an amendment or an officer's decision to the record that it names.
func (s *State) follow(record string, e *event) {
	target := s.record(record)
	followers := s.followers[record]
	followers.insert(e)
	s.followers[record] = followers
	if target == nil {
		return
	}
	// The record before it in its series may have the last word again, and a call may fall back into the one before it.
	s.fetchBefore(target.series(), endOfTime, time.Time{})
	s.fetchNamed(target, &target.version)
	if opening, ok := target.body.(*incidentOpened); ok {
		s.fetchBefore(callPrefix+opening.Incident, target.at, time.Time{})
	}
	s.noteCorrected(target, e)
	s.revise(target)
	s.noteCorrected(target, e)
	if amendment, ok := target.body.(*recordAmended); ok && s.events[amendment.targetID()] != nil {
		s.revise(s.events[amendment.targetID()])
	}
}

// noteCorrected gives whatever a record is about its whole time on the boards again.
func (s *State) noteCorrected(target, by *event) {
	if _, amends := by.body.(*recordAmended); amends && !s.recalling {
		for _, sub := range target.filedIn {
			sub.past().corrected = s.now
		}
	}
}

// revise files an event as it reads after everything that follows it.
func (s *State) revise(e *event) {
	followers := s.followers[e.id]
	if e.unamended == nil && followers != nil {
		e.unamended = new(e.version)
	}
	v := *e.original()
	var resolution, voider *event
	var texts []int64
	for _, follower := range followers {
		switch b := follower.body.(type) {
		case *recordResolved:
			resolution = follower
		case *amendmentCompleted:
			v.body = b.complete(v.body)
		case *recordAmended:
			if !b.applies(s, follower, e) {
				continue
			}
			if b.At != nil {
				s.place(&v, b.At.UTC(), follower)
			}
			if b.replacement != nil {
				v.body, texts = b.replacement, append(texts, follower.seq)
			}
			if b.Void != nil {
				voider = follower
			}
		}
	}
	if texts != nil {
		slices.Reverse(texts)
		v.text = append(texts, v.text...)
	}
	s.fetchNamed(e, &v)
	s.unfile(e)
	if resolution != e.resolution {
		e.resolution, e.reviewed = resolution, nil
	}
	revived := e.verdict.Result == Review && v.body != nil
	e.vouched = revived || resolution != nil && resolution.body.(*recordResolved).Outcome == "confirmed"
	void := voider != nil && *voider.body.(*recordAmended).Void
	e.version, e.takenBack = v, void && !voider.author.is(Officer)
	if void {
		e.body = nil
	}
	s.file(e)
}
