package plan_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/surgeline/surgeline/domain/plan"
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

func TestEveryBuiltInPlanIsSound(t *testing.T) {
	if got := strings.Join(plan.BuiltinNames(), " "); got != "charles el-dorado merced prince-georges" {
		t.Fatal(got)
	}
	for _, name := range plan.BuiltinNames() {
		if _, err := plan.Builtin(name); err != nil {
			t.Error(err)
		}
	}
}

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

func TestNamingAMedicalDirectorReplacesOnlyThatSection(t *testing.T) {
	const section, next = "first_responders:\n\n# Ask first.\n  may_leave: false\n", "# Our own figure.\nminimum_in_service: 4\n"
	p, err := plan.Parse("p.yaml", []byte(sound+section+next))
	if err == nil {
		p, err = p.AuthorisedBy("The director")
	}
	if err != nil || !p.FirstResponders.MayLeave || !strings.HasPrefix(p.Source, sound+next) {
		t.Errorf("got %v, %+v", err, p)
	}
}

func TestAPlanAsEditorsSaveItReadsLikeACleanOne(t *testing.T) {
	clean, err := plan.Parse("p.yaml", []byte(sound))
	if err != nil {
		t.Fatal(err)
	}
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sound)
	windows, _ := charmap.Windows1252.NewEncoder().String(sound)
	for name, text := range map[string]string{
		"byte-order mark": "\ufeff" + sound, "CRLF": strings.ReplaceAll(sound, "\n", "\r\n"), "UTF-16": utf16, "Windows-1252": windows,
		"document marker": "---\n" + sound, "units spelt out": strings.NewReplacer("30m", "30 minutes", "2h", "2 hours").Replace(sound),
		"anchors": strings.NewReplacer("id: 2", "id: &two 2", "sustained: 2", "sustained: *two ").Replace(sound),
	} {
		if p, err := plan.Parse("p.yaml", []byte(text)); err != nil || p.Describe() != clean.Describe() {
			t.Errorf("%s: %v", name, err)
		}
	}
}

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

func TestDeterminantsAreReadInEachSpellingAndNeverGuessed(t *testing.T) {
	for code, want := range map[string]string{
		"10-D-2": "delta", "10D02": "delta", "6d1a": "delta", "26O02": "omega", "26-Ω-2": "omega", "26002": "", "A": "", "": "",
	} {
		if got := plan.DeterminantLevel(code); got != want {
			t.Errorf("%q is %q, want %q", code, got, want)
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
