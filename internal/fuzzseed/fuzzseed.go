// Package fuzzseed makes damaged copies of a text. They seed fuzz targets, so that a plain "go test" tries many
// inputs, and the same ones each time.
package fuzzseed

import (
	"math/rand/v2"
	"strings"
)

// troublesome is what parsers tend to get wrong: their own punctuation, odd numbers and times, and bad encodings.
var troublesome = []string{
	"\n", "\r", "\t", "  ", ",", ";", ": ", "- ", "? ", "#", `"`, "'", `\`, "[", "]", "{", "}",
	"<", ">", "</", "/", "|", "&a ", "*a", "!", "<<: ", "---\n", "~",
	"null", "0", "-1", "1e999", "NaN", "99999999999999999999", "24:00", "+24:00", "0000-00-00", "9999-12-31",
	"\x00", "\xff", "\xed\xa0\x80", "é", "\ufeff", "\u2028",
}

// Variants gives the text itself, and then count copies with up to three changes each.
func Variants(text string, count int) []string {
	random := rand.New(rand.NewPCG(uint64(len(text)), 0))
	all := []string{text}
	for range count {
		variant := text
		for range 1 + random.IntN(3) {
			variant = change(variant, random)
		}
		all = append(all, variant)
	}
	return all
}

func change(text string, random *rand.Rand) string {
	const longestSpan = 12
	start := random.IntN(len(text) + 1)
	end := min(start+random.IntN(longestSpan), len(text))
	before, span, after := text[:start], text[start:end], text[end:]
	insert := troublesome[random.IntN(len(troublesome))]
	switch random.IntN(9) {
	case 0:
		return before
	case 1, 2:
		return before + after
	case 3:
		return before + strings.Repeat(span, 2+random.IntN(40)) + after
	case 4, 5:
		return before + insert + after
	}
	return before + insert + span + after
}
