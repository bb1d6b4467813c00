package domain

import (
	"cmp"
	"fmt"
	"strings"
	"time"
)

// InboxItem is a record that needs an officer's eye.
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
	item := Item{Section: "inbox", ID: e.id, Audience: Audience{Roles: []Role{Officer}, Person: e.author.ID}}
	reasons := s.concerns(e)
	if len(reasons) == 0 && e.resolution == nil {
		return []Item{item}
	}
	view := &InboxItem{
		ID: e.id, Kind: e.kind, At: e.at, Author: e.author.Name, AuthorID: e.author.ID, Unit: e.author.Unit,
		Result: e.verdict.Result, Flags: codesOf(e.breaches), Title: s.title(e), Reasons: orEmpty(reasons), Dispute: s.dispute(e),
	}
	if side, ok := e.body.(handoffSide); ok {
		view.Handoff = side.terms().Handoff
	}
	if e.verdict.Result == Review {
		view.Flags = appendNew(view.Flags, e.verdict.Code)
	}
	// Dismissing an item cannot settle who has a patient.
	if r := e.resolution; e.answered() && view.Dispute == nil {
		view.Resolution = &Resolution{r.body.(*recordResolved).Outcome, r.author.Name, r.at}
		item.Expires = r.received.Add(keepFinished)
	}
	item.Value = view
	return []Item{item}
}

func (s *State) title(e *event) string {
	switch b := e.body.(type) {
	case handoffSide:
		t := b.terms()
		return fmt.Sprintf("Handoff from %s to %s at %s", t.FromUnit, t.ToUnit, s.HospitalName(t.Hospital))
	case *responderDeparted:
		return fmt.Sprintf("%s left the patient at call %s", b.Unit, b.Incident)
	case *unitStatus:
		return fmt.Sprintf("%s: %s", b.Unit, strings.ReplaceAll(string(b.Status), "_", " "))
	}
	return cmp.Or(e.author.Unit, e.author.Name) + ": " + cmp.Or(kinds[e.kind].noun, "unreadable record")
}

func (s *State) dispute(e *event) *Dispute {
	var patients []*patient
	switch b := e.body.(type) {
	case handoffSide:
		patients = s.handoffs[b.terms().Handoff].named
	case *patientAdded:
		patients = []*patient{s.patients[b.Patient]}
	}
	for _, p := range patients {
		if fault := p.faults[e]; fault != nil && fault.Code == CustodyConflict && len(p.contestedBy()) > 0 {
			return &Dispute{p.id, append([]string{p.holding().unit.id}, p.contestedBy()...)}
		}
	}
	return nil
}
