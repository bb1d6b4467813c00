package desk_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/desk"
	"github.com/surgeline/surgeline/domain/plan"
)

func builtin(t *testing.T, name string) *plan.Plan {
	p, err := plan.Builtin(name)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// candidates reads "A1 4, M2 8.5 first nearby": a unit's letter gives its type.
func candidates(list string) (found []desk.Candidate) {
	types := map[byte]string{'A': "bls", 'M': "als", 'E': "engine", 'P': "paramedic_engine", 'C': "chase", 'S': "supervisor"}
	for entry := range strings.SplitSeq(list, ", ") {
		c := desk.Candidate{
			FirstDue: strings.Contains(entry, "first"), Nearby: strings.Contains(entry, "nearby"),
			Opposite: strings.Contains(entry, "opposite"), DriverOnly: strings.Contains(entry, "driver"),
		}
		if _, err := fmt.Sscan(entry, &c.Unit, &c.Minutes); err == nil {
			c.Type, c.Station = types[c.Unit[0]], c.Unit[1:2]
			found = append(found, c)
		}
	}
	return found
}

// summary is "action units +offers".
func summary(a desk.Advice) string {
	words := append([]string{a.Action}, a.Units...)
	for _, o := range a.Offers {
		words = append(words, "+"+o.Unit)
	}
	if a.BelowMinimum {
		words = append(words, "below")
	}
	return strings.Join(words, " ")
}

type adviceCase struct {
	level, pattern string
	waited         float64
	units, want    string
}

func advises(t *testing.T, planName string, cases []adviceCase) {
	t.Helper()
	p := builtin(t, planName)
	for _, c := range cases {
		got := desk.Advise(p, desk.Question{Level: c.level, Pattern: c.pattern, WaitingMinutes: c.waited, Candidates: candidates(c.units)})
		if summary(got) != c.want || got.Reason == "" {
			t.Errorf("%+v: got %q: %s", c, summary(got), got.Reason)
		}
	}
}

func TestD1ABLS0CallWaitsForItsFirstDueUnitOrOneNearbyForThirtyMinutes(t *testing.T) {
	advises(t, "prince-georges", []adviceCase{
		{"normal", "BLS0", 0, "A1 9", "standard"},
		{"I", "BLS0", 0, "A1 2 nearby, M2 9 first", "dispatch M2"},
		{"I", "BLS0", 0, "A1 3 nearby, A2 2 nearby, A3 1", "dispatch A2"},
		{"I", "BLS0", 0, "E1 1 first nearby, A2 9", "hold"},
		{"I", "BLS0", 0, "", "hold"},
		{"III", "BLS0", 29.99, "A2 9", "hold"},
		{"III", "BLS0", 30, "M1 5, A2 9, A3 12", "dispatch A2"},
		{"III", "BLS0", 30, "M1 9, M2 5", "dispatch M2"},
		{"III", "BLS0", 30, "", "no_unit"},
	})
}

func TestD3ALS1GetsOneSuppressionUnitAndAnyTransportAndALS2IsNeverChanged(t *testing.T) {
	advises(t, "prince-georges", []adviceCase{
		{"I", "ALS1", 0, "M1 6, A2 5, E3 4, P4 7", "dispatch E3 A2"},
		{"II", "als1", 0, "M1 4, A2 5, P4 7", "dispatch P4 M1"},
		{"II", "ALS1", 0, "A2 5, C3 1", "dispatch A2"},
		{"II", "ALS1", 0, "E3 4", "no_unit +E3"},
		{"I", "ALS1", 0, "A1 2 opposite, A2 5, E3 1 opposite, E4 6", "dispatch E4 A2"},
		{"pandemic", "ALS2", 0, "A1 2", "standard"},
	})
}

func TestD4FromLevelIIIALS1TakesTheFirstThatFitsWithEachBoundIncluded(t *testing.T) {
	advises(t, "prince-georges", []adviceCase{
		{"III", "ALS1", 0, "M1 8, A2 1, P3 1", "dispatch M1"},
		{"III", "ALS1", 0, "M1 8.01, A2 1, P3 8, E4 1", "dispatch P3 A2 below"},
		{"III", "ALS1", 0, "M1 9, A2 10, P3 8", "dispatch P3 M1"},
		{"III", "ALS1", 0, "M1 12, A2 1, P3 8.01, E4 2", "dispatch E4 M1"},
		{"III", "ALS1", 0, "M1 12, A2 1", "dispatch M1"},
		{"V", "ALS1", 0, "M1 12.01, A2 1, P3 8.01, E4 2", "dispatch E4 A2 below"},
		{"V", "ALS1", 0, "M1 20, E4 2", "dispatch E4 M1"},
		{"V", "ALS1", 0, "P3 1", "no_unit +P3"},
	})
	got := desk.Advise(builtin(t, "prince-georges"), desk.Question{Level: "III", Pattern: "ALS1", Candidates: candidates("M5 20, M1 14.5, A2 1")})
	if !strings.HasSuffix(got.Reason, "This is below the plan's minimum of one ALS transport unit. The nearest is M1, 14.5 min away.") {
		t.Error(got.Reason)
	}
}

func TestD4AParamedicEngineAlreadyOnTheCallIsNotAdvisedASecondTime(t *testing.T) {
	for sent, want := range map[string]string{"paramedic_engine": "dispatch A2 below", "engine": "dispatch P3 A2 below", "bls": "dispatch P3 A2 below"} {
		q := desk.Question{Level: "III", Pattern: "ALS1", Sent: []string{sent}, Candidates: candidates("M1 11, A2 1, P3 6")}
		same(t, "with a "+sent+" sent", summary(desk.Advise(builtin(t, "prince-georges"), q)), want)
	}
}

func TestD7ADeterminantGivesThePatternAndTheCodeAndAnUnreadableOneIsNeverLow(t *testing.T) {
	for determinant, want := range map[string]string{"26O02": "hold Code 2", "17-A-2": "hold Code 2", "17b1": "dispatch Code 3", "6d1a": "standard Code 3", "A?": "standard Code 3"} {
		q := desk.Question{Level: "I", Determinant: determinant, Candidates: candidates("A1 9")}
		action := desk.Advise(builtin(t, "prince-georges"), q).Action
		q.Level = "9"
		if got := action + " " + desk.Advise(builtin(t, "el-dorado"), q).Code; got != want {
			t.Errorf("%s: got %s, want %s", determinant, got, want)
		}
	}
}

func TestAdviceNeverNamesAUnitThatIsNotAvailableOrTwiceOrBeyondItsStationsCrews(t *testing.T) {
	p, random := builtin(t, "prince-georges"), rand.New(rand.NewPCG(3, 4))
	for range 3000 {
		var list []string
		for range random.IntN(7) {
			list = append(list, fmt.Sprintf("%c%d %d %s", "AMEPCS"[random.IntN(6)], random.IntN(3), random.IntN(15), []string{"", "first", "nearby", "driver"}[random.IntN(4)]))
		}
		q := desk.Question{
			Level: p.LevelIDs()[random.IntN(7)], Pattern: []string{"BLS0", "ALS1", "ALS2", ""}[random.IntN(4)], WaitingMinutes: float64(random.IntN(40)),
			Candidates: candidates(strings.Join(list, ", ")), Stations: map[string]desk.Crews{"0": {}, "1": {Suppression: 1}},
		}
		got, fromStation := desk.Advise(p, q), map[byte]int{}
		for i, unit := range got.Units {
			fromStation[unit[1]]++
			if slices.Index(got.Units, unit) != i || !slices.ContainsFunc(q.Candidates, func(c desk.Candidate) bool { return c.Unit == unit && !c.DriverOnly }) {
				t.Fatalf("%+v: %s", q, summary(got))
			}
		}
		if fromStation['0'] > 0 || fromStation['1'] > 1 || (got.Action == desk.Dispatch) != (len(got.Units) > 0) || got.Action == desk.Hold && q.Pattern != "BLS0" {
			t.Fatalf("%+v: %s", q, summary(got))
		}
	}
}
