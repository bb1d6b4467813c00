package plan

import (
	"cmp"
	"slices"
	"time"
)

func (p *Plan) fillDefaults() {
	first := p.Levels[0].ID
	for i := range p.Levels {
		p.Levels[i].Name = cmp.Or(p.Levels[i].Name, "Level "+p.Levels[i].ID)
	}
	if p.LowPriority.Patterns == nil {
		p.LowPriority.Patterns = []string{"BLS0"}
	}
	p.LowPriority.Grace = cmp.Or(p.LowPriority.Grace, 2*time.Minute)
	p.Notices.DigestWithin = cmp.Or(p.Notices.DigestWithin, 10*time.Minute)
	for i := range p.Watches {
		p.Watches[i].QuietFor = cmp.Or(p.Watches[i].QuietFor, 30*time.Minute)
	}
	p.LooseAfter = cmp.Or(p.LooseAfter, 24*time.Hour)
	p.Determinants = withDefaultDeterminants(p.Determinants)
	if h := p.Handoff; h != nil {
		h.FromLevel = cmp.Or(h.FromLevel, p.Levels[min(1, len(p.Levels)-1)].ID)
		h.Capacity = cmp.Or(h.Capacity, 3)
		h.ExpiresAfter = cmp.Or(h.ExpiresAfter, 30*time.Minute)
	}
	p.ShortForm.FromLevel = cmp.Or(p.ShortForm.FromLevel, first)
	p.ShortForm.ReportDue = cmp.Or(p.ShortForm.ReportDue, 24*time.Hour)
	for i := range p.ShortForm.Add {
		p.ShortForm.Add[i].Type = cmp.Or(p.ShortForm.Add[i].Type, "text")
	}
	p.Hospitals.fillDefaults(first)
	p.fillDeskDefaults()
	p.FirstResponders.MayLeave = p.FirstResponders.MayLeave || p.FirstResponders.MedicalDirector != ""
}

func (h *Hospitals) fillDefaults(firstLevel string) {
	h.OffloadStandard = cmp.Or(h.OffloadStandard, 30*time.Minute)
	h.DiversionLasts = cmp.Or(h.DiversionLasts, 2*time.Hour)
	if h.Clocks == nil {
		h.Clocks = []HospitalClock{
			{After: 30 * time.Minute, Label: "Delayed", Reminder: "You have waited 30 minutes. Tell dispatch why."},
			{After: time.Hour, Label: "Long delay", Reminder: "You have waited an hour. Ask for the charge nurse."},
		}
	}
	for i := range h.Clocks {
		c := &h.Clocks[i]
		c.Until = cmp.Or(c.Until, "clear")
		c.Label = cmp.Or(c.Label, "Over "+Span(c.After))
		c.Reminder = cmp.Or(c.Reminder, "You have been here "+Span(c.After)+".")
	}
	slices.SortStableFunc(h.Clocks, func(a, b HospitalClock) int { return cmp.Compare(a.After, b.After) })
	for i := range h.Prompts {
		h.Prompts[i].FromLevel = cmp.Or(h.Prompts[i].FromLevel, firstLevel)
	}
	if a := h.Alert; a != nil {
		a.Name = cmp.Or(a.Name, "Hospital alert")
		a.FromLevel = cmp.Or(a.FromLevel, firstLevel)
		a.Lasts = cmp.Or(a.Lasts, time.Hour)
	}
}

func (p *Plan) fillDeskDefaults() {
	d := &p.Dispatch
	d.Nearby = cmp.Or(d.Nearby, 4*time.Minute)
	d.MilesPerHour = cmp.Or(d.MilesPerHour, 25)
	d.FeedQuietAfter = cmp.Or(d.FeedQuietAfter, 15*time.Minute)
	p.Staffing.CrewSize = cmp.Or(p.Staffing.CrewSize, 3)
	if posting := p.Posting; posting != nil {
		posting.Within = cmp.Or(posting.Within, 5*time.Minute)
		if posting.Night != nil {
			posting.Night.For = cmp.Or(posting.Night.For, 15*time.Minute)
		}
	}
	if c := p.CallBacks; c != nil {
		c.Lasting = cmp.Or(c.Lasting, 30*time.Minute)
		c.Wait = cmp.Or(c.Wait, 5*time.Minute)
	}
}
