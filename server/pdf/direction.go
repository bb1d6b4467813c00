package pdf

import (
	"slices"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/shaping"
	classes "golang.org/x/text/unicode/bidi"
)

// directionOf is the direction of a paragraph's first letter.
func directionOf(text []rune) di.Direction {
	for _, r := range text {
		properties, _ := classes.LookupRune(r)
		switch properties.Class() {
		case classes.L:
			return di.DirectionLTR
		case classes.R, classes.AL:
			return di.DirectionRTL
		}
	}
	return di.DirectionLTR
}

// levels gives each character's depth of nested direction.
func (t *typesetter) levels(text []rune, direction di.Direction) []int {
	base := bidi.LeftToRight
	if direction == di.DirectionRTL {
		base = bidi.RightToLeft
	}
	levels := make([]int, len(text))
	runs := t.bidi.Segment(text, base)
	for i := range runs.NumRuns() {
		run := runs.Run(i)
		for at := run.Start; at < run.End; at++ {
			levels[at] = int(run.Level)
		}
	}
	return levels
}

// visualOrder sorts a line's runs from left to right, by rule L2 of Unicode's bidirectional algorithm.
// The wrapper's own order knows two levels only, and misplaces a number inside Arabic inside English.
func visualOrder(line shaping.Line, levels []int) shaping.Line {
	runs := slices.Clone(line)
	for level := slices.Max(levels); level > 0; level-- {
		start := 0
		for i := range len(runs) + 1 {
			if i == len(runs) || levels[runs[i].Runes.Offset] < level {
				slices.Reverse(runs[start:i])
				start = i + 1
			}
		}
	}
	return runs
}
