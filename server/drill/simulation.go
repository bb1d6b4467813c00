package drill

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// load is a step of demand, as calls in hand for each ambulance in service.
type load struct {
	label  string
	demand float64
}

var loads = []load{
	{"Quiet", 0.35}, {"Busy", 0.68}, {"Surge", 0.86}, {"No units left", 1.1},
	{"Calls stacking up", 1.4}, {"Overwhelmed", 1.58},
}

const (
	// The surge has been building for buildUp when the drill opens, and reaches its step within finalClimb.
	buildUp, finalClimb = 2 * time.Hour, 4 * time.Minute
	// The drill opens this far short of its step.
	lastClimb = 0.1
	// hurryFor is how long after a change of load the county moves faster than real time.
	hurryFor = 90 * time.Second
)

type simulation struct {
	*county
	// opening is the demand when the drill opens.
	opening         float64
	days            int
	load            int
	opened, changed time.Time
}

// Simulation is an invented county of the size that a built-in plan is for, with some days of history and a surge
// building now.
func Simulation(planName string, days int) (Script, error) {
	c, err := readCounty(planName)
	if err != nil {
		return nil, err
	}
	load := slices.IndexFunc(loads, func(l load) bool { return l.label == c.Load })
	return &simulation{county: c, days: days, load: load, opening: loads[load].demand - lastClimb}, nil
}

func (s *simulation) note() string { return s.Note + " Nothing here is kept." }

func (s *simulation) prepare(now time.Time) (domain.Roster, time.Time) {
	s.opened = now
	return s.roster(), now.Truncate(time.Minute).AddDate(0, 0, -s.days).Add(-buildUp)
}

// pastDemand peaks in the late afternoon, and is worse on some days than others.
func (s *simulation) pastDemand(at time.Time, zone *time.Location) float64 {
	before := s.opened.Sub(at)
	if before <= buildUp {
		return s.opening - 0.3*before.Hours()/buildUp.Hours()
	}
	local := at.In(zone)
	daytime := (1 + math.Cos((float64(local.Hour())+float64(local.Minute())/60-16)*math.Pi/12)) / 2
	peaks := []float64{0.52, 0.66, 0.5, 0.84, 0.55, 0.48, 0.7}
	demand := 0.16 + (peaks[local.YearDay()%len(peaks)]-0.16)*daytime*daytime
	// The hours before the build-up are calm, so that the drill always opens on the way up.
	if before < buildUp+4*time.Hour {
		return min(demand, 0.45)
	}
	return demand
}

func (s *simulation) past(ctx context.Context, d *Drill, clock *sync.ManualClock, now time.Time) error {
	d.asHistory = true
	d.destinations = s.destinations()
	defer func() { d.asHistory = false }()
	for _, id := range s.DriverOnly {
		d.report(d.snapshot.unit(id), clock.Now(), domain.DriverOnly, "")
	}
	for at := clock.Now(); at.Before(now); at = at.Add(time.Minute) {
		s.run(d, at, s.pastDemand(at, d.plan.Zone), false)
		if at.Minute()%30 != 0 && now.Sub(at) > buildUp {
			continue
		}
		clock.Set(at)
		if err := d.flush(ctx); err != nil {
			return err
		}
		d.closeTasks(at)
		d.review(at)
		if now.Sub(at) > buildUp+2*time.Hour && d.snapshot.level.Target == d.snapshot.level.ID {
			d.askForHandoff(at)
		}
		if err := d.flush(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (s *simulation) tick(d *Drill, now time.Time) {
	demand, hurried := loads[s.load].demand, now.Sub(s.changed) < hurryFor
	if climbed := now.Sub(s.opened); s.changed.IsZero() && climbed < finalClimb {
		demand = s.opening + (demand-s.opening)*climbed.Seconds()/finalClimb.Seconds()
	}
	s.run(d, now, demand, hurried)
	d.bringReceivers(now)
	if len(d.snapshot.handoffs) < 2 && !hurried {
		d.askForHandoff(now)
	}
	// A visitor who eases the load should not have to wait an hour for the level to follow.
	level := d.snapshot.level
	if hurried && level.ReviewDue != nil && level.Target != level.ID && now.Sub(s.changed) > hurryFor/4 {
		d.snapshot.level.ReviewDue = &now
	}
}

// run moves every simulated crew on, then opens calls to meet the demand, and sends units to them.
func (s *simulation) run(d *Drill, now time.Time, demand float64, hurried bool) {
	fleet, committed := d.snapshot.fleet()
	wanted := int(math.Round(demand * float64(fleet)))
	excess := committed + len(d.snapshot.pending) - wanted
	for hurried && excess > 0 && len(d.snapshot.pending) > 0 {
		last := len(d.snapshot.pending) - 1
		d.queue(dispatcher, now, domain.KindIncidentClosed, data{"incident": d.snapshot.pending[last]})
		d.snapshot.pending = d.snapshot.pending[:last]
		excess--
	}
	toHurry := excess
	for _, u := range d.snapshot.simulated(func(*unit) bool { return true }) {
		hurryThis := hurried && toHurry > 0 && u.Type.Transports() && u.Status.Committed() && !d.snapshot.inHandoff(u)
		if hurryThis {
			toHurry--
		}
		d.stepCrew(u, now, min(demand, 1), hurryThis)
	}
	for range min(-excess, 2) {
		d.snapshot.pending = append(d.snapshot.pending, d.openCall(now, pick(d, determinants), true))
	}
	if !d.watching(domain.Dispatcher) && now.After(d.deskLeftUntil) {
		d.dispatchPending(now)
	}
}
