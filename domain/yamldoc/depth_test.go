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

func TestOnlyTheKeysOfOneMappingCountTowardsTheirLimit(t *testing.T) {
	for text, line := range map[string]int{
		"a: 1\nb:\n- x: 1\nc: {y: 1}\nd:\n": 5, "? a\n? b\n? c\n? d\n": 4, "top:\n  a:\n    x: 1\n  b:\n  c:\n  d:\n": 6,
		"- a: 1\n  b: 1\n- a: 1\n  b: 1\n- c\n- d\n": 0, "a:\n  x: 1\n  y: 1\nb:\n  x: 1\n  y: 1\nc: [1, 2, 3, 4]\n": 0,
	} {
		got := 0
		if _, fault := yamldoc.ParseWithin(text, 3); fault != nil {
			got = fault.Line
		}
		if got != line {
			t.Errorf("%q: refused at line %d", text, got)
		}
	}
}
