package plan

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Mistake is one thing wrong with a plan file, and how to mend it.
type Mistake struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Problem string `json:"problem"`
}

// Mistakes is the error that Parse returns: every mistake found, in line order.
type Mistakes []Mistake

func (ms Mistakes) Error() string {
	lines := make([]string, len(ms))
	for i, m := range ms {
		lines[i] = fmt.Sprintf("%s:%d: %s", m.File, m.Line, m.Problem)
	}
	return strings.Join(lines, "\n")
}

// findings collects mistakes by their path in the file, such as "levels[2].leave".
type findings struct {
	file     string
	lines    map[string]int
	faulty   []string
	mistakes Mistakes
}

// add records a mistake, unless one was already found at or within the path: the first explains the rest.
func (f *findings) add(path, format string, args ...any) {
	if !slices.ContainsFunc(f.faulty, func(known string) bool { return within(known, path) }) {
		f.addAlways(path, format, args...)
	}
}

func (f *findings) addAlways(path, format string, args ...any) {
	f.faulty = append(f.faulty, path)
	f.mistakes = append(f.mistakes, Mistake{f.file, f.line(path), fmt.Sprintf(format, args...)})
}

func within(path, parent string) bool {
	rest, ok := strings.CutPrefix(path, parent)
	return ok && (rest == "" || rest[0] == '.' || rest[0] == '[')
}

// line is where a path stands, or where its nearest ancestor does when the path is missing.
func (f *findings) line(path string) int {
	for path != "" {
		if line, ok := f.lines[path]; ok {
			return line
		}
		path = path[:max(0, strings.LastIndexAny(path, ".["))]
	}
	return 1
}

func (f *findings) err() error {
	if len(f.mistakes) == 0 {
		return nil
	}
	slices.SortStableFunc(f.mistakes, func(a, b Mistake) int { return a.Line - b.Line })
	return f.mistakes
}

func (f *findings) oneOf(path, what, got string, known []string) {
	if !slices.Contains(known, got) {
		f.add(path, "unknown %s %q. %s", what, got, suggest(got, known))
	}
}

// suggest names the known word that got was probably meant to be, or else lists them.
func suggest(got string, known []string) string {
	best, least := "", len(got)/3+1
	for _, word := range known {
		if d := levenshtein.ComputeDistance(strings.ToLower(got), strings.ToLower(word)); d < least {
			best, least = word, d
		}
	}
	if best != "" {
		return fmt.Sprintf("Did you mean %q?", best)
	}
	return "Use one of: " + strings.Join(known, ", ") + "."
}
