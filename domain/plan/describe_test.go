package plan_test

import (
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
)

func TestAPlanIsShownInPlainSentences(t *testing.T) {
	p, _ := plan.Parse("p.yaml", []byte(sound))
	for _, want := range []string{
		"Starts when the number of available transport units is at most 5.",
		"Ends once the figures have been below it for 30 min without a break.",
		"Starts when Level 2 or higher has lasted 2 h and its trigger still holds, or when",
	} {
		if !strings.Contains(p.Describe(), want) {
			t.Errorf("missing %q in:\n%s", want, p.Describe())
		}
	}
}
