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
	// The correction may make the previous record of the series the latest again, or merge a call into the previous one
	// with its number. So those are recalled first.
	s.recallBefore(target.series(), endOfTime, time.Time{})
	s.recallNamedBy(target, &target.version)
	if opening, ok := target.body.(*incidentOpened); ok {
		s.recallBefore(callPrefix+opening.Incident, target.at, time.Time{})
	}
	s.noteCorrected(target, e)
	s.revise(target)
	s.noteCorrected(target, e)
	if amendment, ok := target.body.(*recordAmended); ok && s.events[amendment.targetID()] != nil {
		s.revise(s.events[amendment.targetID()])
	}
}

// noteCorrected restarts the time that a corrected record's subjects have before they become loose ends.
func (s *State) noteCorrected(target, by *event) {
	if _, amends := by.body.(*recordAmended); amends && !s.recalling {
		for _, sub := range target.subjects {
			sub.base().corrected = s.now
		}
	}
}

// revise applies an event's amendments and resolution to it, and puts the result in its subjects' timelines.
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
				s.setTime(&v, b.At.UTC(), follower)
			}
			if b.replacement != nil {
				v.body = b.replacement
				texts = append(texts, follower.seq)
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
	s.recallNamedBy(e, &v)
	s.removeFromTimelines(e)
	if resolution != e.resolution {
		e.resolution = resolution
		e.reviewed = nil
	}
	revived := e.verdict.Result == Review && v.body != nil
	e.vouched = revived || resolution != nil && resolution.body.(*recordResolved).Outcome == "confirmed"
	void := voider != nil && *voider.body.(*recordAmended).Void
	e.version = v
	e.takenBack = void && !voider.author.is(Officer)
	if void {
		e.body = nil
	}
	s.addToTimelines(e)
}
