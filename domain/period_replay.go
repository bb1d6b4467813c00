package domain

import (
	"encoding/json"
	"time"
)

// The results that Corrected gives a stored record that a replay must not take as it stands.
const (
	// Voided was taken back by a correction.
	Voided Result = "void"
	// Applied is a correction, whose effect is in the record that it names.
	Applied Result = "applied"
	// Echoed is a status that the CAD or the crew had already reported.
	Echoed Result = "echo"
	// Unproven is a transfer of care by a crew that is not known to have had the patient.
	Unproven Result = "unproven"
	// Answered depended on the level in force at the time, which a replay works out for itself.
	Answered Result = "answered"
)

// Corrected returns an entry as it reads after its amendments, with a unique id. The result is Stored only if a replay
// would give it the same effect with any author and at any level.
func (s *State) Corrected(entry Entry) (Record, Result) {
	e := s.events[entry.ID]
	if e == nil || e.seq != entry.Seq {
		s.recallPosition(entry.Seq)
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
	if b := s.withPatientsNamed(e); b != e.original().body {
		record.Data, _ = json.Marshal(b) // Every body is plain data.
	}
	return record, s.replayResultOf(e)
}

// orderedAt is the event's time for a replay. Records from a fast clock share their receipt's time, so it adds a
// microsecond for each second that the clock was ahead, to keep their author's order.
func (e *event) orderedAt() time.Time {
	if _, moves := e.body.(levelRequest); moves {
		return e.received
	}
	return e.at.Add(min(max(e.claimed.Sub(e.at), 0)/1e6, time.Second))
}

// withPatientsNamed is an event's body, with the patients of an acceptance by typed code filled in from the giver's
// side.
func (s *State) withPatientsNamed(e *event) body {
	if b, ok := e.body.(*handoffAccepted); ok && b.Unnamed > 0 {
		if m := s.handoffs[b.Handoff].moveBy(e); m != nil && m.unnamed == 0 {
			return &handoffAccepted{handoffDone: handoffDone{m.terms, b.ApprovedByRadio}}
		}
	}
	return e.body
}

func (s *State) replayResultOf(e *event) Result {
	if b, ok := e.body.(replayClassifier); ok {
		return b.replayResult(s, e)
	}
	return Stored
}
