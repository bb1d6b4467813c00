package pdf

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u2029", "\n", "\t", " ")

// paragraphs splits text at its line ends. Several blank lines become one.
func paragraphs(text string) [][]rune {
	var all [][]rune
	afterBlank := true
	for line := range strings.SplitSeq(strings.TrimSpace(lineEnds.Replace(text)), "\n") {
		line = strings.TrimSpace(line)
		if line != "" || !afterBlank {
			all = append(all, printable(line))
		}
		afterBlank = line == ""
	}
	return all
}

// printable spells out as its code each character that would otherwise leave no mark.
func printable(line string) []rune {
	if strings.ContainsFunc(line, func(r rune) bool { return !drawable(r) }) {
		line = norm.NFC.String(line) // the fonts have Korean syllables, but not their parts
	}
	onlyHints := !strings.ContainsFunc(line, func(r rune) bool { return !isShapingHint(r) && r != ' ' })
	var out []rune
	for _, r := range line {
		if drawable(r) && !onlyHints {
			out = append(out, r)
		} else {
			out = append(out, []rune(fmt.Sprintf("[U+%04X]", r))...)
		}
	}
	return out
}

// drawable refuses invisible fillers and category C: the fonts' private-use characters are not the writer's,
// and a direction override could make a dose read backwards.
func drawable(r rune) bool {
	return isShapingHint(r) ||
		!unicode.In(r, unicode.C, unicode.Other_Default_Ignorable_Code_Point) && typefaceFor(r, false) != nil
}

// isShapingHint reports the joiners, direction marks and variation selectors, which are meant to be unseen.
func isShapingHint(r rune) bool {
	return r >= '\u200b' && r <= '\u200f' || r == '\u061c' || unicode.Is(unicode.Variation_Selector, r)
}
