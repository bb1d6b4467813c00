package domain

import (
	"cmp"
	"time"
)

// HandoffView is a handoff and how far it has got.
type HandoffView struct {
	ID              string     `json:"id"`
	State           string     `json:"state"`
	Flags           []Code     `json:"flags"`
	FromUnit        string     `json:"from_unit"`
	ToUnit          string     `json:"to_unit"`
	Hospital        string     `json:"hospital"`
	Patients        []string   `json:"patients"`
	Unnamed         int        `json:"unnamed,omitempty"`
	Since           time.Time  `json:"since"`
	ExpiresAt       *time.Time `json:"expires_at,omitempty"`
	Expired         bool       `json:"expired,omitempty"`
	DecidedBy       string     `json:"decided_by,omitempty"`
	ApprovedByRadio string     `json:"approved_by_radio,omitempty"`
}

func (h *handoff) items(*State) []Item {
	item := Item{Section: "handoffs", ID: h.id}
	t := h.terms
	if t == nil {
		return []Item{item}
	}
	view := &HandoffView{
		ID: h.id, State: h.state, FromUnit: t.FromUnit, ToUnit: t.ToUnit, Hospital: t.Hospital,
		Patients: orEmpty(t.Patients), Since: h.turn.at, Expired: h.expired(),
	}
	item.Value, item.Audience = view, Audience{Roles: boards, Units: []string{t.FromUnit, t.ToUnit}}
	if decision := lastWith[*handoffDecided](h.events); decision != nil {
		view.DecidedBy = decision.author.Name
	}
	var breaches []*Problem
	for _, m := range h.moves {
		breaches = append(breaches, m.event.breaches...)
		view.Unnamed, view.ApprovedByRadio = view.Unnamed+m.unnamed, cmp.Or(view.ApprovedByRadio, m.radio)
		item.Audience.Units = append(item.Audience.Units, m.terms.ToUnit)
	}
	view.Flags = codesOf(breaches)
	if h.open() {
		view.ExpiresAt = timeOrNil(h.expires)
	} else {
		item.Expires = h.touched.Add(keepFinished)
	}
	return []Item{item}
}
