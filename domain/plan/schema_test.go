package plan_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/surgeline/surgeline/domain/plan"
)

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
