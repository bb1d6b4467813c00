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

// Mistakes is the error that Parse returns: the mistakes found, in line order.
type Mistakes []Mistake

func (ms Mistakes) Error() string {
	lines := make([]string, len(ms))
	for i, m := range ms {
		lines[i] = fmt.Sprintf("%s:%d: %s", m.File, m.Line, m.Problem)
	}
	return strings.Join(lines, "\n")
}

// maxMistakes keeps a file that is nothing like a plan quick to refuse.
const maxMistakes = 100

// mistakeList collects mistakes by their path in the file, such as "levels[2].leave".
type mistakeList struct {
	file     string
	lines    map[string]int
	faulty   []string
	mistakes Mistakes
}

// add records a mistake, unless one was already found at or within the path: the first explains the rest.
func (ms *mistakeList) add(path, format string, args ...any) {
	if !ms.full() && !slices.ContainsFunc(ms.faulty, func(known string) bool { return within(known, path) }) {
		ms.addAlways(path, format, args...)
	}
}

func (ms *mistakeList) addAlways(path, format string, args ...any) {
	ms.faulty = append(ms.faulty, path)
	ms.addAt(ms.line(path), fmt.Sprintf(format, args...))
}

func (ms *mistakeList) addAt(line int, problem string) {
	if !ms.full() {
		ms.mistakes = append(ms.mistakes, Mistake{ms.file, line, problem})
	}
}

func (ms *mistakeList) full() bool { return len(ms.mistakes) >= maxMistakes }

func within(path, parent string) bool {
	rest, ok := strings.CutPrefix(path, parent)
	return ok && (rest == "" || rest[0] == '.' || rest[0] == '[')
}

// line is where a path stands, or where its nearest ancestor does when the path is missing.
func (ms *mistakeList) line(path string) int {
	for path != "" {
		if line, ok := ms.lines[path]; ok {
			return line
		}
		path = path[:max(0, strings.LastIndexAny(path, ".["))]
	}
	return 1
}

func (ms *mistakeList) err() error {
	if len(ms.mistakes) == 0 {
		return nil
	}
	slices.SortStableFunc(ms.mistakes, func(a, b Mistake) int { return a.Line - b.Line })
	if ms.full() {
		more := fmt.Sprintf("only %d mistakes are listed. Mend them, and check again.", maxMistakes)
		return append(ms.mistakes, Mistake{ms.file, ms.mistakes[maxMistakes-1].Line, more})
	}
	return ms.mistakes
}

func (ms *mistakeList) oneOf(path, what, got string, known []string) {
	if !ms.full() && !slices.Contains(known, got) {
		ms.add(path, "unknown %s %q. %s", what, got, suggest(got, known))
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
