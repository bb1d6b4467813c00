package plan_test

import (
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
)

func TestAllMistakesAreGivenAtOnce(t *testing.T) {
	_, err := plan.Parse("p.yaml", []byte(strings.NewReplacer("30m", "soon", "name: Normal", "nmae: Normal", "sustained: 2", "sustained: 9").Replace(sound)))
	if err == nil || strings.Count(err.Error(), "p.yaml:") != 3 {
		t.Errorf("got %v", err)
	}
}

func TestAFileOfNothingButMistakesListsAHundred(t *testing.T) {
	_, err := plan.Parse("p.yaml", []byte("levels: ["+strings.Repeat("1,", 500)+"]"))
	if err == nil || strings.Count(err.Error(), "\n") != 100 || !strings.HasSuffix(err.Error(), "Mend them, and check again.") {
		t.Errorf("got %v", err)
	}
}
