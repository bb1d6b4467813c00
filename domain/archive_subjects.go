package domain

import "time"

// archivable is a subject that comes to an end, and is then archived whole.
type archivable interface {
	subject
	// section is the section of the view that shows it, or "".
	section() string
	// visibility says whether it is in the view and, if it is finished, until when.
	visibility(s *State) (shown bool, until time.Time)
	// removeFrom takes it out of the state.
	removeFrom(s *State)
}

func (*callNumber) section() string { return "incidents" }

func (*patient) section() string { return "patients" }

func (*report) section() string { return "reports" }

func (*handoff) section() string { return "handoffs" }

func (*assignment) section() string { return "" }

func (*task) section() string { return "" }

func (*assignment) visibility(*State) (bool, time.Time) { return false, time.Time{} }

func (*task) visibility(*State) (bool, time.Time) { return false, time.Time{} }

func (r *report) removeFrom(s *State) { delete(s.reports, r.id) }

func (h *handoff) removeFrom(s *State) { delete(s.handoffs, h.id) }

func (a *assignment) removeFrom(s *State) { delete(s.assignments, a.id) }

func (t *task) removeFrom(s *State) { delete(s.tasks, t.id) }

func (n *callNumber) removeFrom(s *State) {
	for _, c := range n.calls {
		c.count(s, false)
	}
	delete(s.incidents, n.id)
}

func (p *patient) removeFrom(s *State) {
	s.markLoose(&p.loose, LoosePatient, false)
	delete(s.patients, p.id)
}

// removedItem takes a finished subject out of the view early, when it is archived to make room for newer ones.
type removedItem struct{ section, id string }

// items returns nothing if the subject has since been recalled and shown again.
func (g removedItem) items(s *State) []Item {
	if s.inSection(g.section, g.id) != nil {
		return nil
	}
	return []Item{{Section: g.section, ID: g.id}}
}

// inSection is the history of a thing in memory, or nil.
func (s *State) inSection(section, id string) *history {
	switch section {
	case "incidents":
		return historyIn(s.incidents, id)
	case "patients":
		return historyIn(s.patients, id)
	case "reports":
		return historyIn(s.reports, id)
	}
	return historyIn(s.handoffs, id)
}

func historyIn[S subject](all map[string]S, id string) *history {
	if sub, ok := all[id]; ok {
		return sub.base()
	}
	return nil
}
