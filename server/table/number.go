package table

import (
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

var numberMarks = strings.NewReplacer(",", ".", "\u2212", "-", "\u2013", "-")

// Number reads a decimal with a point or a comma. No quantity in these files is large enough to have a thousands
// separator, so a comma is never one.
func Number(cell string) (float64, bool) {
	cell = numberMarks.Replace(width.Fold.String(cell))
	if inner, ok := strings.CutPrefix(cell, "("); ok && strings.HasSuffix(inner, ")") {
		cell = "-" + strings.TrimSuffix(inner, ")")
	} else if digits, ok := strings.CutSuffix(cell, "-"); ok {
		cell = "-" + digits
	}
	if strings.Trim(cell, "0123456789.eE+-") != "" {
		return 0, false
	}
	value, err := strconv.ParseFloat(cell, 64)
	return value, err == nil && !math.IsInf(value, 0)
}

// Identifier undoes what a spreadsheet does to a code made of digits: 260.0 and 2.6E+02 are both 260.
func Identifier(cell string) string {
	if !strings.HasSuffix(cell, ".0") && !strings.HasSuffix(cell, ",0") && !strings.Contains(cell, "E+") &&
		!strings.Contains(cell, "e+") {
		return cell
	}
	if value, ok := Number(cell); ok && value == math.Trunc(value) && math.Abs(value) < 1e15 {
		return strconv.FormatFloat(value, 'f', 0, 64)
	}
	return cell
}
