package history

import (
	"slices"
	"strings"

	"github.com/surgeline/surgeline/server/table"
)

// shape is what a column's first values look like.
type shape int

const (
	unseen shape = iota
	notTimes
	dateOnly
	clockOnly
	dateAndClock
)

func (l *layout) shapeOf(column int) shape {
	var unreadable, dates, clocks, both int
	sample := l.Sample(column)
	width := clockWidthOf(sample)
	for _, cell := range sample {
		switch stamp, ok := l.Stamp(width.restore(cell)); {
		case !ok:
			unreadable++
		case stamp.Blank():
		case !stamp.HasDate():
			clocks++
		case stamp.Wall(table.MonthFirst)%table.DayMillis == 0:
			dates++ // databases write a date as its midnight
		default:
			both++
		}
	}
	switch {
	case unreadable+dates+clocks+both == 0:
		return unseen
	case unreadable > dates+clocks+both:
		return notTimes
	case clocks > dates+both:
		return clockOnly
	case both > 0:
		return dateAndClock
	}
	return dateOnly
}

// timeCandidates keeps the columns that hold this time, by their values: whole times if any do, else times of day,
// else those with nothing in them so far. It notes a date column of the same meaning for a time of day to use.
func (l *layout) timeCandidates(f field, candidates []table.Candidate) []table.Candidate {
	byShape := map[shape][]table.Candidate{}
	for _, c := range candidates {
		if !l.holdsCodes(c) {
			s := l.shapeOf(c.Column)
			byShape[s] = append(byShape[s], c)
		}
	}
	if dates := byShape[dateOnly]; len(dates) > 0 {
		l.dateColumn[f] = dates[0].Column
	} else if l.shape[dispatched] == dateAndClock && f != cleared && f != closed {
		// Beside whole times, a "Hospital Time" of 00:32:00 is how long, not when.
		byShape[clockOnly] = slices.DeleteFunc(byShape[clockOnly], func(c table.Candidate) bool {
			return c.Tier > 1 || f.optional()
		})
	}
	for _, s := range []shape{dateAndClock, clockOnly, unseen} {
		if len(byShape[s]) > 0 {
			return byShape[s]
		}
	}
	// A date alone is no time, unless it was written with one that happens to be midnight.
	return slices.DeleteFunc(byShape[dateOnly], func(c table.Candidate) bool {
		stamp, _ := l.Stamp(l.Sample(c.Column)[0])
		return !stamp.HasClock() || f != dispatched && f != cleared && f != closed
	})
}

// holdsCodes tells a "Hospital" column of 329 and 343 from one of 03:29 and 03:43.
func (l *layout) holdsCodes(c table.Candidate) bool {
	key := table.Key(l.Header[c.Column])
	if c.Tier <= 1 || strings.Contains(key, "time") || strings.Contains(key, "tm") || strings.Contains(key, "date") {
		return false
	}
	return !slices.ContainsFunc(l.Sample(c.Column), func(cell string) bool {
		return !allDigits(table.Identifier(cell))
	})
}
