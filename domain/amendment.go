package domain

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"time"
)

type recordAmended struct {
	Record string       `json:"record"`
	At     *time.Time   `json:"at,omitempty"`
	Data   *amendedData `json:"data,omitempty"`
	Void   *bool        `json:"void,omitempty"`
}

// codedReasons is every "reason" that is one of our words, and so cannot be patient text.
var codedReasons = slices.Concat(outOfServiceReasons, delayReasons, declineReasons)

func (b *recordAmended) checkText(data []byte) *Problem {
	var text struct {
		Reason string
		Data   json.RawMessage
	}
	if json.Unmarshal(data, &text) != nil || strings.TrimSpace(text.Reason) == "" {
		return problem(Invalid, "A correction needs a reason.")
	}
	if b.Data != nil {
		var reason string
		if json.Unmarshal((*b.Data)["reason"], &reason) != nil || !slices.Contains(codedReasons, reason) {
			delete(*b.Data, "reason")
		}
		delete(*b.Data, "near")
		if near, _ := coarsely(text.Data); near != nil {
			(*b.Data)["near"], _ = json.Marshal(near) // It is plain data.
		}
	}
	return nil
}

func (b *recordAmended) check(*State) *Problem {
	return firstOf(
		unless(standardID(b.Record) != "", Invalid, "record should be the id of the record to correct."),
		unless(b.At != nil || b.Data != nil || b.Void != nil, Invalid, "A correction needs a new time, new data, or void."),
		unless(b.At == nil || plausible(*b.At), Invalid, "The corrected time is not a real time."),
	)
}

func (*recordAmended) permits(*State, Author) bool { return true }

func (b *recordAmended) follows() string { return standardID(b.Record) }

// objection is why the amendment cannot apply to its record. When the record has not arrived, that is left until it does.
func (b *recordAmended) objection(s *State, e *event, whole []byte) *Problem {
	target := s.record(b.follows())
	if target == nil {
		return nil
	}
	if _, p := b.applyTo(s, e, target, target.version); p != nil || b.Data == nil {
		return p
	}
	var text struct{ Data json.RawMessage }
	_ = json.Unmarshal(whole, &text) // It has been decoded once already.
	_, p := decodeWhole(target.kind, text.Data)
	return p
}

// applyTo is the target's version v after this amendment, e.
func (b *recordAmended) applyTo(s *State, e, target *event, v version) (version, *Problem) {
	byOfficer := e.author.is(Officer)
	if p := firstOf(
		unless(byOfficer || e.author.ID == target.author.ID, NotPermitted, "Only its author or an officer may correct a record."),
		unless(byOfficer || target.verdict.Result != Review || b.Void != nil, NotPermitted, "That record is waiting for an officer's review."),
		unless(amendable(target.kind), Invalid, "Only a fact can be corrected. To change a request or a correction, make a new one."),
	); p != nil {
		return v, p
	}
	if b.At != nil {
		v.place(b.At.UTC(), e.received)
	}
	if b.Data == nil {
		return v, nil
	}
	data, _ := json.Marshal(b.Data) // It came from JSON.
	replacement, p := decode(target.kind, data)
	if p == nil {
		s.fetchNamed(target.id, replacement)
		p = replacement.check(s)
	}
	if p == nil && !byOfficer && (target.verdict.Result == Review || !replacement.permits(s, *target.author)) {
		p = problem(NotPermitted, "The corrected record is not one that you may make.")
	}
	v.body, v.text = replacement, append([]int64{e.seq}, v.text...)
	return v, p
}

func amendable(kind string) bool {
	k, known := kinds[kind]
	if !known {
		return false
	}
	switch k.new().(type) {
	case request, command, follower, *handoffExpired:
		return false
	}
	return true
}

// follow attaches an amendment or an officer's decision to the record that it names.
func (s *State) follow(record string, e *event) {
	target := s.record(record)
	followers := s.followers[record]
	followers.insert(e)
	s.followers[record] = followers
	if target != nil {
		// The record before it in its series may have the last word again.
		s.fetchBefore(target.series(), endOfTime, time.Time{})
		s.revise(target)
	}
}

// revise files an event as it reads after everything that follows it.
func (s *State) revise(e *event) {
	if e.unamended == nil && s.followers[e.id] != nil {
		e.unamended = new(e.version)
	}
	v, void := *e.original(), false
	var resolution *event
	for _, follower := range s.followers[e.id] {
		switch b := follower.body.(type) {
		case *recordResolved:
			resolution = follower
		case *recordAmended:
			next, p := b.applyTo(s, follower, e, v)
			if !s.recalling {
				follower.ignored = p != nil
			}
			if !follower.ignored {
				v, void = next, *cmp.Or(b.Void, &void)
			}
		}
	}
	s.fetchNamed(e.id, v.body)
	s.unfile(e)
	if resolution != e.resolution {
		e.resolution, e.reviewed = resolution, nil
	}
	revived := e.verdict.Result == Review && v.body != nil
	e.vouched = revived || resolution != nil && resolution.body.(*recordResolved).Outcome == "confirmed"
	if e.version = v; void {
		e.body = nil
	}
	s.file(e)
}

// amendedData is an amendment's new data, cut to the fields that some kind keeps in the clear.
// The kind of its record may not be known yet, and the rest may be patient text.
type amendedData map[string]json.RawMessage

func (d *amendedData) UnmarshalJSON(raw []byte) error {
	var all map[string]json.RawMessage
	if err := json.Unmarshal(raw, &all); err != nil {
		return err
	}
	*d = amendedData{}
	for key, value := range all {
		if slices.Contains(operationalFields(), key) {
			(*d)[key] = value
		}
	}
	return nil
}
