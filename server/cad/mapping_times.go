package cad

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/surgeline/surgeline/server/table"
)

// moment is a time from a message. first and second differ only in the hour that occurs twice when clocks go back.
type moment struct{ first, second time.Time }

func (m moment) given() bool { return !m.first.IsZero() }

func later(a, b moment) moment {
	if b.first.After(a.first) {
		return b
	}
	return a
}

func exactly(t time.Time) moment {
	t = t.UTC().Truncate(time.Millisecond)
	return moment{t, t}
}

func onClock(wall int64, zone *time.Location) moment {
	first, second := table.OnClock(wall, zone)
	return moment{time.UnixMilli(first).UTC(), time.UnixMilli(second).UTC()}
}

// formatLetters turns the formats of .NET, Java and strftime into Go's. Longer spellings come first. Fractions of a
// second are dropped, since Go reads them anyway.
var formatLetters = strings.NewReplacer(
	"YYYY", "2006", "yyyy", "2006", "YY", "06", "yy", "06", "MMMM", "January", "MMM", "Jan", "MM", "01", "M", "1",
	"DD", "02", "dd", "02", "D", "2", "d", "2", "HH", "15", "H", "15", "hh", "03", "h", "3", "mm", "04", "ss", "05",
	".SSS", "", ".fff", "", "tt", "PM", "a", "PM", "A", "PM", "zzz", "Z07:00", "XXX", "Z07:00", "Z", "Z07:00", "'", "",
	"%Y", "2006", "%y", "06", "%m", "01", "%b", "Jan", "%d", "02", "%j", "002",
	"%H", "15", "%I", "03", "%M", "04", "%S", "05",
	".%f", "", "%p", "PM", "%z", "Z0700",
)

// setFormat accepts only a format in which a time comes back as it was written.
func (m *Mapping) setFormat(format string) bool {
	m.layout = formatLetters.Replace(format)
	sample := time.Date(2031, 11, 23, 19, 48, 0, 0, time.UTC)
	written := sample.Format(m.layout)
	month, day := strings.Index(written, "11"), strings.Index(written, "23")
	if m.order == table.Unsettled && month > day {
		m.order = table.DayFirst
	} else if m.order == table.Unsettled && month == 0 {
		m.order = table.MonthFirst
	}
	back, err := time.Parse(m.layout, written)
	return err == nil && back.Equal(sample)
}

var microsoftDate = regexp.MustCompile(`^/?Date\((-?\d+)(?:[+-]\d{4})?\)/?$`)

// overnight is how far a time of day may fall behind the one before it, and still be on the same day.
const overnight = 4 * time.Hour

// readTime returns a moment, which may be blank, or what is wrong with the text. A bare time of day is on date, or on
// the next day if it would otherwise be more than overnight earlier than before.
func (m *Mapping) readTime(text, date string, before moment, zone *time.Location) (_ moment, wrong string) {
	if table.MeansBlank(text) || text == "0" {
		return moment{}, ""
	}
	if t, ok := m.readFormatted(text); ok && t.Year() <= table.FirstYear {
		return moment{}, "" // A database's stand-in for no time.
	} else if ok && strings.Contains(m.layout, "Z07") {
		return exactly(t), ""
	} else if ok {
		return onClock(t.UnixMilli(), zone), ""
	}
	if parts := microsoftDate.FindStringSubmatch(text); parts != nil {
		if millis, _ := strconv.ParseInt(parts[1], 10, 64); millis <= 0 {
			return moment{}, ""
		}
		text = parts[1]
	}
	stamp, ok := table.ParseStamp(text)
	if ok && stamp.Blank() {
		return moment{}, ""
	}
	bare := ok && !stamp.HasDate()
	if day, _ := table.ParseStamp(date); bare && day.HasDate() {
		stamp = stamp.On(day)
	}
	wrong = m.stampProblem(stamp, ok)
	if wrong != "" {
		return moment{}, wrong
	}
	at := m.place(stamp, 0, zone)
	if bare && before.first.Sub(at.first) > overnight {
		at = m.place(stamp, table.DayMillis, zone)
	}
	return at, ""
}

func (m *Mapping) readFormatted(text string) (time.Time, bool) {
	if m.layout == "" {
		return time.Time{}, false
	}
	t, err := time.Parse(m.layout, text)
	return t, err == nil
}

// stampProblem says why a time cannot be used, or returns "".
func (m *Mapping) stampProblem(stamp table.Stamp, read bool) string {
	switch {
	case !read || !stamp.HasClock():
		return "is not a date and time. Give the mapping a time_format."
	case !stamp.HasDate():
		return "has no date. Name a date field in the mapping."
	case m.order == table.Unsettled && (stamp.Ambiguous() || stamp.Proves() != table.Unsettled):
		// Even 25/01 is refused, or the link would work until the first of the month.
		return "has a date whose day or month could come first. Give the mapping a date_order or a time_format."
	case cmp.Or(stamp.Proves(), m.order) != m.order:
		return "is not in the mapping's date order."
	}
	return ""
}

func (m *Mapping) place(stamp table.Stamp, laterMillis int64, zone *time.Location) moment {
	wall := stamp.Wall(m.order) + laterMillis
	if offset, fixed := stamp.Offset(); fixed {
		return exactly(time.UnixMilli(wall - offset))
	}
	return onClock(wall, zone)
}
