package table

import (
	"math"
	"strconv"
)

// parseNumeric reads times that have no separators: 0830, 20260105083000, Unix time and spreadsheet date numbers.
func parseNumeric(cell string, from1904 bool) (Stamp, bool) {
	if _, err := strconv.ParseUint(cell, 10, 64); err == nil {
		if stamp, ok := parseCompact(cell); ok {
			return stamp, true
		}
	}
	value, ok := Number(cell)
	switch {
	case !ok || value < 0:
		return Stamp{}, false
	case value < 1:
		return Stamp{millis: int32(math.Round(value*86400)) * 1000, flags: hasClock}, true
	case value >= 1e11:
		return stampAt(value, hasClock|hasOffset)
	case value >= 1e8:
		return stampAt(value*1000, hasClock|hasOffset)
	}
	if from1904 {
		value += 1462
	}
	// Rounding to the second undoes the error of a binary fraction of a day.
	millis := math.Round((value-25569)*86400) * 1000
	if value == math.Trunc(value) {
		return stampAt(millis, 0)
	}
	return stampAt(millis, hasClock)
}

func stampAt(millis float64, flags uint8) (Stamp, bool) {
	if last, _ := dayNumber(LastYear, 12, 31); millis < 0 || millis > float64(last*DayMillis) {
		return Stamp{}, false
	}
	whole := int64(millis)
	return Stamp{millis: int32(whole % DayMillis), days: uint16(whole / DayMillis), flags: flags | hasDate}, true
}

func parseCompact(digits string) (Stamp, bool) {
	switch len(digits) {
	case 3:
		return parseCompact("0" + digits)
	case 4:
		return parseCompact(digits + "00")
	case 6:
		return parseSpelled(digits[:2] + ":" + digits[2:4] + ":" + digits[4:])
	case 8:
		return parseSpelled(digits[:4] + "-" + digits[4:6] + "-" + digits[6:])
	case 12, 14:
		date, isDate := parseCompact(digits[:8])
		clock, isClock := parseCompact(digits[8:])
		return clock.On(date), isDate && isClock
	}
	return Stamp{}, false
}
