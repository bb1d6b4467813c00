package domain

import (
	"cmp"
	"encoding/json"
	"iter"
	"slices"
	"time"
)

// LooseEnd is one line of the officers' list. It holds no patient text.
type LooseEnd struct {
	Kind LooseKind `json:"kind"`
	// Record is the one that added the patient, opened the call, or is in the inbox. Seq is its position.
	Record   string    `json:"record"`
	Seq      int64     `json:"seq"`
	At       time.Time `json:"at"`
	Author   string    `json:"author"`
	AuthorID string    `json:"author_id"`
	Title    string    `json:"title"`
	Reasons  []string  `json:"reasons"`

	Patient  string     `json:"patient,omitempty"`
	Unit     string     `json:"unit,omitempty"`
	Incident string     `json:"incident,omitempty"`
	Hospital string     `json:"hospital,omitempty"`
	Arrived  time.Time  `json:"arrived_at,omitzero"`
	Item     *InboxItem `json:"item,omitempty"`
}

// looseEndsOf lists what is unfinished of which an event is the first record.
func (s *State) looseEndsOf(e *event) (ends []LooseEnd) {
	if l := e.listing; l != nil && l.loose {
		ends = append(ends, s.looseItem(e))
	}
	switch b := e.body.(type) {
	case *patientAdded:
		if p := s.patients[b.Patient]; p.added == e && p.loose {
			ends = append(ends, s.loosePatient(p))
		}
	case *incidentOpened:
		if c := s.callAt(b.Incident, e.at); c.opened == e && c.loose {
			ends = append(ends, c.looseEnd())
		}
	}
	return ends
}

func (s *State) looseItem(e *event) LooseEnd {
	item := s.inboxItem(e)
	return LooseEnd{Kind: LooseItem, Record: e.id, Seq: e.seq, At: e.at, Author: e.author.Name, AuthorID: e.author.ID, Title: item.Title, Reasons: item.Reasons, Unit: item.Unit, Item: item}
}

func (s *State) loosePatient(p *patient) LooseEnd {
	e, holder, call := p.added, p.holding().unit.id, p.details().Incident
	end := LooseEnd{Kind: LoosePatient, Record: e.id, Seq: e.seq, At: e.at, Author: e.author.Name, AuthorID: e.author.ID, Patient: p.id, Unit: holder, Incident: call}
	end.Hospital, end.Arrived = p.whereabouts()
	end.Title = holder + "'s patient"
	if call != "" {
		end.Title += " from call " + call
	}
	end.Reasons = []string{holder + " moved on, and no transfer of care was recorded."}
	return end
}

func (c *incident) looseEnd() LooseEnd {
	e := c.opened
	end := LooseEnd{Kind: LooseCall, Record: e.id, Seq: e.seq, At: e.at, Author: e.author.Name, AuthorID: e.author.ID, Title: "Call " + c.id, Incident: c.id}
	end.Reasons = []string{"It was never closed."}
	if len(c.parts) > 0 {
		end.Unit = c.parts[0].unit.id
	}
	if c.uncovered {
		end.Reasons = append(end.Reasons, "It was still waiting for an ambulance when its number was used again.")
	}
	if d := c.leftAlone(); d != nil {
		end.Reasons = append(end.Reasons, d.body.(*responderDeparted).Unit+" left the patient, and no other unit is known to have come.")
	}
	return end
}

// LooseQuery chooses a page of loose ends, the newest first.
type LooseQuery struct {
	// Kind and Author, where they are set, must match.
	Kind   LooseKind
	Author string
	// Before is the Seq of the last line of the page before, or zero. One record's lines are never parted.
	Before int64
	Limit  int
	// WholeInbox adds the items of the live inbox.
	WholeInbox bool
}

func (q LooseQuery) admits(end LooseEnd) bool {
	return (q.Kind == "" || q.Kind == end.Kind) && (q.Author == "" || q.Author == end.AuthorID) && (q.Before == 0 || end.Seq < q.Before)
}

