package plan_test

import (
	"encoding/json"
	"errors"
	"reflect"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/internal/fuzzseed"
)

func FuzzParse(f *testing.F) {
	add := func(text string, count int) {
		for _, variant := range fuzzseed.Variants(text, count) {
			f.Add([]byte(variant))
		}
	}
	add(sound, 400)
	add("levels: &a [{when_any: *a}]", 100)
	add("\ufeff# \x00\xff\n"+sound, 50)
	for _, name := range plan.BuiltinNames() {
		p, err := plan.Builtin(name)
		if err != nil {
			f.Fatal(err)
		}
		add(p.Source, 25)
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		p, err := plan.Parse("p.yaml", content)
		if err != nil {
			if mistakes, _ := errors.AsType[plan.Mistakes](err); len(mistakes) == 0 {
				t.Errorf("a refusal lists no mistake: %v", err)
			}
			return
		}
		// A start reads the source from a record's JSON.
		var stored string
		encoded, err := json.Marshal(p.Source)
		if err := errors.Join(err, json.Unmarshal(encoded, &stored)); err != nil || stored != p.Source {
			t.Fatalf("the source does not survive being stored: %v", err)
		}
		again, err := plan.Reopen(stored)
		if err != nil {
			t.Fatalf("an accepted plan does not reopen: %v", err)
		}
		described := again.Describe() == p.Describe() && again.Zone.String() == p.Zone.String()
		again.Zone = p.Zone // A zone remembers its last lookup.
		if !described || !reflect.DeepEqual(again, p) {
			t.Error("an accepted plan does not reopen the same")
		}
	})
}
