package domain

import (
	"strconv"
	"time"
)

// PatientView is where a patient is and who has them. It has no identity or clinical text.
type PatientView struct {
	ID            string        `json:"id"`
	Holder        *string       `json:"holder"`
	Unit          string        `json:"unit"`
	Incident      string        `json:"incident"`
	Care          Care          `json:"care"`
	Acuity        int           `json:"acuity,omitempty"`
	Hospital      string        `json:"hospital,omitempty"`
	AddedAt       time.Time     `json:"added_at"`
	ArrivedAt     *time.Time    `json:"arrived_at"`
	TransferredAt *time.Time    `json:"transferred_at"`
	WorseAt       *time.Time    `json:"worse_at,omitempty"`
	FormRev       string        `json:"form_rev,omitempty"`
	Chain         []CustodyLink `json:"chain"`
	ContestedBy   []string      `json:"contested_by"`
	Records       struct {
		Added       string `json:"added"`
		Form        string `json:"form,omitempty"`
		Transferred string `json:"transferred,omitempty"`
	} `json:"records"`
}

// CustodyLink is one holder: who, when, from whom, and approved by whom.
type CustodyLink struct {
	Unit       string    `json:"unit"`
	At         time.Time `json:"at"`
	From       string    `json:"from,omitempty"`
	Handoff    string    `json:"handoff,omitempty"`
	ApprovedBy string    `json:"approved_by,omitempty"`
	ByRadio    bool      `json:"by_radio,omitempty"`
	SettledBy  string    `json:"settled_by,omitempty"`
}

func (p *patient) visibility(*State) (shown bool, until time.Time) {
	if p.transferred != nil {
		until = p.touched.Add(keepFinished)
	}
	return p.added != nil && !p.outOfView(), until
}

func (p *patient) items(s *State) []Item {
	shown, until := p.visibility(s)
	item := Item{Section: p.section(), ID: p.id, Expires: until}
	if !shown {
		return []Item{item}
	}
	view := p.view(s)
	item.Value = view
	item.Audience = Audience{Roles: boards}
	for _, st := range p.everyStay() {
		item.Audience.Units = append(item.Audience.Units, st.unit.id)
	}
	for _, h := range p.handoffs {
		if h.open() {
			item.Audience.Units = append(item.Audience.Units, h.terms.ToUnit)
		}
	}
	if p.transferred == nil {
		item.Audience.Hospital = view.Hospital
	}
	return []Item{item}
}

func (p *patient) view(s *State) *PatientView {
	b := p.details()
	hospital, arrived := p.whereabouts()
	view := &PatientView{
		ID:            p.id,
		Unit:          b.Unit,
		Incident:      b.Incident,
		Care:          p.careAt(s.now),
		Acuity:        b.Acuity,
		Hospital:      hospital,
		AddedAt:       p.added.at,
		ArrivedAt:     timeOrNil(arrived),
		TransferredAt: p.transferred.time(),
		WorseAt:       p.worse.time(),
		FormRev:       p.formRev(),
		ContestedBy:   p.contestedBy(),
	}
	view.Records.Added = p.added.id
	view.Records.Form = p.form.idOrEmpty()
	view.Records.Transferred = p.transferred.idOrEmpty()
	if st := p.currentStay(); st != nil {
		view.Holder = &st.unit.id
	}
	for _, st := range p.stays {
		view.Chain = append(view.Chain, st.link())
	}
	return view
}

// formRev is the short form's revision. It also changes when another crew gains the right to read the form, so that the
// crew's phone asks again.
func (p *patient) formRev() string {
	if p.form == nil {
		return ""
	}
	readers := 0
	for _, st := range p.everyStay() {
		if st.proven {
			readers++
		}
	}
	return p.form.textRev() + "." + strconv.Itoa(readers)
}

func (e *event) textRev() string { return e.id[len(e.id)-8:] + "." + strconv.Itoa(len(e.text)) }

func (st *stay) link() CustodyLink {
	link := CustodyLink{Unit: st.unit.id, At: st.began}
	if _, settled := st.start.body.(*custodySettled); settled {
		link.SettledBy = st.start.author.Name
	}
	if m := st.move; m != nil {
		link.From = m.terms.FromUnit
		link.Handoff = m.terms.Handoff
		link.ByRadio = m.radio != "" && !m.deniedAfterwards
		if link.ByRadio {
			link.ApprovedBy = m.radio
		} else if m.approval != nil {
			link.ApprovedBy = m.approval.author.Name
		}
	}
	return link
}
