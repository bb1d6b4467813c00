package history

import (
	"slices"
	"strings"

	"github.com/surgeline/surgeline/server/table"
)

// clockWidth is how many digits a column's times of day have, where they are kept as numbers and so have lost their
// leading zeros. Alone, 45000 is a spreadsheet's date and 1015 is 10:15; among six-digit times they are 04:50:00 and
// 00:10:15. It is zero for any other column.
type clockWidth int

const toTheMinute, toTheSecond clockWidth = 4, 6

func clockWidthOf(sample []string) clockWidth {
	var lengths []int
	for _, cell := range sample {
		if digits := table.Identifier(cell); digits != "0" && allDigits(digits) {
			lengths = append(lengths, len(digits))
		}
	}
	if 2*len(lengths) <= len(sample) {
		return 0
	}
	var width clockWidth
	switch shortest, longest := slices.Min(lengths), slices.Max(lengths); {
	case longest == 4:
		width = toTheMinute
	case longest == 6, longest == 5 && shortest < 5:
		width = toTheSecond
	}
	if width == 0 || !width.fits(sample) {
		return 0
	}
	return width
}

// fits reports whether a sample reads as times of this width. It allows one bad cell in twenty.
func (w clockWidth) fits(sample []string) bool {
	bad := 0
	for _, cell := range sample {
		stamp, ok := table.ParseStamp(w.restore(cell))
		if allDigits(table.Identifier(cell)) && (!ok || stamp.HasDate()) {
			bad++
		}
	}
	return bad*20 <= len(sample)
}

// restore puts a cell's leading zeros back. Among times to the second, a bare 0 is far likelier no time than midnight.
func (w clockWidth) restore(cell string) string {
	if w == 0 || cell == "" {
		return cell
	}
	switch digits := table.Identifier(cell); {
	case !allDigits(digits):
		return cell
	case digits == "0" && w == toTheSecond:
		return ""
	default:
		return strings.Repeat("0", max(int(w)-len(digits), 0)) + digits
	}
}

func allDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }
