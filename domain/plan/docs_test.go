package plan_test

import (
	"bytes"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"github.com/santhosh-tekuri/jsonschema/v6"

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

func TestThePublishedSchemaIsCurrentAdmitsEveryPlanAndCatchesMistakes(t *testing.T) {
	if doc(t, "plan.schema.json") != string(plan.Schema()) {
		t.Error("stale: run go run ./cmd/surgeline plan schema > docs/plan.schema.json")
	}
	compiler := jsonschema.NewCompiler()
	document, _ := jsonschema.UnmarshalJSON(bytes.NewReader(plan.Schema()))
	if err := compiler.AddResource("plan.schema.json", document); err != nil {
		t.Fatal(err)
	}
	schema := compiler.MustCompile("plan.schema.json")
	validate := func(source string) error {
		asJSON, _ := yaml.YAMLToJSON([]byte(source))
		value, _ := jsonschema.UnmarshalJSON(bytes.NewReader(asJSON))
		return schema.Validate(value)
	}
	sources := manualPlans(t)
	for _, name := range plan.BuiltinNames() {
		p, _ := plan.Builtin(name)
		sources = append(sources, p.Source)
	}
	for _, source := range append(sources, sound) {
		if err := validate(source); err != nil {
			t.Error(err)
		}
	}
	for old, mistake := range map[string]string{"quiet_for": "quiet", "30m": "soon", "available": "free", "time_zone": "# time_zone"} {
		if validate(strings.Replace(sound, old, mistake, 1)) == nil {
			t.Errorf("%q passes", mistake)
		}
	}
}
