package report

import (
	"fmt"
	"time"
)

// MaxDays is the longest period.
const MaxDays = 3660

const (
	usualDays = 14
	// Beyond this many days, a chart has a bar to a month.
	daysCharted = 62
)

// Dates is whole days of the agency's calendar, both ends included.
type Dates struct {
	// first and last are midnights in UTC, where every day is as long as the next.
	first, last time.Time
	zone        *time.Location
}

// ParseDates reads two dates. With no last it runs to today, and with no first it covers two weeks.
func ParseDates(from, to string, zone *time.Location, now time.Time) (d Dates, err error) {
	d.zone = zone
	d.last, err = parseDate("to", to, d.dateOf(now))
	if err != nil {
		return d, err
	}
	d.first, err = parseDate("from", from, d.last.AddDate(0, 0, 1-usualDays))
	if err != nil {
		return d, err
	}
	switch {
	case d.last.Before(d.first):
		return d, fmt.Errorf("the period ends on %s, before it starts on %s",
			d.last.Format(time.DateOnly), d.first.Format(time.DateOnly))
	case !d.last.Before(d.first.AddDate(0, 0, MaxDays)):
		return d, fmt.Errorf("a period may have %d days at most", MaxDays)
	}
	return d, nil
}

func parseDate(name, text string, otherwise time.Time) (time.Time, error) {
	if text == "" {
		return otherwise, nil
	}
	date, err := time.Parse(time.DateOnly, text)
	if err != nil || date.Year() < 1970 {
		return date, fmt.Errorf("%q should be a real date from 1970 on, written like 2026-01-05", name)
	}
	return date, nil
}

// Bounds is the first instant of the first day, and of the day after the last.
func (d Dates) Bounds() (from, to time.Time) {
	return d.startOf(d.first), d.startOf(d.last.AddDate(0, 0, 1))
}

func (d Dates) String() string {
	const layout = "2 January 2006"
	if d.first.Equal(d.last) {
		return d.first.Format(layout)
	}
	return d.first.Format(layout) + " to " + d.last.Format(layout)
}

func (d Dates) dateOf(at time.Time) time.Time {
	year, month, day := at.In(d.zone).Date()
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// startOf returns a day's first instant. It steps forward from the evening before, because some zones skip midnight or
// have it twice.
func (d Dates) startOf(date time.Time) time.Time {
	at := time.Date(date.Year(), date.Month(), date.Day(), -3, 0, 0, 0, d.zone)
	for d.dateOf(at).Before(date) {
		at = at.Add(15 * time.Minute)
	}
	return at.UTC()
}

type span struct {
	name     string
	from, to time.Time
}

func (s span) overlap(from, to time.Time) time.Duration {
	return max(0, min(s.to.Sub(s.from), s.to.Sub(from), to.Sub(s.from), to.Sub(from)))
}

// steps cuts the period into days, or a long one into months.
func (d Dates) steps() (unit string, steps []span) {
	end := d.last.AddDate(0, 0, 1)
	byMonth := end.After(d.first.AddDate(0, 0, daysCharted))
	for date := d.first; date.Before(end); {
		next, layout := date.AddDate(0, 0, 1), "Mon 2 Jan"
		unit = "day"
		if byMonth {
			unit, layout = "month", "Jan 2006"
			next = date.AddDate(0, 0, 1-date.Day()).AddDate(0, 1, 0)
		}
		if next.After(end) {
			next = end
		}
		steps = append(steps, span{date.Format(layout), d.startOf(date), d.startOf(next)})
		date = next
	}
	return unit, steps
}
