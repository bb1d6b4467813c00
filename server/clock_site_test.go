package server_test

import (
	"fmt"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/agency"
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

func (c *steppedClock) Now() time.Time         { return c.truth.Now().Add(time.Duration(c.out.Load())) }
func (c *steppedClock) Elapsed() time.Duration { return c.truth.Now().Sub(start) }

// Until wakes often, as the system's clock does.
func (c *steppedClock) Until(time.Time) <-chan time.Time { return time.After(10 * time.Millisecond) }

// clockSite is a site on timedPlan whose server has a clock of its own. The site's clock, which dates records, is the true time.
type clockSite struct {
	*site
	own sync.Clock
	out time.Duration
}

// onEitherClock runs a test on a server with a stopwatch, and on one with a plain manual clock.
func onEitherClock(t *testing.T, test func(t *testing.T, s *clockSite)) {
	t.Parallel()
	t.Run("stopwatch", func(t *testing.T) { test(t, stopwatchSite(t)) })
	t.Run("manual", func(t *testing.T) { test(t, siteOn(newSite(t), sync.NewManualClock(start))) })
}

func stopwatchSite(t *testing.T) *clockSite {
	s := newSite(t)
	return siteOn(s, &steppedClock{truth: s.clock})
}

func siteOn(plain *site, own sync.Clock) *clockSite {
	s := &clockSite{site: plain, own: own}
	s.restart(func() {})
	p, err := plan.Parse("plan.yaml", []byte(timedPlan))
	must(s.t, err)
	must(s.t, s.Log.Administer(s.t.Context(), func(state *domain.State, now time.Time) error {
		state.Activate(p, domain.Server, now)
		return nil
	}))
	// These outlast any error of the clock.
	for _, who := range []string{"admin", "officer", "dispatcher", "A1", "A2", "A3", "A4"} {
		caller, err := s.Accounts.Verify(s.token(who))
		must(s.t, err)
		s.tokens[who], err = s.Accounts.Issue(s.t.Context(), caller.Author, 10*oneYear)
		must(s.t, err)
	}
	return s
}

func (s *clockSite) restart(meanwhile func()) {
	s.t.Helper()
	s.stop()
	meanwhile()
	var err error
	s.Agency, err = agency.Open(s.t.Context(), s.dir, s.own)
	must(s.t, err)
	s.Log.CheckpointEvery(2)
	s.listen()
}

// set gives the true time and the error of the server's clock. It may be used while the server is stopped.
func (s *clockSite) set(truth time.Time, out time.Duration) {
	s.out = out
	s.clock.Set(truth)
	switch own := s.own.(type) {
	case *steppedClock:
		own.out.Store(int64(out))
	case *sync.ManualClock:
		own.Set(truth.Add(out))
	}
}

func (s *clockSite) tick() {
	s.t.Helper()
	must(s.t, s.Log.Administer(s.t.Context(), func(*domain.State, time.Time) error { return nil }))
}

// at lets time pass until a minute, and beOut steps the server's clock. The server has seen either when it returns.
func (s *clockSite) at(n int)                { s.set(minute(n), s.out); s.tick() }
func (s *clockSite) beOut(out time.Duration) { s.set(s.clock.Now(), out); s.tick() }

type clockView struct {
	Clock     sync.ClockStatus
	Level     domain.LevelView
	Tasks     []domain.TaskView
	Handoffs  []domain.HandoffView
	LooseEnds domain.LooseCounts `json:"loose_ends"`
}

func (s *clockSite) view() clockView { return decoded[clockView](s.get("officer", "/state")) }

// doubts is what the admin is told: each jump, and the time that is unconfirmed.
func (s *clockSite) doubts() string {
	status := decoded[clockView](s.get("admin", "/state")).Clock
	var jumps []string
	for _, j := range status.Jumps {
		jumps = append(jumps, fmt.Sprint(time.Duration(j.Seconds)*time.Second))
	}
	return fmt.Sprint(jumps, " ", time.Duration(status.UnconfirmedSeconds)*time.Second)
}

func (s *clockSite) confirm() {
	s.t.Helper()
	decoded[data](s.post("admin", "/keeping/clock", data{"now": s.clock.Now()}))
}

// surge leaves a timer of each sort running from the start: yellow towards red, an open handoff, and a patient who
// would become a loose end. The level's task is closed.
func (s *clockSite) surge() {
	s.commit(6)
	s.waiting("A1", "Waiting")
	s.waiting("A2", "Other")
	s.send("A1", "handoff.requested", data{"handoff": "X", "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}})
	s.send("A3", "patient.added", data{"patient": "PA3", "unit": "A3", "incident": "CA3", "care": "bls"})
	s.send("officer", "task.closed", data{"task": s.view().Tasks[0].ID, "outcome": "done"})
	s.at(1)
	s.send("dispatcher", "unit.status", data{"unit": "A7", "status": "on_scene"})
	s.send("A3", "unit.status", data{"unit": "A3", "status": "available"})
}

// standing is what surge began, in words.
func (s *clockSite) standing() string {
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
	s.t.Helper()
	record := s.status("A4", status)
	record["at"] = at
	s.sync("A4", record)
	same(s.t, "the new status", s.state("officer").unit("A4").Status, status)
}

// risesAt checks that the level goes to red at a true minute, and no sooner.
func (s *clockSite) risesAt(n int) {
	s.t.Helper()
	s.at(n - 1)
	same(s.t, "a minute before", s.view().Level.ID, "yellow")
	s.at(n + 1)
	level := s.view().Level
	same(s.t, "a minute after", fmt.Sprint(level.ID, " ", level.Since), fmt.Sprint("red ", minute(n).Add(s.out)))
}

// levelsAt is the level that reports give for each of some minutes.
func (s *clockSite) levelsAt(minutes ...int) (levels []string) {
	must(s.t, s.Log.View(func(state *domain.State) error {
		for _, n := range minutes {
			levels = append(levels, state.LevelAt(minute(n)))
		}
		return nil
	}))
	return levels
}

// staysWhole checks the folder, and that a restart shows the same.
func (s *clockSite) staysWhole() {
	s.t.Helper()
	shown := func() string {
		return string(encoded(s.t, []any{s.view().Level, s.standing(), s.state("officer").Units, s.doubts()}))
	}
	before := shown()
	must(s.t, s.verified())
	s.restart(func() {})
	same(s.t, "after a restart", shown(), before)
	must(s.t, s.verified())
}

// sweep waits for a whole sweep that began at the server's present time.
func (s *clockSite) sweep() {
	s.t.Helper()
	s.Retention.Start()
	s.Retention.Wake()
	s.await("a sweep ends", func() bool { return s.Retention.Status().Swept.Equal(s.Log.Now()) })
}
