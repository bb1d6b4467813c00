package history

import (
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/table"
)

const (
	minute = 60 * 1000
	// A time of day up to this much on the wrong side of its neighbour is out of order, not a day away.
	backwardSlack = 4 * 60 * minute
	// Rows in a sorted file may be this much out of step, since it may be sorted by another of their times.
	sortSlack = 10 * minute
)

type (
	stamps   [timeCount + 1]table.Stamp
	instants [timeCount]replay.Instant
)

// clock turns rows of local times into instants. It must be given the rows in the file's order.
type clock struct {
	zone  *time.Location
	order table.Order
	// direction is 1 if the file runs forwards in time, -1 if backwards, and 0 if it is not sorted.
	direction int64
	previous  replay.Instant
	offsets   map[int64][2]int64
	// repeated counts the rows with a time in an hour that happened twice.
	repeated int
}

func newClock(zone *time.Location, order table.Order) *clock {
	return &clock{zone: zone, order: order, offsets: map[int64][2]int64{}}
}

// wallTimes returns a row's times by the wall clock. It puts a bare time of day on the day that brings it nearest to a
// time in the row whose date is known.
func (c *clock) wallTimes(row *stamps) (walls [timeCount]int64) {
	anchor := slices.IndexFunc(row[:timeCount], table.Stamp.HasDate)
	if anchor < 0 || anchor > int(dispatched) && row[date].HasDate() {
		anchor = slices.IndexFunc(row[:timeCount], table.Stamp.HasClock)
		if anchor < 0 || !row[date].HasDate() {
			return walls
		}
		if !row[anchor].HasDate() {
			row[anchor] = row[anchor].On(row[date])
		}
	}
	known := row[anchor].Wall(c.order)
	for f, stamp := range row[:timeCount] {
		switch {
		case stamp.HasDate():
			walls[f] = stamp.Wall(c.order)
		case stamp.HasClock() && f > anchor:
			walls[f] = nextAt(stamp, known-backwardSlack)
		case stamp.HasClock():
			walls[f] = nextAt(stamp, known+backwardSlack-table.DayMillis)
		}
	}
	return walls
}

func nextAt(timeOfDay table.Stamp, from int64) int64 {
	const day = table.DayMillis
	return from + ((timeOfDay.Wall(table.Unsettled)-from)%day+day)%day
}

func (c *clock) resolve(row *stamps) instants {
	var early, late instants
	for f, wall := range c.wallTimes(row) {
		if offset, fixed := row[f].Offset(); fixed && wall != 0 {
			early[f], late[f] = replay.Instant(wall-offset), replay.Instant(wall-offset)
		} else if wall != 0 {
			early[f], late[f] = c.occurrences(wall)
		}
	}
	if early != late {
		c.repeated++
		early = c.likeliest(early, late)
	}
	if first := early.first(); first != 0 {
		c.previous = first
	}
	return early
}

// occurrences is table.OnClock with each day's offsets cached, so that only days near a change of the clocks need a
// look-up.
func (c *clock) occurrences(wall int64) (early, late replay.Instant) {
	around, ok := c.offsets[wall/table.DayMillis]
	if !ok {
		around[0], around[1] = table.OffsetsAround(wall, c.zone)
		c.offsets[wall/table.DayMillis] = around
	}
	first, second := wall-around[0], wall-around[1]
	if first != second {
		first, second = table.OnClock(wall, c.zone)
	}
	return replay.Instant(first), replay.Instant(second)
}

// likeliest resolves a row in the repeated hour. It tries the clocks going back before each of the row's times, and
// keeps the result that is most in order.
func (c *clock) likeliest(early, late instants) instants {
	best, trial := early, early
	for f := timeCount - 1; f >= 0; f-- {
		trial[f] = late[f]
		if slices.Compare(c.disorder(trial), c.disorder(best)) < 0 {
			best = trial
		}
	}
	return best
}

// disorder scores a reading, the weightiest fault first: times that go backwards in the row, a row that goes backwards
// in a sorted file, its distance from the row before, and its length.
func (c *clock) disorder(row instants) []int64 {
	var backwards, outOfStep, distance int64
	var last replay.Instant
	for _, at := range row {
		if at != 0 && at < last {
			backwards++
		}
		if at != 0 {
			last = at
		}
	}
	if c.previous != 0 {
		distance = int64(row.first()-c.previous) * c.direction
		if distance < -sortSlack {
			outOfStep = 1
		}
	}
	return []int64{backwards, outOfStep, max(distance, -distance), int64(last - row.first())}
}

func (row instants) first() replay.Instant {
	for _, at := range row {
		if at != 0 {
			return at
		}
	}
	return 0
}
