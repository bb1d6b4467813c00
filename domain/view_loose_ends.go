package domain

import (
	"cmp"
	"encoding/json"
	"iter"
	"slices"
	"time"
)

// LooseEnd is one entry in the officers' list. It holds no patient text.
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

// looseEndsOf lists the loose ends whose first record is this event.
func (s *State) looseEndsOf(e *event) (ends []LooseEnd) {
	if l := e.inbox; l != nil && l.loose {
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
	return LooseEnd{
		Kind:     LooseItem,
		Record:   e.id,
		Seq:      e.seq,
		At:       e.at,
		Author:   e.author.Name,
		AuthorID: e.author.ID,
		Title:    item.Title,
		Reasons:  item.Reasons,
		Unit:     item.Unit,
		Item:     item,
	}
}

func (s *State) loosePatient(p *patient) LooseEnd {
	e, holder, call := p.added, p.currentStay().unit.id, p.details().Incident
	end := LooseEnd{
		Kind:     LoosePatient,
		Record:   e.id,
		Seq:      e.seq,
		At:       e.at,
		Author:   e.author.Name,
		AuthorID: e.author.ID,
		Patient:  p.id,
		Unit:     holder,
		Incident: call,
	}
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
	end := LooseEnd{
		Kind:     LooseCall,
		Record:   e.id,
		Seq:      e.seq,
		At:       e.at,
		Author:   e.author.Name,
		AuthorID: e.author.ID,
		Title:    "Call " + c.id,
		Incident: c.id,
	}
	end.Reasons = []string{"It was never closed."}
	if len(c.unitParts) > 0 {
		end.Unit = c.unitParts[0].unit.id
	}
	if c.uncovered {
		end.Reasons = append(end.Reasons, "It was still waiting for an ambulance when its number was used again.")
	}
	if d := c.leftAlone(); d != nil {
		end.Reasons = append(end.Reasons,
			d.body.(*responderDeparted).Unit+" left the patient, and no other unit is known to have come.")
	}
	return end
}

// LooseQuery chooses a page of loose ends, the newest first.
type LooseQuery struct {
	// Kind and Author, where they are set, must match.
	Kind   LooseKind
	Author string
	// Before is the Seq of the previous page's last entry, or zero. One record's entries are always on one page.
	Before int64
	Limit  int
	// WholeInbox adds the items of the live inbox.
	WholeInbox bool
}

func (q LooseQuery) matches(end LooseEnd) bool {
	return (q.Kind == "" || q.Kind == end.Kind) && (q.Author == "" || q.Author == end.AuthorID) &&
		(q.Before == 0 || end.Seq < q.Before)
}

// GatherLooseEnds gives a page, and whether there is another. It recalls nothing, and commits go on while it reads the
// archive.
func GatherLooseEnds(lend Lender, q LooseQuery) (page []LooseEnd, more bool, err error) {
	var volumes []volumeRef
	r := &stateReader{lend: lend}
	defer r.end()
	err = r.run(func(s *State) iter.Seq[struct{}] {
		page = s.looseInView(q)
		volumes = s.volumesWithLooseEnds(q)
		return func(func(struct{}) bool) {}
	})
	if err != nil {
		return nil, false, err
	}
	for _, v := range volumes {
		page, more = q.trim(page, more)
		if more && page[len(page)-1].Seq > v.last {
			break
		}
		err = eachPage(r.source.archive, []volumeRef{v}, LoosePage, func(ends []LooseEnd) {
			page = append(page, slices.DeleteFunc(ends, func(end LooseEnd) bool { return !q.matches(end) })...)
		})
		if err != nil {
			return nil, false, err
		}
	}
	page, more = q.trim(page, more)
	for _, end := range page {
		if end.Item != nil {
			// gob reads an empty list back as nil.
			end.Item.Flags = orEmpty(end.Item.Flags)
			end.Item.Reasons = orEmpty(end.Item.Reasons)
		}
	}
	return orEmpty(page), more, nil
}

// trim sorts a page and trims it to the limit. more is whether anything has been trimmed, now or before.
func (q LooseQuery) trim(page []LooseEnd, more bool) ([]LooseEnd, bool) {
	slices.SortFunc(page, func(a, b LooseEnd) int {
		return cmp.Or(cmp.Compare(b.Seq, a.Seq), cmp.Compare(b.Kind, a.Kind))
	})
	n := min(len(page), max(1, q.Limit))
	for n < len(page) && page[n].Seq == page[n-1].Seq {
		n++
	}
	return page[:n], more || n < len(page)
}

// looseInView lists the matching loose ends in memory. It stops once it has more than a page.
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
		if q.WholeInbox && e.inbox != nil && !e.inbox.Since.IsZero() {
			own = append(own, s.looseItem(e))
		}
		ends = append(ends, slices.DeleteFunc(own, func(end LooseEnd) bool { return !q.matches(end) })...)
	}
	return ends
}

// volumesWithLooseEnds is the volumes that may have some for a query, the one with the newest record first.
func (s *State) volumesWithLooseEnds(q LooseQuery) (volumes []volumeRef) {
	for l := range s.labels {
		left := l.Loose
		left.add(s.recalled[l.ID].Loose, -1)
		if left != (LooseCounts{}) && (q.Kind == "" || *left.of(q.Kind) > 0) && (q.Before == 0 || l.First < q.Before) {
			volumes = append(volumes, s.refTo(l))
		}
	}
	slices.SortFunc(volumes, func(a, b volumeRef) int { return cmp.Compare(b.last, a.last) })
	return volumes
}

// Settlement returns the record, with no id, by which an officer settles a loose end without learning more of it. It
// reports false for one that is already settled, and for a dispute over a patient, which needs a decision.
func (s *State) Settlement(kind LooseKind, record string, now time.Time) (r Record, ok bool) {
	e := s.record(standardID(record))
	if e == nil {
		return r, false
	}
	var data body
	added, isPatient := e.body.(*patientAdded)
	opened, isCall := e.body.(*incidentOpened)
	switch {
	case kind == LooseItem && e.inbox != nil && !e.inbox.Answered && s.dispute(e) == nil:
		r = Record{Kind: KindRecordResolved, At: now}
		data = &recordResolved{e.id, "dismissed"}
	case kind == LoosePatient && isPatient && s.patients[added.Patient].loose:
		r = Record{Kind: KindPatientDismissed, At: now}
		data = &patientDismissed{added.aboutPatient}
	case kind == LooseCall && isCall && s.callAt(opened.Incident, e.at).loose:
		// A later time could close another call that has the number since.
		last := s.callAt(opened.Incident, e.at).lastRecord()
		r = Record{Kind: KindIncidentClosed, At: last.Add(time.Millisecond)}
		data = &incidentClosed{opened.aboutIncident}
	default:
		return r, false
	}
	r.Data, _ = json.Marshal(data) // It holds only strings.
	return r, true
}
