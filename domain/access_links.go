package domain

import (
	"cmp"
	"math"
	"slices"
	"time"
)

// mayReadText reports whether a crew member, who had the patient in these stays, may read the text of one of the
// patient's records. Any crew's record can give it custody, since a fact always takes effect. To read text, it must
// also be linked to that text by records that other people made.
func (s *State) mayReadText(text *event, reader Author, stays ...*stay) bool {
	if text == nil || len(text.text) == 0 || text.author.ID == reader.ID {
		return true
	}
	p := stays[0].patient
	linked := p.linkedUnits(text, reader)
	return slices.ContainsFunc(stays, func(st *stay) bool {
		return linked[st.unit.id] && (s.wasOn(reader, st) || p.heardFirst(st))
	})
}

// linkedUnits is the units that are connected to a text by records that the reader did not make.
func (p *patient) linkedUnits(text *event, reader Author) map[string]bool {
	linked := map[string]bool{}
	if text.author.Role == Crew {
		linked[text.author.Unit] = true
	} else if p.soleCarrierBefore(text.seq) {
		linked[p.details().Unit] = true
	}
	for _, st := range p.everyStay() {
		if st.start.author.Role != Crew || st.start.vouched || st.move != nil && st.move.confirmed {
			linked[st.unit.id] = true
		}
	}
	for grown := true; grown; {
		before := len(linked)
		p.eachCustodyClaim(reader, func(by, of string) {
			if by == "" || linked[by] {
				linked[of] = true
			}
		})
		grown = len(linked) > before
	}
	return linked
}

// eachCustodyClaim visits each record, other than the reader's own, that says that a unit has or had the patient. by is
// the unit that said so, or "" for a chief or an officer, and of is the unit that it named.
func (p *patient) eachCustodyClaim(reader Author, visit func(by, of string)) {
	claim := func(e *event, of string) {
		if e.author.Role != Crew {
			visit("", of)
		} else if e.author.ID != reader.ID {
			visit(e.author.Unit, of)
		}
	}
	for _, e := range p.events {
		switch b := e.body.(type) {
		case *patientAdded:
			claim(e, b.Unit)
		case *custodySettled:
			claim(e, b.Holder)
		}
	}
	for _, h := range p.handoffs {
		for _, e := range h.events {
			given := giversTerms(e)
			if given != nil && slices.Contains(given.Patients, p.id) && h.giverClaimCounts(e, given) {
				claim(e, given.ToUnit)
			} else if b, ok := e.body.(*handoffAccepted); ok && p.isNamedBy(h, e, b) {
				claim(e, b.FromUnit)
			}
		}
	}
}

// giverClaimCounts reports whether a giver's record can link the receiver to the patient's text. A mere request counts
// only if it was not denied and the handoff then happened.
func (h *handoff) giverClaimCounts(e *event, given *handoffTerms) bool {
	if _, requested := e.body.(*handoffRequested); !requested {
		return true
	}
	denied := h.ending != nil && h.ending.body.(handoffEnder).endState() == deniedState
	return !denied && slices.ContainsFunc(h.moves, func(m *move) bool { return m.terms.sameCrews(given) })
}

// isNamedBy reports whether an acceptance names the patient. An acceptance by typed code takes its patients from the
// giver's record, and counts only if no second unit claims to have brought the patient.
func (p *patient) isNamedBy(h *handoff, e *event, b *handoffAccepted) bool {
	m := h.moveBy(e)
	namedByGiver := m != nil && slices.Contains(m.terms.Patients, p.id)
	return slices.Contains(b.Patients, p.id) || namedByGiver && p.soleCarrierBefore(math.MaxInt64)
}

// soleCarrierBefore reports whether only one unit says that it brought the patient, and said so before a position in
// the log.
func (p *patient) soleCarrierBefore(seq int64) bool {
	heard := false
	for _, e := range p.events {
		if b, ok := e.body.(*patientAdded); ok {
			if b.Unit != p.details().Unit {
				return false
			}
			heard = heard || e.namedSince() < seq
		}
	}
	return heard
}

