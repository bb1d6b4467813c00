package county

import (
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	// CallsADay is the mean. The afternoon has twice the calls of the small hours.
	CallsADay = 500
	// RecordsADay follows from the seven records of every call, and the six more of a transport, and the changes of
	// shift.
	RecordsADay = CallsADay*(7+(6-1.0/forgetsOneIn)*0.8) + 4*64

	// forgetsOneIn is how many full reports there are for each that is never marked filed.
	forgetsOneIn = 5

	shift = 12 * time.Hour
)

// Desk stands in an Event for the dispatcher, who is on no unit.
const Desk = -1

// Event is a record at its own instant, by the crew of a unit or by the Desk.
type Event struct {
	Record
	At   time.Time
	Unit int
}

// Days is a county's calls as they come, at their real pace.
type Days struct {
	county   County
	random   *rand.Rand
	nextCall time.Time
	shiftEnd time.Time
	freeAt   []time.Time
	coming   []Event
	// neglect is nil in a tidy county.
	neglect *neglect
}

// DaysFrom starts with every unit free.
func (c County) DaysFrom(start time.Time) *Days {
	return &Days{
		county: c, random: rand.New(rand.NewPCG(1, 0)), nextCall: start,
		shiftEnd: start.Truncate(shift).Add(shift), freeAt: make([]time.Time, c.Units),
	}
}

// Until gives, in order, the events before an instant that have not been given yet.
func (d *Days) Until(end time.Time) []Event {
	for d.nextCall.Before(end) {
		d.dispatch(d.nextCall)
		d.nextCall = d.nextCall.Add(time.Duration(d.random.ExpFloat64() / callsAnHour(d.nextCall) * float64(time.Hour)))
	}
	for ; d.shiftEnd.Before(end); d.shiftEnd = d.shiftEnd.Add(shift) {
		d.changeShift(d.shiftEnd)
	}
	slices.SortStableFunc(d.coming, func(a, b Event) int { return a.At.Compare(b.At) })
	due, _ := slices.BinarySearchFunc(d.coming, end, func(e Event, t time.Time) int { return e.At.Compare(t) })
	events := d.coming[:due:due]
	d.coming = d.coming[due:]
	return events
}

// Rest gives, after Until, the ends of the calls under way.
func (d *Days) Rest() []Event { return d.coming }

// changeShift falls between two whole seconds, so no step of a call finds its unit without a crew.
func (d *Days) changeShift(at time.Time) {
	off, on := at.Add(time.Second/4), at.Add(time.Second/2)
	for unit := range d.county.Units {
		signOff := NewRecord(off, domain.KindCrewSignedOff, `{}`)
		d.coming = append(d.coming, Event{signOff, off, unit}, Event{SignOn(on, unit), on, unit})
	}
}

// Peak is the busiest hour, in UTC: two in the afternoon for the plan's county.
const Peak = 19

func callsAnHour(at time.Time) float64 {
	return CallsADay / 24.0 * (1 + math.Cos(float64(at.UTC().Hour()-Peak)*math.Pi/12)/3)
}

func (d *Days) number(opened time.Time) string {
	if d.neglect == nil {
		return newNumber(opened)
	}
	return d.neglect.numbering.next(opened)
}

// dispatch sends the unit that has been free longest, or else the first to come free.
func (d *Days) dispatch(opened time.Time) {
	free := slices.MinFunc(d.freeAt, time.Time.Compare)
	unit := slices.Index(d.freeAt, free)
	if free.Before(opened) {
		free = opened
	}
	k := d.county.newCall(d.random, unit, d.number(opened), opened, free)
	d.freeAt[unit] = k.now
	for _, s := range k.steps {
		if s.kind == domain.KindReportFiled && d.random.IntN(forgetsOneIn) == 0 {
			continue
		}
		if d.neglect != nil && d.neglect.omits(unit, s) {
			continue
		}
		e := Event{NewRecord(s.at, s.kind, s.data), s.at, unit}
		if s.by == desk {
			e.Unit = Desk
		}
		d.coming = append(d.coming, e)
	}
}
