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
	// Data is the record's new data. Once the amendment is admitted, it has only the fields that are not patient text.
	Data *amendedData `json:"data,omitempty"`
	Void *bool        `json:"void,omitempty"`
	// Held says that it has new data, but came before its record: see amendmentCompleted.
	Held bool `json:"data_held,omitempty"`

	// whole is the data as sent, kept only while Held is set and there is no State.Sent to read it from.
	whole json.RawMessage
	// dataProblem is why the new data does not suit the record's kind.
	dataProblem *Problem
	// judged is whether applies has been worked out. replacement is then the record's new body, if any.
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
		unless(b.At != nil || b.Data != nil || b.Held || b.dataProblem != nil || b.Void != nil, Invalid,
			"A correction needs a new time, new data, or void."),
		unless(b.At == nil || plausible(*b.At), Invalid, "The corrected time is not a real time."),
	)
}

func (*recordAmended) permits(*State, Author) bool { return true }

func (b *recordAmended) checkText(data []byte) *Problem {
	var text struct{ Reason string }
	b.withoutData()
	return unless(json.Unmarshal(data, &text) == nil && strings.TrimSpace(text.Reason) != "", Invalid,
		"A correction needs a reason.")
}

func (b *recordAmended) targetID() string                 { return standardID(b.Record) }
func (*recordAmended) replayResult(*State, *event) Result { return Applied }

// reviewReason says why the amendment cannot apply to its record. If the record has not arrived, applies decides later.
func (b *recordAmended) reviewReason(s *State, e *event) *Problem {
	target := s.record(b.targetID())
	if target == nil {
		return nil
	}
	replacement, p := b.judge(s, e, target)
	if p != nil || replacement == nil || e.author.is(Officer) {
		return p
	}
	// An amendment that moves a record to another subject must keep within that subject's limits.
	moved := version{at: target.at, body: replacement}
	if sameNames(target.id, target.body, replacement) {
		return nil
	}
	return s.overLimit(target, &moved)
}

// judge gives the target's new body, if the amendment e has one, or why it cannot apply.
func (b *recordAmended) judge(s *State, e, target *event) (body, *Problem) {
	byOfficer := e.author.is(Officer)
	p := firstOf(
		unless(byOfficer || e.author.ID == target.author.ID, NotPermitted,
			"Only its author or an officer may correct a record."),
		unless(byOfficer || target.verdict.Result != Review || b.Void != nil, NotPermitted,
			"That record is waiting for an officer's review."),
		unless(amendable(target.kind), Invalid,
			"Only a fact can be corrected. To change a request or a correction, make a new one."),
		b.dataProblem,
	)
	if p != nil || b.Data == nil {
		return nil, p
	}
	replacement, p := b.Data.as(target.kind)
	if p == nil {
		s.recallNamedBy(target, &version{at: target.at, body: replacement})
		p = replacement.check(s)
	}
	if p == nil && !byOfficer && (target.verdict.Result == Review || !replacement.permits(s, *target.author)) {
		p = problem(NotPermitted, "The corrected record is not one that you may make.")
	}
	return replacement, p
}

// applies reports whether the amendment e takes effect, judging it only once. A recalled one keeps its first result.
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

// amendable reports whether records of a kind can be corrected.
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
	var names [2][]subjectName
	eachName(id, a, func(n subjectName) { names[0] = append(names[0], n) })
	eachName(id, b, func(n subjectName) { names[1] = append(names[1], n) })
	return slices.Equal(names[0], names[1])
}
