package domain

import (
	"cmp"
	"slices"
	"time"
)

// InboxItem is a record that an officer needs to see.
type InboxItem struct {
	ID         string      `json:"id"`
	Kind       string      `json:"kind"`
	At         time.Time   `json:"at"`
	Author     string      `json:"author"`
	AuthorID   string      `json:"author_id"`
	Unit       string      `json:"unit,omitempty"`
	Result     Result      `json:"result"`
	Flags      []Code      `json:"flags"`
	Title      string      `json:"title"`
	Reasons    []string    `json:"reasons"`
	Handoff    string      `json:"handoff,omitempty"`
	Dispute    *Dispute    `json:"dispute,omitempty"`
	Resolution *Resolution `json:"resolution,omitempty"`
	// Changed is "taken_back" or "corrected" once its author has done that. It still waits for an officer.
	Changed string `json:"changed,omitempty"`
	// FlagsBefore is the flags that the change took away. Their reasons stay among Reasons.
	FlagsBefore []Code `json:"flags_before,omitempty"`
}

// Dispute is a patient that several units say they hold; the holder for now is first.
type Dispute struct {
	Patient string   `json:"patient"`
	Units   []string `json:"units"`
}

// Resolution is what an officer made of an inbox item.
type Resolution struct {
	Outcome string    `json:"outcome"`
	By      string    `json:"by"`
	At      time.Time `json:"at"`
}

func (e *event) items(s *State) []Item {
	item := Item{Section: "inbox", ID: e.id, Audience: Audience{Person: e.author.ID}}
	if e.inbox == nil || e.inbox.shownTo == shownToNobody {
		return []Item{item}
	}
	if e.inbox.shownTo == shownToOfficers {
		item.Audience.Roles = []Role{Officer}
	}
	if e.inbox.Answered {
		item.Expires = e.inboxUntil(s)
	}
	item.Value = s.inboxItem(e)
	return []Item{item}
}

func (s *State) inboxItem(e *event) *InboxItem {
	view := &InboxItem{
		ID:       e.id,
		Kind:     e.kind,
		At:       e.at,
		Author:   e.author.Name,
		AuthorID: e.author.ID,
		Unit:     e.author.Unit,
		Result:   e.verdict.Result,
		Flags:    codesOf(e.breaches),
		Title:    s.title(e),
		Reasons:  orEmpty(s.inboxReasons(e)),
		Dispute:  s.dispute(e),
	}
	if side, ok := e.body.(handoffReport); ok {
		view.Handoff = side.terms().Handoff
	}
	if e.verdict.Result == Review {
		view.Flags = appendNew(view.Flags, e.verdict.Code)
	}
	view.addUndone(e)
	if r := e.resolution; e.inbox.Answered {
		view.Resolution = &Resolution{r.body.(*recordResolved).Outcome, r.author.Name, r.at}
	}
	return view
}

// addUndone adds what the record was flagged for before its author changed it.
func (view *InboxItem) addUndone(e *event) {
	undone := e.inbox.Undone
	switch {
	case e.takenBack && (len(undone.Reasons) > 0 || e.verdict.Result == Review):
		view.Changed = "taken_back"
		view.Title = cmp.Or(undone.Title, view.Title)
	case len(undone.Reasons) > 0:
		view.Changed = "corrected"
	}
	view.FlagsBefore = slices.DeleteFunc(slices.Clone(undone.Flags), func(flag Code) bool {
		return slices.Contains(view.Flags, flag)
	})
	for _, reason := range undone.Reasons {
		view.Reasons = appendNew(view.Reasons, reason)
	}
}

func (s *State) title(e *event) string {
	if b, ok := e.body.(inboxTitler); ok {
		return b.inboxTitle(s)
	}
	return cmp.Or(e.author.Unit, e.author.Name) + ": " + cmp.Or(nounOf(e.kind), "unreadable record")
}

func (s *State) dispute(e *event) *Dispute {
	var patients []*patient
	switch b := e.body.(type) {
	case handoffReport:
		patients = s.handoffs[b.terms().Handoff].named
	case *patientAdded:
		patients = []*patient{s.patients[b.Patient]}
	}
	for _, p := range patients {
		breach := p.breaches[e]
		if breach != nil && breach.Code == CustodyConflict && p.dismissed == nil && len(p.contestedBy()) > 0 {
			return &Dispute{p.id, append([]string{p.currentStay().unit.id}, p.contestedBy()...)}
		}
	}
	return nil
}
