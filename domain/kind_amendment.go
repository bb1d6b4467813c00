package domain

import (
	"encoding/json"
	"slices"
	"strings"
	"sync"
	"time"
)

// KindRecordAmended is a correction of another record's time or data, or its voiding.
const KindRecordAmended = "record.amended"

type recordAmended struct {
	Record string     `json:"record"`
	At     *time.Time `json:"at,omitempty"`
	// Data is, once the amendment has been admitted, only what its record's kind keeps in the clear.
	Data *amendedData `json:"data,omitempty"`
	Void *bool        `json:"void,omitempty"`
	// Held says that it has new data, but came before its record: see amendmentCompleted.
	Held bool `json:"data_held,omitempty"`

	// whole is the data that is held, where the state cannot read it again.
	whole json.RawMessage
	// unfit is why the data cannot be its record's.
	unfit *Problem
	// judged is whether it is known to apply or not, and replacement is then its record's new body, if any.
	judged      bool
	replacement body
}

var (
	_ textChecker      = (*recordAmended)(nil)
	_ follower         = (*recordAmended)(nil)
	_ replayClassifier = (*recordAmended)(nil)
)

func (*recordAmended) noun() string { return "correction" }

func (b *recordAmended) check(*State) *Problem {
	return firstOf(
		unless(standardID(b.Record) != "", Invalid, "record should be the id of the record to correct."),
		unless(b.At != nil || b.Data != nil || b.Held || b.unfit != nil || b.Void != nil, Invalid, "A correction needs a new time, new data, or void."),
		unless(b.At == nil || plausible(*b.At), Invalid, "The corrected time is not a real time."),
	)
}

func (*recordAmended) permits(*State, Author) bool { return true }

func (b *recordAmended) checkText(data []byte) *Problem {
	var text struct{ Reason string }
	b.withoutData()
	return unless(json.Unmarshal(data, &text) == nil && strings.TrimSpace(text.Reason) != "", Invalid, "A correction needs a reason.")
}

func (b *recordAmended) targetID() string                 { return standardID(b.Record) }
func (*recordAmended) replayResult(*State, *event) Result { return Applied }

// objection is why the amendment cannot apply to its record. When the record has not arrived, that is left until it does.
func (b *recordAmended) objection(s *State, e *event) *Problem {
	target := s.record(b.targetID())
	if target == nil {
		return nil
	}
	replacement, p := b.judge(s, e, target)
	if p != nil || replacement == nil || e.author.is(Officer) {
		return p
	}
	// Corrections must not gather on one thing what its own records could not.
	moved := version{at: target.at, body: replacement}
	if sameNames(target.id, target.body, replacement) {
		return nil
	}
	return s.overLimit(target, &moved)
}

// judge gives the target's new body, if the amendment e has one, or why it cannot apply.
func (b *recordAmended) judge(s *State, e, target *event) (body, *Problem) {
	byOfficer := e.author.is(Officer)
	if p := firstOf(
		unless(byOfficer || e.author.ID == target.author.ID, NotPermitted, "Only its author or an officer may correct a record."),
		unless(byOfficer || target.verdict.Result != Review || b.Void != nil, NotPermitted, "That record is waiting for an officer's review."),
		unless(amendable(target.kind), Invalid, "Only a fact can be corrected. To change a request or a correction, make a new one."),
		b.unfit,
	); p != nil || b.Data == nil {
		return nil, p
	}
	replacement, p := b.Data.as(target.kind)
	if p == nil {
		s.fetchNamed(target, &version{at: target.at, body: replacement})
		p = replacement.check(s)
	}
	if p == nil && !byOfficer && (target.verdict.Result == Review || !replacement.permits(s, *target.author)) {
		p = problem(NotPermitted, "The corrected record is not one that you may make.")
	}
	return replacement, p
}

// applies is worked out once for each amendment. For one that is being recalled, it is as it was.
func (b *recordAmended) applies(s *State, e, target *event) bool {
	if b.Held {
		return false
	}
	if !b.judged {
		var p *Problem
		b.replacement, p = b.judge(s, e, target)
		b.judged = true
		if !s.recalling {
			e.ignored = p != nil
		}
	}
	return !e.ignored
}

func amendable(kind string) bool { return amendableKinds()[kind] }

var amendableKinds = sync.OnceValue(func() map[string]bool {
	facts := map[string]bool{}
	for name, newOfKind := range kinds {
		switch newOfKind().(type) {
		case request, command, follower, uncorrectable:
		default:
			facts[name] = true
		}
	}
	return facts
})

func sameNames(id string, a, b body) bool {
	var names [2][]name
	eachName(id, a, func(n name) { names[0] = append(names[0], n) })
	eachName(id, b, func(n name) { names[1] = append(names[1], n) })
	return slices.Equal(names[0], names[1])
}
