package table

import "time"

// OnClock gives the Unix milliseconds at which a zone's clocks showed a Stamp's Wall. The two differ only in the hour
// that is repeated. A time in the hour that is skipped is from a clock not yet put forward.
func OnClock(wall int64, zone *time.Location) (first, second int64) {
	before, after := OffsetsAround(wall, zone)
	first, second = wall-before, wall-after
	switch {
	case offsetAt(second, zone) != after:
		return first, first
	case offsetAt(first, zone) != before:
		return second, second
	}
	return first, second
}

// OffsetsAround gives a zone's offsets from UTC, in milliseconds, a day before and a day after the day that a Wall is
// on.
func OffsetsAround(wall int64, zone *time.Location) (before, after int64) {
	midnight := wall - wall%DayMillis
	return offsetAt(midnight-DayMillis, zone), offsetAt(midnight+2*DayMillis, zone)
}

func offsetAt(millis int64, zone *time.Location) int64 {
	_, seconds := time.UnixMilli(millis).In(zone).Zone()
	return int64(seconds) * 1000
}
