package domain

import (
	"cmp"
	"maps"
	"slices"
	"time"
)

// HospitalView is a hospital's queue.
type HospitalView struct {
	ID             string           `json:"id"`
	Name           string           `json:"name"`
	Units          []UnitAtHospital `json:"units"`
	Inbound        []UnitAtHospital `json:"inbound"`
	Waiting        int              `json:"waiting"`
	WaitingSince   *time.Time       `json:"waiting_since,omitempty"`
	DiversionUntil *time.Time       `json:"diversion_until,omitempty"`
	Present        []Presence       `json:"present"`
	LastContact    *Contact         `json:"last_contact,omitempty"`
	Prompts        []string         `json:"prompts"`
}

// UnitAtHospital is a unit at a hospital or on its way there.
type UnitAtHospital struct {
	ID      string    `json:"id"`
	Type    UnitType  `json:"type"`
	Status  Status    `json:"status"`
	Since   time.Time `json:"since"`
	Holding int       `json:"holding"`
	Free    int       `json:"free"`
	Delay   string    `json:"delay,omitempty"`
}

// Presence is an officer or a chief who has checked in.
type Presence struct {
	ID    string    `json:"id"`
	Name  string    `json:"name"`
	Since time.Time `json:"since"`
}

// Contact is the last contact with the charge nurse.
type Contact struct {
	By     string    `json:"by"`
	At     time.Time `json:"at"`
	Record string    `json:"record"`
}

func (h *hospital) items(s *State) []Item {
	if h.unused() {
		return []Item{{Section: "hospitals", ID: h.id}, {Section: "bays", ID: h.id}}
	}
	view := h.view(s)
	return []Item{
		{Section: "hospitals", ID: h.id, Value: view, Audience: Audience{Roles: queueViewers, Hospital: h.id}},
		{Section: "bays", ID: h.id, Value: &BayView{h.id, s.proposals(view)}, Audience: Audience{Roles: boards}},
	}
}

func (h *hospital) view(s *State) *HospitalView {
	view := &HospitalView{
		ID:      h.id,
		Name:    s.HospitalName(h.id),
		Units:   []UnitAtHospital{},
		Inbound: []UnitAtHospital{},
		Present: []Presence{},
	}
	for u := range h.units {
		view.add(s, u)
	}
	longestFirst := func(a, b UnitAtHospital) int { return cmp.Or(a.Since.Compare(b.Since), cmp.Compare(a.ID, b.ID)) }
	slices.SortFunc(view.Units, longestFirst)
	slices.SortFunc(view.Inbound, longestFirst)
	view.DiversionUntil = timeOrNil(h.divertedUntil(s))
	if e := h.contact; e != nil {
		view.LastContact = &Contact{e.author.Name, e.at, e.id}
	}
	for _, id := range slices.Sorted(maps.Keys(s.visitors)) {
		if v := s.visitors[id]; v.at == h {
			view.Present = append(view.Present, Presence{id, v.events.last().author.Name, v.events.last().at})
		}
	}
	view.Prompts = s.prompts(view.Units)
	return view
}

func (view *HospitalView) add(s *State, u *unit) {
	at := u.current()
	row := UnitAtHospital{
		ID:      u.id,
		Type:    u.roster.Type,
		Status:  at.status,
		Since:   at.since,
		Holding: len(u.held),
		Delay:   at.delay,
	}
	if rules := s.plan.Handoff; rules != nil {
		row.Free = max(0, rules.CapacityOf(string(u.roster.Type))-len(s.load(u)))
	}
	if !at.present() {
		view.Inbound = append(view.Inbound, row)
		return
	}
	row.Since = at.arrived
	view.Units = append(view.Units, row)
	view.Waiting += len(u.held)
	for _, st := range u.held {
		_, arrived := st.patient.whereabouts()
		if !arrived.IsZero() && (view.WaitingSince == nil || arrived.Before(*view.WaitingSince)) {
			view.WaitingSince = &arrived
		}
	}
}

func (s *State) prompts(units []UnitAtHospital) []string {
	stuck := 0
	for _, u := range units {
		if u.Type.Transports() && u.Status == AtHospital {
			stuck++
		}
	}
	prompts := []string{}
	for _, prompt := range s.plan.Hospitals.Prompts {
		if stuck >= prompt.Units && s.reached(prompt.FromLevel, s.now) {
			prompts = append(prompts, prompt.Say)
		}
	}
	return prompts
}
