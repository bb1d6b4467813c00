package plan_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
)

func doc(t *testing.T, name string) string {
	content, err := os.ReadFile("../../docs/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// manualPlans is the plan that docs/plans.md builds, after each of its YAML blocks: each continues the file before it.
func manualPlans(t *testing.T) (sources []string) {
	source := ""
	for _, block := range regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllStringSubmatch(doc(t, "plans.md"), -1) {
		source += block[1]
		sources = append(sources, source)
	}
	if len(sources) < 3 {
		t.Fatalf("found %d examples", len(sources))
	}
	return sources
}

func TestTheManualsPlanIsSoundAtEveryStepAndItsMistakeReadsAsShown(t *testing.T) {
	sources := manualPlans(t)
	for _, source := range sources {
		if _, err := plan.Parse("county.yaml", []byte(source)); err != nil {
			t.Error(err)
		}
	}
	_, err := plan.Parse("county.yaml", []byte(strings.Replace(sources[len(sources)-1], "measure: available", "measure: availible", 1)))
	if err == nil || !strings.Contains(doc(t, "plans.md"), err.Error()) {
		t.Errorf("the page does not show: %v", err)
	}
}
