package cad

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// Problem is something in a delivery that could not be used. Its detail says how to mend it, and never holds an
// address.
type Problem struct {
	// Message counts from one. It is zero for a fault in the text around the messages.
	Message int    `json:"message,omitempty"`
	Line    int    `json:"line"`
	Code    string `json:"code"`
	Detail  string `json:"detail"`
}

func (r *converter) addProblem(code, detail string) {
	p := Problem{r.number, r.line, code, detail}
	if !r.overBudget() && !slices.Contains(r.problems[r.firstProblem:], p) {
		r.problems = append(r.problems, p)
	}
}

// streetOrPhone is a house number before a word, the kind of a street, or a long run of digits.
var streetOrPhone = regexp.MustCompile(
	`(?i)(^|\s)\d+\w?,? +\pL|` +
		`\pL (st|street|ave?|avenue|rd|road|dr|drive|ln|lane|blvd|way|ct|pl|hwy)\.?($|,| [&/])|(\d\D{0,2}){7}`)

// unknown reports an unknown code. It hides one that looks like an address, which a wrong path in the mapping or a
// patient taken home can put there.
func (r *converter) unknown(what, code, advice string) {
	shown := fmt.Sprintf("%q", code)
	if len(code) > 40 || streetOrPhone.MatchString(code) || r.isPrivate(code) {
		shown = "(not shown, as it may be an address)"
	}
	r.addProblem("unknown_"+what, fmt.Sprintf("The %s %s is not known. %s", what, shown, advice))
}

func (r *converter) isPrivate(text string) bool {
	return slices.ContainsFunc(r.private, func(private string) bool {
		return strings.Contains(strings.ToLower(text), private)
	})
}
