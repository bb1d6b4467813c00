package table

// finish decides which of the numbers read is the year, the month and the day.
func (s *stampParser) finish() (Stamp, bool) {
	if s.count == 0 && s.monthName == 0 {
		return s.stamp, s.stamp.HasClock()
	}
	if !s.dateComplete() {
		return Stamp{}, false
	}
	a, b, c := s.parts[0], s.parts[1], s.parts[2]
	switch {
	case s.monthName != 0 && a.digits == 4:
		return s.dated(a, s.monthName, b.value, 0)
	case s.monthName != 0:
		return s.dated(b, s.monthName, a.value, 0)
	case a.digits == 4:
		return s.dated(a, b.value, c.value, 0)
	case a.value > 12:
		return s.dated(c, b.value, a.value, needsDayFirst)
	case b.value > 12:
		return s.dated(c, a.value, b.value, needsMonthFirst)
	case a.value != b.value:
		return s.dated(c, a.value, b.value, swappable)
	}
	return s.dated(c, a.value, b.value, 0)
}

func (s *stampParser) dated(written datePart, month, day int, order uint8) (Stamp, bool) {
	year := written.value
	if written.digits == 2 {
		year += 2000
		if year >= FirstYear+100 {
			year -= 100
		}
	}
	if isNullDate(year, month, day) {
		if s.stamp.millis == 0 {
			return Stamp{}, true
		}
		return s.stamp, true
	}
	days, ok := dayNumber(year, month, day)
	s.stamp.days = uint16(days)
	s.stamp.flags |= hasDate | order
	return s.stamp, ok
}

// isNullDate recognises the dates that databases and spreadsheets write for "no date", alone or before a time of day.
func isNullDate(year, month, day int) bool {
	switch year {
	case 0:
		return month == 0 && day == 0
	case 1, 1753, 1900, 1970:
		return month == 1 && day == 1
	case 1899:
		return month == 12 && day >= 30
	}
	return false
}
