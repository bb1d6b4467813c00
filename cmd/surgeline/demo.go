package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/drill"
	"github.com/surgeline/surgeline/server/edge"
	"github.com/surgeline/surgeline/server/history"
	"github.com/surgeline/surgeline/sync"
)

type demoCmd struct {
	listenFlags
	Plan    string `default:"prince-georges" placeholder:"P" help:"A YAML file, or a built-in plan from \"surgeline plan list\". The default is ${default}."`
	Days    int    `default:"14" help:"How many days of history to simulate first, from 0 to 90."`
	History string `placeholder:"FILE" and:"night" help:"Play a real CAD export in place of the simulation."`
	Fleet   int    `placeholder:"N" and:"night" help:"With --history: how many transport units there are."`
	From    string `placeholder:"TIME" and:"night" help:"With --history: where to start, as \"2017-01-01 01:30\" in the file's own time."`
	Map     string `placeholder:"FILE" help:"With --history: YAML from our field names to the file's columns."`
	TZ      string `name:"tz" placeholder:"ZONE" help:"With --history: the file's time zone (default: the plan's)."`
	logFlags
}

func (c *demoCmd) Run(ctx context.Context, out *console) error {
	p, err := loadPlan(c.Plan)
	if err != nil {
		return err
	}
	script, err := c.script(p, out)
	if err != nil {
		return err
	}
	c.startLogging(out)
	entrance, err := c.listening(edge.ACME{}).Open()
	if err != nil {
		return err
	}
	defer entrance.Close()
	return playDrill(ctx, out, entrance, p, script)
}

func playDrill(
	ctx context.Context, out *console, entrance *edge.Entrance, p *plan.Plan, script drill.Script,
) (err error) {
	dir, err := os.MkdirTemp("", "surgeline-drill-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	fmt.Fprintln(out.Err, "Setting up the drill…")
	clock := sync.NewManualClock(time.Now())
	d, err := drill.Start(ctx, dir, p, script, clock)
	if err != nil {
		return err
	}
	clock.Release()
	defer func() { err = errors.Join(err, d.Close()) }()
	s := server.New(server.Options{Agency: d.Agency, Drill: d, Proxies: entrance.Proxies, Version: version()})
	d.Play(s.Watching)
	announce(out, entrance)
	fmt.Fprintln(out.Err, "Open it in a browser; two windows can be two people. Ctrl-C ends the drill.")
	return s.ServeAt(ctx, entrance.Door)
}

func (c *demoCmd) script(p *plan.Plan, out *console) (drill.Script, error) {
	if c.History == "" {
		if c.Days < 0 || c.Days > 90 {
			return nil, errors.New("--days should be from 0 to 90")
		}
		return drill.Simulation(c.Plan, c.Days)
	}
	zone, err := zoneOr(p.Zone, c.TZ)
	if err != nil {
		return nil, err
	}
	from, err := parseFrom(c.From, zone)
	if err != nil {
		return nil, err
	}
	playback, err := history.Night(c.History, zone, c.Fleet, c.Map)
	if err != nil {
		return nil, err
	}
	if playback.Warnings > 0 {
		fmt.Fprintf(out.Err, "%d rows of %s could not be used in full; \"surgeline replay\" lists them.\n",
			playback.Warnings, c.History)
	}
	return drill.Night(playback, from)
}

func parseFrom(text string, zone *time.Location) (time.Time, error) {
	layouts := []string{
		"2006-01-02 15:04", "2006-01-02 15:04:05", "2006-01-02T15:04", "2006-01-02T15:04:05",
		time.RFC3339, time.DateOnly,
	}
	for _, layout := range layouts {
		if at, err := time.ParseInLocation(layout, text, zone); err == nil {
			return at.In(zone), nil
		}
	}
	return time.Time{}, fmt.Errorf("--from %q is not a time like \"2017-01-01 01:30\"", text)
}
