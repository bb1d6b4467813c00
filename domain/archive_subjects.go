package domain

import "time"

// ending is a subject that comes to an end, and is then shelved whole.
type ending interface {
	subject
	// section is where it is shown, or "".
	section() string
	// showing is whether it has a view, and until when if it is finished.
	showing(s *State) (shown bool, until time.Time)
	// leave takes it out of the state.
	leave(s *State)
}

func (*callNumber) section() string { return "incidents" }

func (*patient) section() string { return "patients" }

func (*report) section() string { return "reports" }

func (*handoff) section() string { return "handoffs" }

func (*assignment) section() string { return "" }

func (*task) section() string { return "" }

func (*assignment) showing(*State) (bool, time.Time) { return false, time.Time{} }

func (*task) showing(*State) (bool, time.Time) { return false, time.Time{} }

func (r *report) leave(s *State) { delete(s.reports, r.id) }

func (h *handoff) leave(s *State) { delete(s.handoffs, h.id) }

func (a *assignment) leave(s *State) { delete(s.assignments, a.id) }

func (t *task) leave(s *State) { delete(s.tasks, t.id) }

func (n *callNumber) leave(s *State) {
	for _, c := range n.calls {
		c.count(s, false)
	}
	delete(s.incidents, n.id)
}

func (p *patient) leave(s *State) {
	s.markLoose(&p.loose, LoosePatient, false)
	delete(s.patients, p.id)
}

// gone ends the showing of a finished thing that newer ones have crowded out before its time.
type gone struct{ section, id string }

// items says nothing of a thing that has since been recalled and shown again.
func (g gone) items(s *State) []Item {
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
		return sub.past()
	}
	return nil
}
