package table

import "time"

// DayMillis is the length of a day on the wall clock.
const DayMillis = 24 * 60 * 60 * 1000

// Order says which comes first in a date such as 01/05/2026.
type Order uint8

// The orders. Unsettled is for a file that has not shown its own yet.
const (
	Unsettled Order = iota
	MonthFirst
	DayFirst
)

const (
	hasDate uint8 = 1 << iota
	hasClock
	hasOffset
	needsMonthFirst
	needsDayFirst
	swappable // kept as month first, but valid and different the other way round
	dotted
)

// Stamp is a date, a time of day or both, as written. Its zone and its order of day and month may be known only when
// the whole file has been read, so it is kept small enough to hold a million rows. The zero Stamp is blank.
type Stamp struct {
	millis   int32
	days     uint16
	quarters int8
	flags    uint8
}

// HasDate reports whether a day was given.
func (s Stamp) HasDate() bool { return s.flags&hasDate != 0 }

// HasClock reports whether a time of day was given.
func (s Stamp) HasClock() bool { return s.flags&hasClock != 0 }

// Blank reports whether neither was given.
func (s Stamp) Blank() bool { return s.flags&(hasDate|hasClock) == 0 }

// Ambiguous reports whether the day depends on the order.
func (s Stamp) Ambiguous() bool { return s.flags&swappable != 0 }

// Dotted reports a date such as 05.01.2026, which by custom has its day first.
func (s Stamp) Dotted() bool { return s.flags&dotted != 0 }

// Proves returns the only order in which this date exists, if there is just one.
func (s Stamp) Proves() Order {
	switch {
	case s.flags&needsMonthFirst != 0:
		return MonthFirst
	case s.flags&needsDayFirst != 0:
		return DayFirst
	}
	return Unsettled
}

// Offset returns the offset from UTC in milliseconds, if one was written.
func (s Stamp) Offset() (int64, bool) {
	return int64(s.quarters) * 15 * 60 * 1000, s.flags&hasOffset != 0
}

// InUTC marks a stamp with no offset of its own as UTC.
func (s Stamp) InUTC() Stamp {
	s.flags |= hasOffset
	return s
}

// On puts a time of day on a date.
func (s Stamp) On(date Stamp) Stamp {
	s.days = date.days
	s.flags |= date.flags &^ (hasClock | hasOffset)
	return s
}

// Wall returns what the clock showed, in milliseconds since 1970 began on that clock.
func (s Stamp) Wall(order Order) int64 {
	days := int64(s.days)
	if order == DayFirst && s.Ambiguous() {
		year, month, day := time.Unix(days*86400, 0).UTC().Date()
		days, _ = dayNumber(year, day, int(month))
	}
	return days*DayMillis + int64(s.millis)
}

// Years outside these are taken as typing errors, and do not fit a Stamp.
const (
	FirstYear = 1970
	LastYear  = 2099
)

func dayNumber(year, month, day int) (int64, bool) {
	if year < FirstYear || year > LastYear || month < 1 || month > 12 || day < 1 || day > 31 {
		return 0, false
	}
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return date.Unix() / 86400, day <= 28 || date.Day() == day
}

// Stamp reads a cell as a date, a time of day or both. A blank cell, or a database's stand-in for one, is a blank
// Stamp.
func (t *Reader) Stamp(cell string) (Stamp, bool) { return parseStamp(cell, t.from1904) }

// ParseStamp is Reader.Stamp for text from outside a table.
func ParseStamp(text string) (Stamp, bool) { return parseStamp(text, false) }

func parseStamp(cell string, from1904 bool) (Stamp, bool) {
	if cell == "" {
		return Stamp{}, true
	}
	if stamp, ok := parseSpelled(cell); ok {
		return stamp, true
	}
	return parseNumeric(cell, from1904)
}
