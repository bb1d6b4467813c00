package plan

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

var determinantShape = regexp.MustCompile(`^\d{1,2}[- ]?([ABCDEOΩ])[- ]?\d{1,2}[- ]?[A-Z]?$`)

var determinantLevels = map[string]string{
	"O": "omega", "Ω": "omega", "A": "alpha", "B": "bravo", "C": "charlie", "D": "delta", "E": "echo",
}

var determinantNames = []string{"omega", "alpha", "bravo", "charlie", "delta", "echo"}

var defaultDeterminants = map[string]string{
	"omega": "BLS0", "alpha": "BLS0", "bravo": "ALS1", "charlie": "ALS1", "delta": "ALS2", "echo": "ALS2",
}

// DeterminantLevel is "omega" or "alpha" to "echo" for a code such as 10-D-2 or 6d1a, or "" when it cannot be read.
func DeterminantLevel(determinant string) string {
	spelt := strings.ReplaceAll(strings.ToUpper(strings.TrimSpace(determinant)), "\u2126", "Ω")
	if match := determinantShape.FindStringSubmatch(spelt); match != nil {
		return determinantLevels[match[1]]
	}
	return ""
}

// PatternOf is a call's response pattern: the one given, or else the one for its determinant, or "".
func (p *Plan) PatternOf(pattern, determinant string) string {
	if pattern != "" {
		return pattern
	}
	return p.Determinants[DeterminantLevel(determinant)]
}

// IsLowPriority reports whether a pattern is one that the plan lists as low priority.
func (p *Plan) IsLowPriority(pattern string) bool {
	return pattern != "" && slices.ContainsFunc(p.LowPriority.Patterns, func(low string) bool {
		return strings.EqualFold(low, pattern)
	})
}

func checkDeterminants(ms *mistakeList, p *Plan) {
	for _, name := range slices.Sorted(maps.Keys(p.Determinants)) {
		ms.oneOf("determinants."+name, "determinant level", name, determinantNames)
	}
}

func withDefaultDeterminants(given map[string]string) map[string]string {
	all := maps.Clone(defaultDeterminants)
	maps.Copy(all, given)
	return all
}
