package domain

import (
	"encoding/json"
	"slices"
)

// amendedData is an amendment's new data.
type amendedData map[string]json.RawMessage

// as reads the data as the body of a kind.
func (d *amendedData) as(kind string) (body, *Problem) {
	data, _ := json.Marshal(d) // It came from JSON.
	return decode(kind, data)
}

// clearPart returns the fields of some data that a kind stores in the clear. All the rest may be patient text.
func clearPart(kind string, whole []byte) (*amendedData, *Problem) {
	b, p := decodeWhole(kind, whole)
	if p != nil {
		return nil, p
	}
	data, p := storable(kind, b)
	if p != nil {
		return nil, p
	}
	kept := amendedData{}
	_ = json.Unmarshal(data, &kept) // It has been read back already.
	return &kept, nil
}

// newDataIn is the new data, patient text and all, in an amendment's data.
func newDataIn(whole []byte) json.RawMessage {
	var sent struct{ Data json.RawMessage }
	_ = json.Unmarshal(whole, &sent) // What cannot be read has none.
	return sent.Data
}

// withoutData drops the new data of an amendment just read, and notes in Held that it had some. Which part is patient
// text depends on the kind of its record, which is not known yet.
func (b *recordAmended) withoutData() {
	b.Held = b.Data != nil
	b.Data = nil
}

// forStorage gives the amendment as it is to be stored, and its data for the log. The receiver is left as it is.
func (b *recordAmended) forStorage(s *State, whole []byte) (*recordAmended, json.RawMessage) {
	stored := *b
	if target := s.record(b.targetID()); b.Held && target != nil {
		stored.Held = false
		stored.Data, stored.dataProblem = clearPart(target.kind, newDataIn(whole))
	} else if b.Held && s.Sent == nil {
		stored.whole = slices.Clone(whole)
	}
	data, _ := json.Marshal(&stored) // Prepare has written all but Data, which came from JSON.
	return &stored, data
}

// KindAmendmentCompleted is the server's completion of an amendment that arrived before its record. It carries the part
// of the new data that is not patient text, which is known only once the record's kind is.
const KindAmendmentCompleted = "amendment.completed"

type amendmentCompleted struct {
	serverWritten
	// Record is the amendment.
	Record string `json:"record"`
	// Data is nil if it does not suit the record's kind, or has been erased. The amendment then has no effect.
	Data *amendedData `json:"data,omitempty"`
	// Author is the id of the amendment's author, unless that is an officer.
	Author string `json:"author,omitempty"`

	completed *recordAmended
}

var (
	_ follower         = (*amendmentCompleted)(nil)
	_ replayClassifier = (*amendmentCompleted)(nil)
)

func (*amendmentCompleted) noun() string       { return "completed correction" }
func (b *amendmentCompleted) targetID() string { return standardID(b.Record) }

func (*amendmentCompleted) replayResult(*State, *event) Result { return Applied }

func (b *amendmentCompleted) complete(held body) body {
	amendment, ok := held.(*recordAmended)
	if !ok || b.Data == nil {
		return held
	}
	if b.completed == nil {
		b.completed = &recordAmended{Record: amendment.Record, At: amendment.At, Void: amendment.Void, Data: b.Data}
	}
	return b.completed
}

// completeAmendments completes the amendments that were waiting for a record that has just arrived.
func (s *State) completeAmendments(target *event) {
	for _, e := range slices.Clone(s.followers[target.id]) {
		b, ok := e.body.(*recordAmended)
		if !ok || !b.Held {
			continue
		}
		whole := b.whole
		if s.Sent != nil {
			sent, err := s.Sent(e.seq)
			s.fail(err)
			whole = newDataIn(sent)
		}
		completion := &amendmentCompleted{Record: e.id}
		if !e.author.is(Officer) {
			completion.Author = e.author.ID
		}
		completion.Data, _ = clearPart(target.kind, newDataIn(whole))
		s.write(KindAmendmentCompleted, s.now, Server, completion)
	}
}
