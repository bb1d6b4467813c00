package county

import (
	"math/rand/v2"
	"time"
)

// Script is the endless records of one author about one unit, call after call, at whatever pace they are taken.
type Script struct {
	county  County
	unit    int
	authors author
	random  *rand.Rand
	steps   []step
}

// CrewScript is a crew's statuses, patients, forms, transfers and reports.
func (c County) CrewScript(unit int) *Script { return c.script(unit, crew|status) }

// DeskScript is a dispatcher's incidents and assignments, with the statuses of a unit that has no phone.
func (c County) DeskScript(unit int) *Script { return c.script(unit, desk|answer|status) }

func (c County) script(unit int, authors author) *Script {
	return &Script{county: c, unit: unit, authors: authors, random: seeded(unit)}
}

func seeded(unit int) *rand.Rand { return rand.New(rand.NewPCG(1, uint64(unit))) }

// Next is the next record. Each instant must be later than the one before.
func (s *Script) Next(at time.Time) Record {
	for {
		if len(s.steps) == 0 {
			s.steps = s.county.newCall(s.random, s.unit, newNumber(at), at, at).steps
		}
		next := s.steps[0]
		s.steps = s.steps[1:]
		if next.by&s.authors != 0 {
			return NewRecord(at, next.kind, next.data)
		}
	}
}
