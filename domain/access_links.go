package domain

import (
	"cmp"
	"math"
	"slices"
	"time"
)

// opens reports whether a crew member who had some of a patient's stays may read the text of one of the patient's
// records. Custody follows anyone's word, since a fact always takes effect. Text follows only someone else's.
func (s *State) opens(text *event, reader Author, stays ...*stay) bool {
	if text == nil || len(text.text) == 0 || text.author.ID == reader.ID {
		return true
	}
	p := stays[0].patient
	linked := p.linkedUnits(text, reader)
	return slices.ContainsFunc(stays, func(st *stay) bool {
		return linked[st.unit.id] && (s.wasOn(reader, st) || p.heardFirst(st))
	})
}

// linkedUnits is the units that records by others than the reader connect to a text.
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
		p.eachWord(reader, func(by, of string) {
			if by == "" || linked[by] {
				linked[of] = true
			}
		})
		grown = len(linked) > before
	}
	return linked
}

// eachWord visits each record, not the reader's, in which one unit says that another has or had the patient. By is "" for
// a chief's or an officer's.
func (p *patient) eachWord(reader Author, visit func(by, of string)) {
	word := func(e *event, of string) {
		if e.author.Role != Crew {
			visit("", of)
		} else if e.author.ID != reader.ID {
			visit(e.author.Unit, of)
		}
	}
	for _, e := range p.events {
		switch b := e.body.(type) {
		case *patientAdded:
			word(e, b.Unit)
		case *custodySettled:
			word(e, b.Holder)
		}
	}
	for _, h := range p.handoffs {
		for _, e := range h.events {
			if offer := giversTerms(e); offer != nil && slices.Contains(offer.Patients, p.id) && h.stands(e, offer) {
				word(e, offer.ToUnit)
			} else if b, ok := e.body.(*handoffAccepted); ok && p.isNamedBy(h, e, b) {
				word(e, b.FromUnit)
			}
		}
	}
}

// stands reports whether the giver's word is more than a request that was denied, or that nobody took up.
func (h *handoff) stands(e *event, offer *handoffTerms) bool {
	if _, requested := e.body.(*handoffRequested); !requested {
		return true
	}
	denied := h.ending != nil && h.ending.body.(handoffEnder).endState() == deniedState
	return !denied && slices.ContainsFunc(h.moves, func(m *move) bool { return m.terms.sameCrews(offer) })
}

// isNamedBy includes an acceptance by typed code, whose patients the giver's side names, if no other unit says that it brought them.
func (p *patient) isNamedBy(h *handoff, e *event, b *handoffAccepted) bool {
	m := h.moveBy(e)
	return slices.Contains(b.Patients, p.id) || m != nil && slices.Contains(m.terms.Patients, p.id) && p.soleCarrierBefore(math.MaxInt64)
}

// soleCarrierBefore reports whether only one unit says that it brought the patient, and said so before a position in the log.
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

// heardFirst reports whether nobody else had recorded anything for a stay's unit about the patient when the server heard
// of the stay. A crew with no signal signs on and begins a stay long before the server knows; but so can anyone who
// backdates a sign-on to another crew's unit.
func (p *patient) heardFirst(st *stay) bool {
	earlierWord := func(e *event) bool {
		return e.seq < st.start.namedSince() && e.author.ID != st.start.author.ID && (e.author.Unit == st.unit.id || st.move == nil)
	}
	return !slices.ContainsFunc(p.events, earlierWord) &&
		!slices.ContainsFunc(p.handoffs, func(h *handoff) bool { return slices.ContainsFunc(h.events, earlierWord) })
}

// namedSince is the position from which an event has named what it does now.
func (e *event) namedSince() int64 {
	if e.unamended == nil || len(e.text) == 0 || sameNames(e.id, e.unamended.body, e.body) && sameUnit(e.unamended.body, e.body) {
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

// openTo is whether a call is open, and has not been forgotten. The reader's own records would bring it back into view, so
// they do not count.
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
		// What was said of the call that had the number before it was closed is no word on this one.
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

// served reports whether the server knew the person to be on a unit at some time in a stay. A
// sign-on counts from its receipt, so backdating one opens no earlier patient.
func (p *person) served(s *State, st *stay) bool {
	end := st.end
	if end == nil && st.patient != nil && st.patient.outOfView() {
		end = st.movedOn() // Or else every later crew of the unit could read a patient whom it never saw.
	}
	p.asOf(s, st.start.at)
	if !p.shelved.Before(st.start.at) {
		s.fetchBetween(personSeries(p.id), st.start.at, cmp.Or(end.instant(), endOfTime), shiftRecords)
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
