package level_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

const example = `
name: Example County
time_zone: America/New_York
levels:
  - {id: green, name: Normal}
  - id: yellow
    name: Stretched
    when_any:
      - {measure: available, at_most: 5}
      - all: [{measure: pending, at_least: 3}, {measure: committed_percent, more_than: 70}]
    leave: {quiet_for: 30m}
  - id: orange
    when_any: [{measure: most_at_one_hospital, at_least: 6}]
    leave: {quiet_for: 10m}
  - id: red
    name: Critical
    when_any: [{sustained: yellow, for: 2h}]
    leave: {review_every: 60m}
`

var start = time.Date(2026, 1, 5, 19, 5, 0, 0, time.UTC)

// run drives an engine as the server does, and notes each change as "level@minute".
type run struct {
	*level.Engine
	t       *testing.T
	plan    *plan.Plan
	now     time.Time
	figures level.Measures
	changes []string
}

func newRun(t *testing.T, source string) *run {
	p, err := plan.Builtin(source)
	if strings.Contains(source, "\n") {
		p, err = plan.Parse("test.yaml", []byte(source))
	}
	if err != nil {
		t.Fatal(err)
	}
	return &run{Engine: level.New(p, start), t: t, plan: p, now: start}
}

func fleet(committed, inService int) level.Measures {
	return level.Measures{Committed: committed, Available: inService - committed, InService: inService}
}

func (r *run) note(change *level.Change) {
	if change != nil {
		r.changes = append(r.changes, fmt.Sprintf("%s@%g", change.Level, change.At.Sub(start).Minutes()))
	}
}

func (r *run) at(minute int, figures level.Measures) {
	then := start.Add(time.Duration(minute) * time.Minute)
	for timer, ok := r.NextTimer(r.now); ok && timer.Before(then); timer, ok = r.NextTimer(timer) {
		r.note(r.Judge(timer, r.figures))
	}
	r.now, r.figures = then, figures
	r.note(r.Judge(then, figures))
}

func (r *run) set(id string, minutes time.Duration) {
	r.note(r.Set(r.now, id, level.Hold{By: "Duty officer", Until: r.now.Add(minutes * time.Minute)}, r.figures))
	r.note(r.Judge(r.now, r.figures))
}

func (r *run) want(changes string) {
	r.t.Helper()
	if got := strings.Join(r.changes, " "); got != changes {
		r.t.Errorf("got %q, want %q", got, changes)
	}
}

func (r *run) explains(want string) {
	r.t.Helper()
	if got := r.Explain(r.now, r.figures); got != want {
		r.t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestL1PercentagesAreExactAndTheLevelExplainsItself(t *testing.T) {
	r := newRun(t, "prince-georges")
	r.at(0, fleet(35, 59))
	r.explains("Normal since 14:05: 35 of 59 committed (59%).")
	r.at(0, fleet(48, 59))
	r.explains("Level II since 14:05: 48 of 59 committed (81%). Level III at 16:05 if this holds.")
	r.at(125, fleet(48, 59))
	r.explains("Level III since 16:05: Level II or higher for over 2 h; 48 of 59 committed (81%). Level IV at 18:05 if this holds.")
	r.at(200, fleet(47, 59))
	r.explains("Level III since 16:05: 47 of 59 committed (79%). The figures support Level I; a review is due.")
	r.want("II@0 III@120")
}

func TestL1WithNothingInServiceEverythingIsCommitted(t *testing.T) {
	r := newRun(t, "prince-georges")
	r.at(0, fleet(0, 0))
	r.want("II@0")
}

func TestL3CharlesLeavesLevel2AfterNinetyUnbrokenMinutes(t *testing.T) {
	r := newRun(t, "charles")
	r.at(0, fleet(4, 6))
	r.at(10, fleet(3, 6))
	r.at(99, fleet(4, 6))
	r.at(105, fleet(3, 6))
	r.explains("Level 2 since 14:05: 3 of 6 available. The figures support Level 1. Level 1 at 17:20 if this holds.")
	r.at(300, fleet(3, 6))
	r.want("2@0 1@195")
}

func TestL5ElDoradoFollowsTheCountBothWaysAtOnce(t *testing.T) {
	r := newRun(t, "el-dorado")
	for minute, committed := range []int{1, 9, 12, 11, 0} {
		r.at(minute, fleet(committed, 12))
	}
	r.want("3@1 0@2 1@3 9@4")
}

func TestQuietTimeIsCountedAfreshAfterEachChange(t *testing.T) {
	r := newRun(t, example)
	crowded := fleet(15, 20)
	crowded.MostAtOneHospital = 6
	r.at(0, crowded)
	r.at(5, fleet(15, 20))
	r.at(20, fleet(0, 20))
	r.at(100, fleet(0, 20))
	r.want("orange@0 yellow@15 green@50")
}

func TestAStoredStandingCarriesTheTimersOn(t *testing.T) {
	r := newRun(t, "prince-georges")
	r.at(0, fleet(8, 10))
	stored, _ := json.Marshal(r.Standing())
	var standing level.Standing
	if err := json.Unmarshal(stored, &standing); err != nil {
		t.Fatal(err)
	}
	r.Engine, _ = level.Resume(r.plan, standing)
	r.at(1000, fleet(8, 10))
	r.want("II@0 III@120 IV@240 V@600 pandemic@960")
}
