package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/history"
	"github.com/surgeline/surgeline/server/roster"
	"github.com/surgeline/surgeline/server/whatif"
)

type replayCmd struct {
	Plan  string `required:"" placeholder:"PLAN" help:"A built-in plan's name, or a YAML file."`
	Fleet *int   `xor:"fleet" placeholder:"N" help:"How many transport units are in service."`
	Units string `xor:"fleet" placeholder:"FILE" help:"A list of units, in place of --fleet."`
	TZ    string `name:"tz" placeholder:"ZONE" help:"The zone of the file's times, such as America/Chicago. The default is the plan's."`
	historyFile

	MoreUnits     []int    `group:"What if" placeholder:"N" help:"Compare with this many more units."`
	CapTurnaround []string `group:"What if" placeholder:"MINUTES" help:"Compare with no unit staying longer at a hospital."`
	OtherPlan     []string `group:"What if" placeholder:"PLAN" sep:"none" help:"Compare with another plan."`
	HTML          string   `group:"What if" name:"html" placeholder:"FILE" help:"Also write a page with charts. With nothing else to compare, it tries a tenth more units and a cap of 20 minutes."`
}

func (c *replayCmd) Run(out *console) error {
	scenario, err := c.scenario()
	if err != nil {
		return err
	}
	changes, err := c.changes()
	if err != nil {
		return err
	}
	past, zone, err := c.open(scenario, c.TZ, out)
	if errors.Is(err, history.ErrNoFleet) {
		return errors.New("say how many transport units there are with --fleet N, or list them with --units FILE")
	} else if err != nil {
		return err
	}
	if scenario.Transports() == 0 {
		scenario.Roster = past.Roster
	} else if scenario.Roster == nil && past.Roster != nil {
		fmt.Fprintln(out.Err, "With --fleet, every unit in a log counts as an ambulance. Leave it out to use this log's own roster.")
	}
	if len(changes) == 0 && c.HTML != "" {
		changes = replay.Changes(nil, []int{scenario.UsualMore()}, []time.Duration{replay.UsualCap})
	}
	compared, err := past.Compare(scenario, changes)
	if err != nil {
		return fmt.Errorf("%s: %w", c.File, err)
	}
	if c.HTML != "" {
		if err := c.writePage(whatif.New(filepath.Base(c.File), past, compared, zone)); err != nil {
			return fmt.Errorf("--html: %w", err)
		}
		fmt.Fprintf(out.Err, "Wrote %s.\n", c.HTML)
	}
	if c.Format == "json" {
		fmt.Fprint(out.Err, compared.Caveats())
		countWarnings(out.Err, compared.Warnings)
		return printJSON(out.Out, compared)
	}
	_, err = io.WriteString(out.Out, scenario.Summary(compared.Result, zone)+compared.Tables())
	return err
}

func (c *replayCmd) writePage(report whatif.Report) error {
	if existing, err := os.Stat(c.HTML); err == nil {
		if input, err := os.Stat(c.File); err == nil && os.SameFile(existing, input) {
			return fmt.Errorf("%s is the file being replayed: give the page another name", c.HTML)
		}
	}
	page, err := report.HTML()
	if err != nil {
		return err
	}
	return os.WriteFile(c.HTML, []byte(page), 0o600)
}

func (c *replayCmd) changes() (changes []replay.Change, err error) {
	plans, caps := make([]*plan.Plan, len(c.OtherPlan)), make([]time.Duration, len(c.CapTurnaround))
	for i, name := range c.OtherPlan {
		if plans[i], err = loadPlan(name); err != nil {
			return nil, fmt.Errorf("--other-plan: %w", err)
		}
	}
	for i, text := range c.CapTurnaround {
		if _, err := strconv.ParseFloat(text, 64); err == nil {
			text += "m"
		}
		if caps[i], err = time.ParseDuration(text); err != nil || caps[i] < time.Minute || caps[i] > replay.MaxCap {
			return nil, fmt.Errorf("--cap-turnaround must be from 1 to %.0f minutes, not %q", replay.MaxCap.Minutes(), c.CapTurnaround[i])
		}
	}
	for _, n := range c.MoreUnits {
		if n < 1 || n > roster.MaxRows {
			return nil, fmt.Errorf("--more-units must be from 1 to %d, not %d", roster.MaxRows, n)
		}
	}
	if changes = replay.Changes(plans, c.MoreUnits, caps); len(changes) > replay.MaxChanges {
		return nil, fmt.Errorf("--more-units, --cap-turnaround and --other-plan give %d scenarios, and the limit is %d", len(changes), replay.MaxChanges)
	}
	return changes, nil
}

func (c *replayCmd) scenario() (s replay.Scenario, err error) {
	if s.Plan, err = loadPlan(c.Plan); err != nil {
		return s, err
	}
	switch {
	case c.Units != "":
		if s.Roster, err = roster.ReadUnits(c.Units); err == nil && s.Transports() == 0 {
			err = fmt.Errorf("%s has no unit of type als or bls, so nothing could transport", c.Units)
		}
	case c.Fleet == nil: // A server's log lists its own.
	case *c.Fleet < 1 || *c.Fleet > roster.MaxRows:
		err = fmt.Errorf("--fleet must be from 1 to %d, not %d", roster.MaxRows, *c.Fleet)
	default:
		s.Fleet = *c.Fleet
	}
	return s, err
}
