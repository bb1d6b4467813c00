package drill

import (
	"context"
	"errors"
	"log/slog"
	"math/rand/v2"
	gosync "sync"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/sync"
)

// Script is where a drill's calls come from: see Simulation and Night.
type Script interface {
	// prepare gives the roster, and when the history begins.
	prepare(now time.Time) (domain.Roster, time.Time)
	// past writes the history, moving the clock up to now.
	past(ctx context.Context, d *Drill, clock *sync.ManualClock, now time.Time) error
	// tick queues what happens in one second of the present.
	tick(d *Drill, now time.Time)
	note() string
}

// Drill is a running drill. It is the server's Drill.
type Drill struct {
	*agency.Agency
	plan   *plan.Plan
	script Script

	stop    context.CancelFunc
	stopped gosync.WaitGroup

	// mu guards the rest, which the ticker and visitors' requests share.
	mu gosync.Mutex
	outbox
	snapshot     snapshot
	random       *rand.Rand
	destinations []string
	// watching says whether a person has a role's screen open. If so, that role is not simulated.
	watching func(domain.Role) bool
	// deskLeftUntil keeps a new dispatcher's first calls for them while their screen loads.
	deskLeftUntil time.Time
	calls         int
	visitors      map[string]int
	// asked is the handoffs that simulated crews requested, and decided those that the simulated officer has answered.
	asked, decided map[string]bool
}

// Start makes a data folder in dir, and writes the script's history to it. It winds the clock
// back to do so, and leaves it where it was.
func Start(ctx context.Context, dir string, p *plan.Plan, script Script, clock *sync.ManualClock) (*Drill, error) {
	now := clock.Now().Truncate(time.Second)
	listed, began := script.prepare(now)
	clock.Set(began)
	a, err := agency.Create(ctx, dir, clock, p, listed)
	if err != nil {
		return nil, err
	}
	d := &Drill{
		Agency: a, plan: p, script: script, stop: func() {}, watching: func(domain.Role) bool { return false },
		random: rand.New(rand.NewPCG(5, 31)), visitors: map[string]int{},
		asked: map[string]bool{}, decided: map[string]bool{},
	}
	err = d.refresh()
	if err == nil {
		err = script.past(ctx, d, clock, now)
	}
	if err != nil {
		return nil, errors.Join(err, a.Close())
	}
	clock.Set(now)
	return d, nil
}

// Play runs the present until Close.
func (d *Drill) Play(watching func(domain.Role) bool) {
	ctx, stop := context.WithCancel(context.Background())
	d.stop = stop
	d.stopped.Go(func() {
		ticker := time.NewTicker(time.Second)
		defer ticker.Stop()
		for {
			select {
			case <-ctx.Done():
				return
			case <-ticker.C:
				if err := d.Step(ctx, watching); err != nil && ctx.Err() == nil {
					slog.Error("the simulation missed a step", "error", err)
				}
			}
		}
	})
}

// Step plays the present moment once.
func (d *Drill) Step(ctx context.Context, watching func(domain.Role) bool) error {
	return d.act(ctx, func(now time.Time) error {
		d.watching = watching
		d.script.tick(d, now)
		d.answerHandoffs(now)
		d.closeTasks(now)
		if !watching(domain.Officer) {
			d.review(now)
		}
		return nil
	})
}

// act refreshes the snapshot, lets do queue records, and sends them.
func (d *Drill) act(ctx context.Context, do func(now time.Time) error) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if err := d.refresh(); err != nil {
		return err
	}
	return errors.Join(do(d.Log.Now()), d.send(ctx, d.Log))
}

// Close ends the drill.
func (d *Drill) Close() error {
	d.stop()
	d.stopped.Wait()
	return d.Agency.Close()
}

// Describe is the drill's first page.
func (d *Drill) Describe() any {
	d.mu.Lock()
	defer d.mu.Unlock()
	page := map[string]any{"note": d.script.note(), "personas": personas, "load": nil}
	if sim, ok := d.script.(*simulation); ok {
		page["load"] = map[string]any{"step": sim.load + 1, "steps": len(loads), "label": loads[sim.load].label}
	}
	return page
}

// ChangeLoad moves the simulated demand up or down a step.
func (d *Drill) ChangeLoad(by int) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	sim, ok := d.script.(*simulation)
	if !ok {
		return account.Invalid("A real night is playing, so its load cannot be changed.")
	}
	sim.load = min(max(sim.load+by, 0), len(loads)-1)
	sim.changed = d.Log.Now()
	return nil
}
