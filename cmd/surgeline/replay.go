package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/history"
	"github.com/surgeline/surgeline/server/roster"
)

type replayCmd struct {
	Plan      string `required:"" placeholder:"PLAN" help:"A built-in plan's name, or a YAML file."`
	Fleet     *int   `xor:"fleet" placeholder:"N" help:"How many transport units are in service."`
	Units     string `xor:"fleet" placeholder:"FILE" help:"A list of units, in place of --fleet."`
	TZ        string `name:"tz" placeholder:"ZONE" help:"The zone of the file's times, such as America/Chicago. The default is the plan's."`
	Map       string `placeholder:"FILE" help:"YAML from field names to the file's columns, for those that are not recognised."`
	DateOrder string `placeholder:"ORDER" help:"month-first or day-first, where the file's dates do not show it."`
	Format    string `enum:"text,json" default:"text" help:"text or json."`
	File      string `arg:"" help:"A CAD export (CSV, TSV or XLSX), or records as JSON Lines; either may be gzipped."`
}

func (c *replayCmd) Run(out *console) error {
	scenario, err := c.scenario()
	if err != nil {
		return err
	}
	options, err := c.options(scenario)
	if err != nil {
		return err
	}
	past, err := c.read(options, out.Err)
	if err != nil {
		return err
	}
	past.Explain(out.Err)
	result, err := past.Replay(scenario)
	if err != nil {
		return fmt.Errorf("%s: %w", c.File, err)
	}
	if c.Format == "json" {
		fmt.Fprint(out.Err, result.Caveats())
		if count := len(result.Warnings); count > 0 {
			fmt.Fprintf(out.Err, "Warnings: %d, the first on line %d: %s\n", count, result.Warnings[0].Row, result.Warnings[0].Problem)
		}
		encoder := json.NewEncoder(out.Out)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(result)
	}
	_, err = io.WriteString(out.Out, scenario.Summary(result, options.Zone))
	return err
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
	case c.Fleet == nil:
		err = errors.New("say how many transport units there are with --fleet N, or list them with --units FILE")
	case *c.Fleet < 1 || *c.Fleet > roster.MaxRows:
		err = fmt.Errorf("--fleet must be from 1 to %d, not %d", roster.MaxRows, *c.Fleet)
	default:
		s.Fleet = *c.Fleet
	}
	return s, err
}

func (c *replayCmd) options(s replay.Scenario) (options history.Options, err error) {
	options = history.Options{Zone: s.Plan.Zone, Roster: s.Roster}
	if c.TZ != "" {
		if options.Zone, err = time.LoadLocation(c.TZ); err != nil {
			return options, fmt.Errorf("--tz %q is not a time zone: use a name such as America/Chicago", c.TZ)
		}
	}
	if options.Map, err = history.ReadMap(c.Map); err != nil {
		return options, err
	}
	if c.DateOrder != "" {
		if options.Map.DateOrder, err = history.ParseDateOrder(c.DateOrder); err != nil {
			return options, fmt.Errorf("--date-order %w", err)
		}
	}
	return options, nil
}

func (c *replayCmd) read(options history.Options, progress io.Writer) (*history.History, error) {
	file, err := os.Open(c.File)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var in io.Reader = file
	if info, err := file.Stat(); err == nil && info.Size() > 0 && isTerminal(progress) {
		bar := progressbar.NewOptions64(info.Size(), progressbar.OptionSetWriter(progress), progressbar.OptionSetDescription("Reading"),
			progressbar.OptionShowBytes(true), progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
		defer func() { _ = bar.Finish() }()
		in = io.TeeReader(file, bar)
	}
	return history.Read(c.File, in, options)
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
