package faults_test

import (
	"fmt"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/agency"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

const oneDay, oneYear = 24 * time.Hour, 365 * 24 * time.Hour

const timedPlan = `name: Example County
time_zone: UTC
notices: {on_change: [{list: Command}]}
handoff: {from_level: green, expires_after: 30m}
levels:
  - {id: green, name: Normal}
  - id: yellow
    name: Stretched
    when_any: [{measure: committed, at_least: 6}]
    tasks: [{id: tell, role: officer, do: Tell the chief., within: 15m}]
  - {id: red, name: Critical, when_any: [{sustained: yellow, for: 2h}]}
`

// steppedClock is a sync.Stopwatch that reads the true time, plus an error.
type steppedClock struct {
	truth *sync.ManualClock
	out   atomic.Int64
}

func (c *steppedClock) Now() time.Time { return c.truth.Now().Add(time.Duration(c.out.Load())) }

func (c *steppedClock) Elapsed() time.Duration { return c.truth.Now().Sub(Start) }

// Until wakes often, as the system's clock does.
func (c *steppedClock) Until(time.Time) <-chan time.Time { return time.After(10 * time.Millisecond) }

// clockSite is a site on timedPlan whose server has a clock of its own. The site's clock, which dates records, is
// the true time.
type clockSite struct {
	*Site
	own sync.Clock
	out time.Duration
}

// onEitherClock runs a test on a server with a stopwatch, and on one with a plain manual clock.
func onEitherClock(t *testing.T, test func(t *testing.T, s *clockSite)) {
	t.Parallel()
	t.Run("stopwatch", func(t *testing.T) { test(t, stopwatchSite(t)) })
	t.Run("manual", func(t *testing.T) { test(t, siteOn(NewSite(t), sync.NewManualClock(Start))) })
}

func stopwatchSite(t *testing.T) *clockSite {
	s := NewSite(t)
	return siteOn(s, &steppedClock{truth: s.Clock})
}

func siteOn(plain *Site, own sync.Clock) *clockSite {
	s := &clockSite{Site: plain, own: own}
	s.restart(func() {})
	p, err := plan.Parse("plan.yaml", []byte(timedPlan))
	Must(s.T, err)
	Must(s.T, s.Log.Administer(s.T.Context(), func(state *domain.State, now time.Time) error {
		state.Activate(p, domain.Server, now)
		return nil
	}))
	// These outlast any error of the clock.
	for _, who := range []string{"admin", "officer", "dispatcher", "A1", "A2", "A3", "A4"} {
		caller, err := s.Accounts.Verify(s.Token(who))
		Must(s.T, err)
		s.Tokens[who], err = s.Accounts.Issue(s.T.Context(), caller.Author, 10*oneYear)
		Must(s.T, err)
	}
	return s
}

func (s *clockSite) restart(meanwhile func()) {
	s.T.Helper()
	s.Stop()
	meanwhile()
	var err error
	s.Agency, err = agency.Open(s.T.Context(), s.Dir, s.own)
	Must(s.T, err)
	s.Log.CheckpointEvery(2)
	s.Listen()
}

// set gives the true time and the error of the server's clock. It may be used while the server is stopped.
func (s *clockSite) set(truth time.Time, out time.Duration) {
	s.out = out
	s.Clock.Set(truth)
	switch own := s.own.(type) {
	case *steppedClock:
		own.out.Store(int64(out))
	case *sync.ManualClock:
		own.Set(truth.Add(out))
	}
}

func (s *clockSite) tick() {
	s.T.Helper()
	Must(s.T, s.Log.Administer(s.T.Context(), func(*domain.State, time.Time) error { return nil }))
}

// at lets time pass until a minute, and setClockError steps the server's clock. The server has seen either when it
// returns.
func (s *clockSite) at(n int) {
	s.set(Minute(n), s.out)
	s.tick()
}

func (s *clockSite) setClockError(out time.Duration) {
	s.set(s.Clock.Now(), out)
	s.tick()
}

type clockView struct {
	Clock     sync.ClockStatus
	Level     domain.LevelView
	Tasks     []domain.TaskView
	Handoffs  []domain.HandoffView
	LooseEnds domain.LooseCounts `json:"loose_ends"`
}

func (s *clockSite) view() clockView { return Decoded[clockView](s.Get("officer", "/state")) }

// clockWarnings is what the admin is told: each jump, and the time that is unconfirmed.
func (s *clockSite) clockWarnings() string {
	status := Decoded[clockView](s.Get("admin", "/state")).Clock
	var jumps []string
	for _, j := range status.Jumps {
		jumps = append(jumps, fmt.Sprint(time.Duration(j.Seconds)*time.Second))
	}
	return fmt.Sprint(jumps, " ", time.Duration(status.UnconfirmedSeconds)*time.Second)
}

func (s *clockSite) confirm() {
	s.T.Helper()
	Decoded[Data](s.Post("admin", "/keeping/clock", Data{"now": s.Clock.Now()}))
}

// surge leaves a timer of each sort running from the start: yellow towards red, an open handoff, and a patient who
// would become a loose end. The level's task is closed.
func (s *clockSite) surge() {
	s.CommitUnits(6)
	s.WaitAtHospital("A1", "Waiting")
	s.WaitAtHospital("A2", "Other")
	s.Send("A1", "handoff.requested",
		Data{"handoff": "X", "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}})
	s.Send("A3", "patient.added", Data{"patient": "PA3", "unit": "A3", "incident": "CA3", "care": "bls"})
	s.Send("officer", "task.closed", Data{"task": s.view().Tasks[0].ID, "outcome": "done"})
	s.at(1)
	s.Send("dispatcher", "unit.status", Data{"unit": "A7", "status": "on_scene"})
	s.Send("A3", "unit.status", Data{"unit": "A3", "status": "available"})
}

// summary describes the timers that surge began.
func (s *clockSite) summary() string {
	v := s.view()
	words := []string{v.Level.ID}
	for _, h := range v.Handoffs {
		words = append(words, "handoff "+h.State)
	}
	for _, task := range v.Tasks {
		words = append(words, fmt.Sprint("task closed ", task.Closed != nil))
	}
	return strings.Join(append(words, fmt.Sprint("loose ", v.LooseEnds)), ", ")
}

const asBegun = "yellow, handoff requested, task closed true, loose {0 0 0}"

// shows checks that a status sent now, dated by one clock or the other, is the unit's.
func (s *clockSite) shows(status string, at time.Time) {
	s.T.Helper()
	record := s.Status("A4", status)
	record["at"] = at
	s.Sync("A4", record)
	Same(s.T, "the new status", s.State("officer").Unit("A4").Status, status)
}

// risesAt checks that the level goes to red at a true minute, and no sooner.
func (s *clockSite) risesAt(n int) {
	s.T.Helper()
	s.at(n - 1)
	Same(s.T, "a minute before", s.view().Level.ID, "yellow")
	s.at(n + 1)
	level := s.view().Level
	Same(s.T, "a minute after", fmt.Sprint(level.ID, " ", level.Since), fmt.Sprint("red ", Minute(n).Add(s.out)))
}

// levelsAt is the level that reports give for each of some minutes.
func (s *clockSite) levelsAt(minutes ...int) (levels []string) {
	Must(s.T, s.Log.View(func(state *domain.State) error {
		for _, n := range minutes {
			levels = append(levels, state.LevelAt(Minute(n)))
		}
		return nil
	}))
	return levels
}

// checkRestart checks the folder, and that a restart shows the same.
func (s *clockSite) checkRestart() {
	s.T.Helper()
	shown := func() string {
		return string(Encoded(s.T, []any{s.view().Level, s.summary(), s.State("officer").Units, s.clockWarnings()}))
	}
	before := shown()
	Must(s.T, s.Verify())
	s.restart(func() {})
	Same(s.T, "after a restart", shown(), before)
	Must(s.T, s.Verify())
}

// sweep waits for a whole sweep that began at the server's present time.
func (s *clockSite) sweep() {
	s.T.Helper()
	s.Retention.Start()
	s.Retention.Wake()
	s.Await("a sweep ends", func() bool { return s.Retention.Status().Swept.Equal(s.Log.Now()) })
}
