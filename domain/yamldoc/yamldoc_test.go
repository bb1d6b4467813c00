package yamldoc_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/yamldoc"
)

func lines(count int, line func(i int) string) (text string) {
	for i := range count {
		text += line(i) + "\n"
	}
	return text
}

func TestNestingThatWouldExhaustMemoryIsRefusedAtItsLine(t *testing.T) {
	long := strings.Repeat("k", 2000)
	for name, c := range map[string]struct {
		text string
		line int
	}{
		"brackets":          {"a: 1\nb: " + strings.Repeat("[", 300), 2},
		"braces":            {strings.Repeat("{a: ", 300), 1},
		"lists in a row":    {"a:\n " + strings.Repeat("- ", 300) + "x", 2},
		"indents":           {lines(300, func(i int) string { return strings.Repeat(" ", i) + "a:" }), 201},
		"a long name":       {long + ": [1, 2]", 1},
		"one with a marker": {"? " + long + "\n: [1, 2]", 2},
	} {
		if _, fault := yamldoc.Parse(c.text); fault == nil || fault.Line != c.line || !strings.Contains(fault.Problem, "too deeply") {
			t.Errorf("%s: got %+v", name, fault)
		}
	}
	if _, fault := yamldoc.Reparse(long + ": 1"); fault != nil {
		t.Errorf("a stored text does not open: %+v", fault)
	}
}

func TestALongDocumentIsNotTakenForADeepOne(t *testing.T) {
	for name, text := range map[string]string{
		"keys":           lines(500, func(i int) string { return fmt.Sprintf("key%d: {a: [1, {b: 2}], c: 3}", i) }),
		"lists":          lines(500, func(i int) string { return fmt.Sprintf("key%d:\n- a: 1 # [\n  b:\n  - '[['\n- - c", i) }),
		"in braces":      "{" + lines(500, func(i int) string { return fmt.Sprintf(`"key%d": [1],`, i) }) + "}",
		"a long passage": "say: >-\n" + lines(500, func(int) string { return "  note: [ - {" }) + "next: " + strings.Repeat("word ", 500),
	} {
		if body, fault := yamldoc.Parse(text); fault != nil || body == nil {
			t.Errorf("%s: got %+v", name, fault)
		}
	}
}
