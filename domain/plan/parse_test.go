package plan_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/internal/fuzzseed"
)

const sound = `name: Cañon County
time_zone: America/Denver
levels:
  - {id: 1, name: Normal}
  - id: 2
    when_any:
      - {measure: available, at_most: 5}
    leave: {quiet_for: 30m}
  - id: 3
    when_any:
      - {sustained: 2, for: 2h}
      - {measure: available, at_most: 1}
`

func TestEachMistakeIsNamedWithItsLineAndItsMend(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"when_any:\n      - {measure: available, at_most: 5}", "wen_any: []", `p.yaml:6: unknown key "wen_any". Did you mean "when_any"?`},
		{"available, at_most: 5", "availble, at_most: 5", `p.yaml:7: unknown measure "availble". Did you mean "available"?`},
		{"at_most: 5", "at_most: five", `p.yaml:7: at_most is "five". Write a number, such as 80 or 62.5.`},
		{", at_most: 5", "", `p.yaml:7: measure "available" is compared with nothing. Add at_least, at_most, more_than or fewer_than.`},
		{"30m", "30", `p.yaml:8: quiet_for is "30". Write a duration above zero with its unit, such as 90s, 30m, 2h or 1h30m.`},
		{"30m", "30m, review_every: 1h", `p.yaml:8: leave has both quiet_for and review_every. Keep one.`},
		{"sustained: 2", "sustained: amber", `p.yaml:11: unknown level "amber". Use one of: 1, 2, 3.`},
		{"sustained: 2", "sustained: 3", `p.yaml:11: level "3" is not less severe than "3". Name a level listed above this one.`},
		{"id: 3", "id: 1", `p.yaml:9: two levels have the id "1". Give each its own.`},
		{"America/Denver", "Mountain", `p.yaml:2: time_zone "Mountain" is not a known zone. Use a name such as America/New_York.`},
		{"at_most: 1", "fewer_than: 6", `p.yaml:5: level "2" can never be reached: whenever its trigger is true, so is that of the more severe "3".`},
		{"available, at_most: 5", "committed_percent, more_than: 100", `p.yaml:7: this can never be true, so level "2" can never be reached by it.`},
		{"name: Normal}", "name: Normal, when_any: [{measure: pending, at_least: 1}]}", `p.yaml:4: the first level is the normal state and takes no trigger.`},
		{"levels:", "handoff: {from_level: 4}\nlevels:", `p.yaml:3: unknown level "4". Use one of: 1, 2, 3.`},
		{"levels:", "short_form: {hide: [chief_complaint]}\nlevels:", `p.yaml:3: chief_complaint is required, so it cannot be hidden.`},
		{"    leave", "\tleave", `p.yaml:8: this is not valid YAML`},
		{"Normal", strings.Repeat("[", 60_000), `p.yaml:4: this is nested too deeply`},
		{"sustained: 2", "sustained: *two ", `p.yaml:11: *two has no &two above it.`},
		{"Normal", "Norm\xe1l", `p.yaml:4: this line is not UTF-8, though other text in the file is.`},
		{sound, "# Nothing yet.\n", `p.yaml:1: the file is empty.`},
		{sound, "unit,type\nA1,bls\n", `p.yaml:1: the plan should be a set of "key: value" lines.`},
	} {
		_, err := plan.Parse("p.yaml", []byte(strings.Replace(sound, c.old, c.new, 1)))
		if err == nil || !strings.HasPrefix(err.Error(), c.want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("with %q\n got %v\nwant %s", c.new, err, c.want)
		}
	}
}

func TestAFileOfThousandsOfKeysIsRefusedBeforeItIsParsed(t *testing.T) {
	var text strings.Builder
	for i := range 25_000 {
		fmt.Fprintf(&text, "k%d: 1\n", i)
	}
	if _, err := plan.Parse("p.yaml", []byte(text.String())); err == nil || !strings.Contains(err.Error(), ":2001: there are more than 2000 keys") {
		t.Errorf("%.200v", err)
	}
}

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
