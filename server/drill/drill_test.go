package drill_test

import (
	"encoding/json"
	"slices"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/drill"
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
