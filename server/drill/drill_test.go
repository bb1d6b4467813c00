package drill_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/drill"
	"github.com/surgeline/surgeline/server/history"
	"github.com/surgeline/surgeline/sync"
)

type county struct {
	*drill.Drill
	t     *testing.T
	clock *sync.ManualClock
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func simulated(t *testing.T, planName string) county {
	script, err := drill.Simulation(planName, 0)
	must(t, err)
	return begin(t, planName, script)
}

func begin(t *testing.T, planName string, script drill.Script) county {
	t.Parallel()
	p, err := plan.Builtin(planName)
	must(t, err)
	clock := sync.NewManualClock(time.Date(2026, 1, 5, 8, 0, 0, 0, time.UTC))
	d, err := drill.Start(t.Context(), t.TempDir(), p, script, clock)
	must(t, err)
	t.Cleanup(func() { must(t, d.Close()) })
	return county{d, t, clock}
}

func (c county) play(seconds int, officerWatching bool) {
	for range seconds {
		c.clock.Set(c.clock.Now().Add(time.Second))
		must(c.t, c.Step(c.t.Context(), func(role domain.Role) bool { return officerWatching && role == domain.Officer }))
	}
}

func look[T any](c county, at func(*domain.State) T) (seen T) {
	must(c.t, c.Log.View(func(s *domain.State) error { seen = at(s); return nil }))
	return seen
}

func (c county) level() domain.LevelView { return look(c, (*domain.State).LevelView) }

func (c county) send(by domain.Author, kind string, data map[string]any) {
	record, err := json.Marshal(map[string]any{"id": uuid.NewString(), "kind": kind, "at": c.clock.Now(), "data": data})
	must(c.t, err)
	_, err = c.Log.Submit(c.t.Context(), by, []json.RawMessage{record})
	must(c.t, err)
}

// enter gives a visitor, and the unit that they were put on.
func (c county) enter(persona string) (domain.Author, *domain.UnitView) {
	a, err := c.Enter(c.t.Context(), persona)
	must(c.t, err)
	return a.Author(), look(c, func(s *domain.State) *domain.UnitView {
		units := s.Roster().Units
		return s.Unit(units[slices.IndexFunc(units, func(u domain.RosterUnit) bool { return slices.Contains(s.Unit(u.ID).Crew, a.Name) })].ID)
	})
}

func TestTheSurgeBuildsByItselfAndTheControlsAddAndEaseLoad(t *testing.T) {
	c := simulated(t, "prince-georges")
	for _, stage := range []struct {
		change, seconds int
		level           string
	}{{0, 0, "I"}, {0, 240, "II"}, {2, 40, "IV"}, {-4, 90, "normal"}} {
		if stage.change != 0 {
			must(t, c.ChangeLoad(stage.change))
		}
		c.play(stage.seconds, false)
		if c.level().ID != stage.level {
			t.Fatalf("want %s: %s", stage.level, c.level().Explanation)
		}
	}
}

func TestEachPlanHasACountyOfItsOwnSizeThatGoesIntoSurge(t *testing.T) {
	for planName, want := range map[string]string{"charles": "2 with 10", "el-dorado": "3 with 9", "merced": "surge with 14"} {
		t.Run(planName, func(t *testing.T) {
			c := simulated(t, planName)
			c.enter("first_responder")
			c.play(260, false)
			if got := fmt.Sprint(c.level().ID, " with ", c.level().Figures.InService); got != want {
				t.Errorf("got %s, want %s: %s", got, want, c.level().Explanation)
			}
		})
	}
}

func TestTheDrillOpensWithTasksToDoAndNoneOverdueAndItsCrewsAcknowledgeTheLevel(t *testing.T) {
	c := simulated(t, "prince-georges")
	c.play(2, false)
	tasks := look(c, (*domain.State).Tasks)
	open := slices.ContainsFunc(tasks, func(task *domain.TaskView) bool { return task.Closed == nil })
	overdue := slices.ContainsFunc(tasks, func(task *domain.TaskView) bool { return task.Due != nil && task.Due.Before(c.clock.Now()) })
	if seen := look(c, func(s *domain.State) *domain.LevelAt { return s.Unit("A801").LevelSeen }); !open || overdue || seen == nil {
		t.Errorf("open: %v, overdue: %v, level seen: %v", open, overdue, seen)
	}
}

func TestATakenUnitIsNoLongerSimulated(t *testing.T) {
	c := simulated(t, "prince-georges")
	_, before := c.enter("crew")
	c.play(120, false)
	after := look(c, func(s *domain.State) *domain.UnitView { return s.Unit(before.ID) })
	if after.Status != domain.Dispatched || after.Assignment.AcknowledgedAt != nil {
		t.Errorf("%+v", after)
	}
}

func TestSimulatedPeopleAnswerALoneVisitorsHandoffButLeaveItToARealOfficer(t *testing.T) {
	c := simulated(t, "prince-georges")
	visitor, mine := c.enter("second_crew")
	other := look(c, func(s *domain.State) string {
		h := s.Bay(mine.Hospital).Proposals[0].Handoffs[0]
		return map[bool]string{true: h.FromUnit, false: h.ToUnit}[h.ToUnit == mine.ID]
	})
	c.send(visitor, "handoff.requested", map[string]any{
		"handoff": "X", "from_unit": mine.ID, "to_unit": other, "hospital": mine.Hospital, "patients": mine.Patients,
	})
	state := func() string { return look(c, func(s *domain.State) string { return s.Handoff("X").State }) }
	c.play(10, true)
	if state() != "requested" {
		t.Fatalf("with an officer watching, it is %s", state())
	}
	c.play(10, false)
	if state() != "accepted" {
		t.Fatalf("with none, it is %s", state())
	}
}

func TestADutyOfficerWhoWalksInHasAnApprovalByRadioToConfirm(t *testing.T) {
	c := simulated(t, "prince-georges")
	_, err := c.Enter(t.Context(), "officer")
	must(t, err)
	byRadio := look(c, func(s *domain.State) bool {
		return slices.ContainsFunc(s.Roster().Units, func(u domain.RosterUnit) bool {
			return slices.ContainsFunc(s.Unit(u.ID).Patients, func(id string) bool {
				chain := s.Patient(id).Chain
				return chain[len(chain)-1].ByRadio
			})
		})
	})
	if !byRadio {
		t.Error("no patient was handed off by radio")
	}
}

func TestTheSimulatedDispatcherLeavesACallThatAPersonHeld(t *testing.T) {
	c := simulated(t, "prince-georges")
	person := domain.Author{ID: "person", Name: "Dispatcher", Role: domain.Dispatcher}
	for _, call := range []string{"held", "routine"} {
		c.send(person, "incident.opened", map[string]any{"incident": call, "determinant": "26-A-1"})
	}
	c.send(person, "incident.held", map[string]any{"incident": "held"})
	c.play(3, false)
	if pending := look(c, (*domain.State).PendingIncidents); !slices.Equal(pending, []string{"held"}) {
		t.Errorf("pending: %v", pending)
	}
}

func TestANightWithNoRecordsIsRefused(t *testing.T) {
	if _, err := drill.Night(history.Playback{}, time.Time{}); err == nil {
		t.Error("it was accepted")
	}
}

func TestSanFranciscosNewYearHas33CommittedAtLevelII(t *testing.T) {
	reference := os.Getenv("SURGELINE_REFERENCE")
	if reference == "" {
		t.Skip("SURGELINE_REFERENCE is unset, so the real export is not at hand")
	}
	playback, err := history.Night(filepath.Join(reference, "data", "san-francisco-2016-12.csv.gz"), time.UTC, 40, "")
	must(t, err)
	script, err := drill.Night(playback, time.Date(2017, 1, 1, 1, 30, 0, 0, time.UTC))
	must(t, err)
	c := begin(t, "prince-georges", script)
	c.enter("crew")
	c.enter("first_responder")
	if level := c.level(); level.ID != "II" || level.Figures.Committed != 33 || level.Figures.InService != 40 {
		t.Error(level.Explanation)
	}
}
