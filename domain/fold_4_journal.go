package domain

import "time"

// journal is a timeline that is read when it is asked for, and has no state or view of its own.
type journal struct{ history }

func (*journal) phase() phase          { return foldCalls }
func (*journal) refold(*State, change) {}
func (*journal) items(*State) []Item   { return nil }

// since is the events from an instant on.
func (j *journal) since(at time.Time) timeline { return j.events[j.events.from(at):] }

// unitJournal is a unit's records of one kind.
type unitJournal struct {
	journal
	unit *unit
}

func (n *unitJournal) refold(s *State, _ change) { s.show(n.unit) }

func (n *unitJournal) of(u *unit) []subject {
	n.unit = u
	return []subject{n}
}
