package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"time"

	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/history"
	"github.com/surgeline/surgeline/server/roster"
	"github.com/surgeline/surgeline/server/whatif"
)

type replayCmd struct {
	Plan  string `required:"" placeholder:"P" help:"A YAML file, or a built-in plan from \"surgeline plan list\"."`
	Fleet *int   `xor:"fleet" placeholder:"N" help:"How many transport units are in service."`
	Units string `xor:"fleet" placeholder:"FILE" help:"A table of unit, type and station, in place of --fleet."`
	TZ    string `name:"tz" placeholder:"ZONE" help:"The zone of the file's times, such as America/Chicago. The default is the plan's."`
	historyFile
	whatIfFlags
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
	past, zone, err := c.openWithFleet(&scenario, out)
	if err != nil {
		return err
	}
	if len(changes) == 0 && c.HTML != "" {
		changes = replay.Changes(nil, []int{scenario.UsualMore()}, []time.Duration{replay.UsualCap})
	}
	compared, err := past.Compare(scenario, changes)
	if err != nil {
		return fmt.Errorf("%s: %w", c.File, err)
	}
	if c.HTML != "" {
		if err := c.writePage(c.File, whatif.New(filepath.Base(c.File), past, compared, zone)); err != nil {
			return fmt.Errorf("--html: %w", err)
		}
		fmt.Fprintf(out.Err, "Wrote %s.\n", c.HTML)
	}
	return c.print(out, scenario, compared, zone)
}

// openWithFleet gives the scenario the file's own roster, if the flags gave it no fleet.
func (c *replayCmd) openWithFleet(s *replay.Scenario, out *console) (*history.History, *time.Location, error) {
	past, zone, err := c.open(*s, c.TZ, out)
	switch {
	case errors.Is(err, history.ErrNoFleet):
		return nil, nil,
			errors.New("say how many transport units there are with --fleet N, or list them with --units FILE")
	case err != nil:
		return nil, nil, err
	case s.Transports() == 0:
		s.Roster = past.Roster
	case s.Roster == nil && past.Roster != nil:
		fmt.Fprintln(out.Err,
			"With --fleet, every unit in a log counts as an ambulance. Leave it out to use this log's own roster.")
	}
	return past, zone, nil
}

func (c *replayCmd) print(out *console, s replay.Scenario, compared replay.Comparison, zone *time.Location) error {
	if c.Format == "json" {
		fmt.Fprint(out.Err, compared.Caveats())
		countWarnings(out.Err, compared.Warnings)
		return printJSON(out.Out, compared)
	}
	_, err := io.WriteString(out.Out, s.Summary(compared.Result, zone)+compared.Tables())
	return err
}

func (c *replayCmd) scenario() (s replay.Scenario, err error) {
	s.Plan, err = loadPlan(c.Plan)
	if err != nil {
		return s, err
	}
	switch {
	case c.Units != "":
		s.Roster, err = roster.ReadUnits(c.Units)
		if err == nil && s.Transports() == 0 {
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
