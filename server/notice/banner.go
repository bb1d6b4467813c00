package notice

import (
	"fmt"
	"slices"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
)

// banner is a push. It shows on a locked screen, so it names units and hospitals and nothing more.
type banner struct {
	Title string `json:"title"`
	Body  string `json:"body"`
	// Tag makes a later banner about the same thing replace an earlier one.
	Tag string   `json:"tag"`
	To  audience `json:"to"`
}

func (b *banner) message(id string) message {
	return message{ID: id, Subject: clip(oneLine(b.Title), 100), Body: clip(oneLine(b.Body), 400), To: b.To}
}

func composeAssignment(n *notice, s *domain.State, f entryFields) {
	unit := s.Unit(f.Unit)
	if unit == nil {
		return
	}
	for _, a := range unit.Assignments {
		if a.ID == f.Assignment && a.AcknowledgedAt == nil {
			body := assignmentSummary(s, a) + " Open Surgeline to acknowledge it."
			n.Banner = &banner{
				"New assignment for " + unit.ID, body, "assignment " + a.ID, audience{Units: []string{unit.ID}},
			}
		}
	}
}

func assignmentSummary(s *domain.State, a domain.AssignmentView) string {
	switch {
	case a.Post != "":
		return "Move to post " + a.Post + "."
	case a.Hospital != "":
		return "Go to " + s.HospitalName(a.Hospital) + "."
	}
	return "You have a call."
}

// composeHandoff makes a notice of a handoff only if the entry has left it in one of these states.
func composeHandoff(states ...string) composer {
	return func(n *notice, s *domain.State, f entryFields) {
		h := s.Handoff(f.Handoff)
		if h == nil || !slices.Contains(states, h.State) {
			return
		}
		terms := fmt.Sprintf("%s to %s at %s, %s.", h.FromUnit, h.ToUnit, s.HospitalName(h.Hospital),
			level.Count(len(h.Patients)+h.Unnamed, "patient"))
		n.Banner = &banner{"Handoff " + h.State, terms, "handoff " + h.ID, audience{Units: []string{h.FromUnit}}}
		switch h.State {
		case "requested":
			n.Banner.Body, n.Banner.To = terms+" Approve or deny it.", officers
		case "approved", "denied":
			n.Banner.To.Units = []string{h.FromUnit, h.ToUnit}
		}
	}
}

func composeWorse(n *notice, s *domain.State, f entryFields) {
	p := s.Patient(f.Patient)
	if p == nil || p.Holder == nil || p.WorseAt == nil {
		return
	}
	body := "A patient held by " + *p.Holder
	if p.Hospital != "" {
		body += " for " + s.HospitalName(p.Hospital)
	}
	n.Banner = &banner{
		"A patient is worse", body + " needs ALS care.", "worse " + p.ID,
		audience{Roles: officers.Roles, Hospital: p.Hospital},
	}
}
