package county

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	// omitsOneIn is how many transfers, closes and clears there are for each that an untidy county never records.
	omitsOneIn = 10
	// neverClears is the unit that never reports that it is available.
	neverClears = 0
)

// Numbering counts each day's calls from 1. It is plain data, so that a kept log can go on from where it ended.
type Numbering struct {
	Day   string
	Calls int
}

func (n *Numbering) next(opened time.Time) string {
	day := opened.UTC().Format(time.DateOnly)
	if day != n.Day {
		*n = Numbering{Day: day}
	}
	n.Calls++
	return fmt.Sprint(n.Calls)
}

// neglect omits steps in an untidy county. It has its own random source, so that the calls are the same as a tidy
// one's.
type neglect struct {
	numbering *Numbering
	random    *rand.Rand
}

// UntidyDaysFrom is DaysFrom in a county that uses its call numbers again each day, and leaves some steps unrecorded.
func (c County) UntidyDaysFrom(start time.Time, numbering *Numbering) *Days {
	d := c.DaysFrom(start)
	d.neglect = &neglect{numbering, rand.New(rand.NewPCG(2, 0))}
	return d
}

func (n *neglect) omits(unit int, s step) bool {
	clears := s.kind == domain.KindUnitStatus && strings.Contains(s.data, `"status":"available"`)
	if clears && unit == neverClears {
		return true
	}
	return (clears || s.kind == domain.KindPatientTransferred || s.kind == domain.KindIncidentClosed) &&
		n.random.IntN(omitsOneIn) == 0
}
