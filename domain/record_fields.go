package domain

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/surgeline/surgeline/domain/level"
)

// MaxNameLength is the most characters in an id or a name.
const MaxNameLength = 64

func required(field, value string) *Problem {
	if strings.TrimSpace(value) == "" {
		return problem(Invalid, "%s is missing.", field)
	}
	return optional(field, value)
}

func optional(field, value string) *Problem { return shortText(field, value, MaxNameLength) }

func shortText(field, value string, limit int) *Problem {
	switch {
	case utf8.RuneCountInString(value) > limit:
		return problem(Invalid, "%s is longer than %d characters.", field, limit)
	case limit == MaxNameLength && strings.ContainsFunc(value, unicode.IsControl):
		return problem(Invalid, "%s holds a line break or another control character.", field)
	}
	return nil
}

func oneOf[T ~string](field string, value T, allowed ...T) *Problem {
	if slices.Contains(allowed, value) {
		return nil
	}
	list := strings.ReplaceAll(strings.Trim(fmt.Sprint(allowed), "[]"), " ", ", ")
	return problem(Invalid, "%s should be one of: %s.", field, list)
}

func between(field string, value, low, high int) *Problem {
	if value < low || value > high {
		return problem(Invalid, "%s should be from %d to %d.", field, low, high)
	}
	return nil
}

func stated(field string, value *bool) *Problem {
	if value == nil {
		return problem(Invalid, "%s is missing. It should be true or false.", field)
	}
	return nil
}

var count = level.Count

// unless returns nil if ok is true, and otherwise a problem.
func unless(ok bool, code Code, format string, args ...any) *Problem {
	if ok {
		return nil
	}
	return problem(code, format, args...)
}