// GatherLooseEnds gives a page, and whether there is another. It recalls nothing, and commits go on while it reads the archive.
func GatherLooseEnds(lend Lender, q LooseQuery) (page []LooseEnd, more bool, err error) {
	var volumes []volumeRef
	r := &reading{lend: lend}
	defer r.end()
	if err := r.walk(func(s *State) iter.Seq[struct{}] {
		page, volumes = s.looseInView(q), s.shelvedWithLoose(q)
		return func(func(struct{}) bool) {}
	}); err != nil {
		return nil, false, err
	}
	for _, v := range volumes {
		page, more = q.cut(page, more)
		if more && page[len(page)-1].Seq > v.last {
			break
		}
		if err := eachPage(r.source.archive, []volumeRef{v}, LoosePage, func(ends []LooseEnd) {
			page = append(page, slices.DeleteFunc(ends, func(end LooseEnd) bool { return !q.admits(end) })...)
		}); err != nil {
			return nil, false, err
		}
	}
	page, more = q.cut(page, more)
	for _, end := range page {
		if end.Item != nil {
			end.Item.Flags, end.Item.Reasons = orEmpty(end.Item.Flags), orEmpty(end.Item.Reasons) // A volume keeps no empty list.
		}
	}
	return orEmpty(page), more, nil
}

// cut sorts a page and trims it to the limit. More is whether anything has been trimmed, now or before.
func (q LooseQuery) cut(page []LooseEnd, more bool) ([]LooseEnd, bool) {
	slices.SortFunc(page, func(a, b LooseEnd) int { return cmp.Or(cmp.Compare(b.Seq, a.Seq), cmp.Compare(b.Kind, a.Kind)) })
	n := min(len(page), max(1, q.Limit))
	for n < len(page) && page[n].Seq == page[n-1].Seq {
		n++
	}
	return page[:n], more || n < len(page)
}

// looseInView is the matching ones in memory, up to one more than a page.
func (s *State) looseInView(q LooseQuery) (ends []LooseEnd) {
	s.sortInOrder()
	for _, e := range slices.Backward(s.inOrder) {
		if q.Before != 0 && e.seq >= q.Before || q.Author != "" && e.author.ID != q.Author {
			continue
		}
		if len(ends) > q.Limit+1 {
			break
		}
		own := s.looseEndsOf(e)
		if q.WholeInbox && e.listing != nil && !e.listing.Since.IsZero() {
			own = append(own, s.looseItem(e))
		}
		ends = append(ends, slices.DeleteFunc(own, func(end LooseEnd) bool { return !q.admits(end) })...)
	}
	return ends
}

// shelvedWithLoose is the volumes that may have some for a query, the one with the newest record first.
func (s *State) shelvedWithLoose(q LooseQuery) (volumes []volumeRef) {
	for l := range s.labels {
		left := l.Loose
		left.add(s.taken[l.ID].Loose, -1)
		if left != (LooseCounts{}) && (q.Kind == "" || *left.of(q.Kind) > 0) && (q.Before == 0 || l.First < q.Before) {
			volumes = append(volumes, s.refTo(l))
		}
	}
	slices.SortFunc(volumes, func(a, b volumeRef) int { return cmp.Compare(b.last, a.last) })
	return volumes
}

// Settlement is the record with which an officer settles a loose end without knowing more of it, less an id. It reports
// false for one that is already settled, or is a dispute over a patient, which needs a decision.
func (s *State) Settlement(kind LooseKind, record string, now time.Time) (r Record, ok bool) {
	e := s.record(standardID(record))
	if e == nil {
		return r, false
	}
	var data body
	added, isPatient := e.body.(*patientAdded)
	opened, isCall := e.body.(*incidentOpened)
	switch {
	case kind == LooseItem && e.listing != nil && !e.listing.Answered && s.dispute(e) == nil:
		r, data = Record{Kind: KindRecordResolved, At: now}, &recordResolved{e.id, "dismissed"}
	case kind == LoosePatient && isPatient && s.patients[added.Patient].loose:
		r, data = Record{Kind: KindPatientDismissed, At: now}, &patientDismissed{added.aboutPatient}
	case kind == LooseCall && isCall && s.callAt(opened.Incident, e.at).loose:
		// A later time could close another call that has the number since.
		r, data = Record{Kind: KindIncidentClosed, At: s.callAt(opened.Incident, e.at).lastRecord().Add(time.Millisecond)}, &incidentClosed{opened.aboutIncident}
	default:
		return r, false
	}
	r.Data, _ = json.Marshal(data) // It holds only strings.
	return r, true
}
