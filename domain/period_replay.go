package domain

import (
	"encoding/json"
	"time"
)

// What has become of a stored record that a replay is not to take as it stands.
const (
	// Voided was taken back by a correction.
	Voided Result = "void"
	// Applied is a correction, whose effect is in the record that it names.
	Applied Result = "applied"
	// Echoed is a status that the CAD or the crew had already reported.
	Echoed Result = "echo"
	// Unproven is a transfer of care by a crew that is not known to have had the patient.
	Unproven Result = "unproven"
	// Answered was asked or said of the level of its day, which a replay works out for itself.
	Answered Result = "answered"
)

// Corrected is an entry as it counts now, with an id that no other has. Its result is Stored only
// if it has that same effect whoever is taken to be its author, and at whatever level.
func (s *State) Corrected(entry Entry) (Record, Result) {
	e := s.events[entry.ID]
	if e == nil || e.seq != entry.Seq {
		s.fetchPosition(entry.Seq)
		e = s.events[entry.ID]
	}
	if e == nil || e.seq != entry.Seq {
		e = s.events[secondID(entry.ID, entry.Seq)]
	}
	if e == nil { // The archive has failed, as Err says.
		return entry.Record, entry.Result
	}
	record := Record{ID: e.id, Kind: e.kind, At: e.orderedAt(), Data: entry.Data}
	if e.body == nil || e.verdict.Result == Refused {
		if e.verdict.Result == Stored {
			return record, Voided
		}
		return record, e.verdict.Result
	}
	if b := s.named(e); b != e.original().body {
		record.Data, _ = json.Marshal(b) // Every body is plain data.
	}
	return record, s.effectOf(e)
}

// orderedAt keeps records from a fast clock, which share their receipt's time, in their author's
// order: each second that one was ahead becomes a microsecond.
func (e *event) orderedAt() time.Time {
	if _, moves := e.body.(levelRequest); moves {
		return e.received
	}
	return e.at.Add(min(max(e.claimed.Sub(e.at), 0)/1e6, time.Second))
}

// named is an event's body, with the patients of an acceptance by typed code filled in from the giver's side.
func (s *State) named(e *event) body {
	if b, ok := e.body.(*handoffAccepted); ok && b.Unnamed > 0 {
		if m := s.handoffs[b.Handoff].moveBy(e); m != nil && m.unnamed == 0 {
			return &handoffAccepted{handoffDone: handoffDone{m.terms, b.ApprovedByRadio}}
		}
	}
	return e.body
}

func (s *State) effectOf(e *event) Result {
	if b, ok := e.body.(replayClassifier); ok {
		return b.replayResult(s, e)
	}
	return Stored
}
