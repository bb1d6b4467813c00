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

func (h *handoff) visibility(*State) (shown bool, until time.Time) {
	if !h.open() {
		until = h.touched.Add(keepFinished)
	}
	return h.terms != nil, until
}

func (h *handoff) items(s *State) []Item {
	shown, until := h.visibility(s)
	item := Item{Section: h.section(), ID: h.id, Expires: until}
	if !shown {
		return []Item{item}
	}
	item.Value = h.view()
	item.Audience = Audience{Roles: boards, Units: []string{h.terms.FromUnit, h.terms.ToUnit}}
	for _, m := range h.moves {
		item.Audience.Units = append(item.Audience.Units, m.terms.ToUnit)
	}
	return []Item{item}
}

func (h *handoff) view() *HandoffView {
	t := h.terms
	view := &HandoffView{
		ID: h.id, State: h.state, FromUnit: t.FromUnit, ToUnit: t.ToUnit, Hospital: t.Hospital,
		Patients: orEmpty(t.Patients), Since: h.changedBy.at, Expired: h.expired(),
	}
	if decision := lastWith[*handoffDecided](h.events); decision != nil {
		view.DecidedBy = decision.author.Name
	}
	var breaches []*Problem
	for _, m := range h.moves {
		breaches = append(breaches, m.event.breaches...)
		view.Unnamed += m.unnamed
		view.ApprovedByRadio = cmp.Or(view.ApprovedByRadio, m.radio)
	}
	view.Flags = codesOf(breaches)
	if h.open() {
		view.ExpiresAt = timeOrNil(h.expires)
	}
	return view
}