// heardFirst reports whether the server heard of a stay before anyone else recorded anything about the patient for that
// unit. This tells a crew that signed on with no signal, whose records all arrive late, from someone who backdates a
// sign-on to another crew's unit.
func (p *patient) heardFirst(st *stay) bool {
	earlierRecord := func(e *event) bool {
		return e.seq < st.start.namedSince() && e.author.ID != st.start.author.ID &&
			(e.author.Unit == st.unit.id || st.move == nil)
	}
	return !slices.ContainsFunc(p.events, earlierRecord) &&
		!slices.ContainsFunc(p.handoffs, func(h *handoff) bool { return slices.ContainsFunc(h.events, earlierRecord) })
}

// namedSince is the log position since which an event has named its present subjects: its own position, or that of its
// latest amendment if amendments have changed them.
func (e *event) namedSince() int64 {
	if e.unamended == nil || len(e.text) == 0 {
		return e.seq
	}
	if sameNames(e.id, e.unamended.body, e.body) && sameUnit(e.unamended.body, e.body) {
		return e.seq
	}
	return max(e.seq, slices.Max(e.text))
}

func sameUnit(a, b body) bool {
	was, _ := a.(*patientAdded)
	is, _ := b.(*patientAdded)
	return was == nil || is == nil || was.Unit == is.Unit
}

// sentTo reports whether a reader is a crew that may have a call's address.
func (s *State) sentTo(call *incident, reader Author) bool {
	item := call.number.items(s)[0]
	inView := item.Expires.IsZero() || item.Expires.After(s.now)
	if reader.Role != Crew || !inView || !item.Audience.Includes(reader) {
		return false
	}
	return call.openTo(s, reader) || call.assigned(reader.Unit)
}

// openTo reports whether a call is open and too recent to be a loose end. The reader's own records do not count, or the
// reader could make any old call recent again.
func (c *incident) openTo(s *State, reader Author) bool {
	var heard time.Time
	for _, e := range slices.Concat(c.events, c.mentions()) {
		if e.author.ID != reader.ID || len(c.located) == 0 && e == c.departure {
			heard = s.lastHeard(heard, e)
		}
	}
	return !c.over() && s.looseAt(heard).After(s.now)
}

// assigned reports whether anyone but a crew has put a unit on the call.
func (c *incident) assigned(unit string) bool {
	return slices.Contains(c.extras, unit) || slices.ContainsFunc(c.mentions(), func(e *event) bool {
		// This record is about the earlier call that had the number.
		if e.author.Role == Crew || c.reopened() && e.at.Before(c.opened.at.Add(-openingLag)) {
			return false
		}
		switch b := e.body.(type) {
		case *unitStatus:
			return b.Unit == unit
		case *assignmentMade:
			return b.Unit == unit
		case *patientAdded:
			return b.Unit == unit
		}
		return false
	})
}

// shiftRecords bounds the search for a sign-on during a stay that lasted weeks.
const shiftRecords = 32

// served reports whether the server knew the person to be on a unit at some time in a stay. A sign-on counts from its
// receipt, so backdating one gives no access to an earlier patient.
func (p *person) served(s *State, st *stay) bool {
	end := st.end
	if end == nil && st.patient != nil && st.patient.outOfView() {
		end = st.movedOn() // Or else every later crew of the unit could read a patient whom it never saw.
	}
	p.asOf(s, st.start.at)
	if !p.archivedUntil.Before(st.start.at) {
		s.recallBetween(personSeries(p.id), st.start.at, cmp.Or(end.instant(), endOfTime), shiftRecords)
	}
	for i, e := range p.events {
		began := end == nil || !e.received.After(end.at)
		lasted := i+1 == len(p.events) || p.events[i+1].at.After(st.start.at)
		if unitSignedOnTo(e) == st.unit.id && began && lasted {
			return true
		}
	}
	return false
}
