package plan

import (
	"fmt"
	"strings"
	"time"
)

var spanUnits = strings.NewReplacer(
	" ", "", "hours", "h", "hour", "h", "hrs", "h", "hr", "h", "minutes", "m", "minute", "m", "mins", "m", "min", "m",
	"seconds", "s", "second", "s", "secs", "s", "sec", "s",
)

// parseSpan reads Go's durations, and the same with the units spelt out.
func parseSpan(text string) (time.Duration, bool) {
	span, err := time.ParseDuration(spanUnits.Replace(strings.ToLower(text)))
	return span, err == nil && span > 0
}

// Span writes a duration as people say it: "2 h", "90 min", "45 s".
func Span(d time.Duration) string {
	switch {
	case d%time.Hour == 0:
		return fmt.Sprintf("%d h", d/time.Hour)
	case d%time.Minute == 0:
		return fmt.Sprintf("%d min", d/time.Minute)
	case d > time.Minute:
		return Span(d.Truncate(time.Minute)) + " " + Span(d%time.Minute)
	}
	return fmt.Sprintf("%g s", d.Seconds())
}
