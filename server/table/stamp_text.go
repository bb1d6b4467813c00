package table

import (
	"strings"
	"time"
)

// stampParser reads the usual spellings of a date and a time in one pass. Trying time.Parse with layout after layout
// would be many times slower, and could not leave the order of day and month open.
type stampParser struct {
	text      string
	stamp     Stamp
	parts     [3]datePart
	count     int
	monthName int
}

type datePart struct{ value, digits int }

func parseSpelled(text string) (Stamp, bool) {
	s := stampParser{text: text}
	for s.text != "" {
		if !s.step() {
			return Stamp{}, false
		}
	}
	return s.finish()
}

func (s *stampParser) step() bool {
	switch c := s.text[0]; {
	case isDigit(c):
		return s.numeral()
	case isLetter(c):
		return s.word()
	case (c == '+' || c == '-') && s.stamp.HasClock() && (s.count == 0 || s.dateComplete()):
		return s.offset()
	case c == '.' && s.count == 1 && s.monthName == 0:
		s.stamp.flags |= dotted
	case c != ' ' && c != '/' && c != '-' && c != '.' && c != ',' && c != ':' && c != '_':
		return false
	}
	s.text = s.text[1:]
	return true
}

func isDigit(c byte) bool  { return c >= '0' && c <= '9' }
func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

func (s *stampParser) dateComplete() bool { return s.count == 3 || s.count == 2 && s.monthName != 0 }

func (s *stampParser) digits() (part datePart) {
	for s.text != "" && isDigit(s.text[0]) && part.digits < 9 {
		part = datePart{part.value*10 + int(s.text[0]-'0'), part.digits + 1}
		s.text = s.text[1:]
	}
	return part
}

// after consumes a mark and the digits that follow it, if both are next.
func (s *stampParser) after(marks string) (datePart, bool) {
	if len(s.text) < 2 || strings.IndexByte(marks, s.text[0]) < 0 || !isDigit(s.text[1]) {
		return datePart{}, false
	}
	s.text = s.text[1:]
	return s.digits(), true
}

func (s *stampParser) numeral() bool {
	part := s.digits()
	if s.dateComplete() || part.digits <= 2 && strings.HasPrefix(s.text, ":") {
		return !s.stamp.HasClock() && s.clock(part)
	}
	if part.digits == 8 && s.count == 0 && s.text != "" {
		s.parts = [3]datePart{{part.value / 10000, 4}, {part.value / 100 % 100, 2}, {part.value % 100, 2}}
		s.count = 3
		return true
	}
	s.parts[s.count] = part
	s.count++
	return part.digits <= 4
}

func (s *stampParser) clock(first datePart) bool {
	hour, minute, second, millis := first.value, 0, 0, 0
	switch part, separated := s.after(":."); {
	case separated:
		minute = part.value
		part, _ = s.after(":.")
		second = part.value
	case first.digits == 4:
		hour, minute = hour/100, hour%100
	case first.digits == 6:
		hour, minute, second = hour/10000, hour/100%100, hour%100
	default:
		return false
	}
	if fraction, ok := s.after(".,:"); ok {
		for millis = fraction.value * 1000; fraction.digits > 0; fraction.digits-- {
			millis /= 10
		}
	}
	if hour > 24 || minute > 59 || second > 59 || hour == 24 && minute+second+millis > 0 {
		return false
	}
	s.stamp.millis = int32(((hour*60+minute)*60+second)*1000 + millis)
	s.stamp.flags |= hasClock
	return true
}

func (s *stampParser) offset() bool {
	sign := 1
	if s.text[0] == '-' {
		sign = -1
	}
	part, ok := s.after("+-")
	minutes := part.value * 60
	if part.digits > 2 {
		minutes = part.value/100*60 + part.value%100
	} else if rest, ok := s.after(":"); ok {
		minutes += rest.value
	}
	s.stamp.quarters = int8(sign * minutes / 15)
	s.stamp.flags |= hasOffset
	return ok && minutes <= 14*60 && minutes%15 == 0
}

// zoneHours has only the abbreviations that mean one offset wherever these plans are used.
var zoneHours = map[string]int8{"z": 0, "utc": 0, "gmt": 0, "est": -5, "edt": -4, "cst": -6, "cdt": -5, "mst": -7,
	"mdt": -6, "pst": -8, "pdt": -7, "akst": -9, "akdt": -8, "hst": -10, "cet": 1, "cest": 2}

func (s *stampParser) word() bool {
	end := 0
	for end < len(s.text) && isLetter(s.text[end]) {
		end++
	}
	word := s.text[:end]
	s.text = s.text[end:]
	first := word[0] | 0x20
	if end == 1 && (first == 't' || first == 'm') {
		return true // the T of ISO 8601, or the end of "p.m."
	}
	if (first == 'a' || first == 'p') && (end == 1 || end == 2 && word[1]|0x20 == 'm') {
		return s.halfDay(first == 'p')
	}
	word = strings.ToLower(word)
	if hours, ok := zoneHours[word]; ok {
		s.stamp.quarters = hours * 4
		s.stamp.flags |= hasOffset
		return true
	}
	return s.calendarWord(word)
}

func (s *stampParser) halfDay(afternoon bool) bool {
	const noon = DayMillis / 2
	if s.stamp.millis >= noon+DayMillis/24 {
		return afternoon
	}
	s.stamp.millis %= noon
	if afternoon {
		s.stamp.millis += noon
	}
	return s.stamp.HasClock()
}

func (s *stampParser) calendarWord(word string) bool {
	begins := func(name string) bool {
		return len(word) >= 3 && len(word) <= len(name) && strings.EqualFold(name[:len(word)], word)
	}
	for month := time.January; month <= time.December; month++ {
		if begins(month.String()) && s.monthName == 0 && s.count < 3 {
			s.monthName = int(month)
			return true
		}
	}
	for day := time.Sunday; day <= time.Saturday; day++ {
		if begins(day.String()) {
			return true
		}
	}
	return word == "at" || word == "st" || word == "nd" || word == "rd" || word == "th"
}
