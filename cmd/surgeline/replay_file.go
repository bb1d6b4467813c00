package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/history"
)

// historyFile is the flags of every command that reads a history.
type historyFile struct {
	Map       string `placeholder:"FILE" help:"YAML from field names to the file's columns, for those that are not recognised."`
	DateOrder string `placeholder:"ORDER" help:"month-first or day-first, where the file's dates do not show it."`
	Format    string `enum:"text,json" default:"text" help:"Print the result as text or json."`
	File      string `arg:"" help:"A CAD export (CSV, TSV or XLSX), or records as JSON Lines; either may be gzipped."`
}

// open reads the file, with times in the zone named or else the plan's, and says how it was understood.
func (c *historyFile) open(s replay.Scenario, zone string, out *console) (*history.History, *time.Location, error) {
	options, err := c.options(s, zone)
	if err != nil {
		return nil, nil, err
	}
	past, err := c.read(options, out.Err)
	if err == nil {
		past.Explain(out.Err)
	}
	return past, options.Zone, err
}

func (c *historyFile) options(s replay.Scenario, zone string) (options history.Options, err error) {
	options = history.Options{Roster: s.Roster, NeedsRoster: s.Transports() == 0}
	options.Zone, err = zoneOr(s.Plan.Zone, zone)
	if err != nil {
		return options, err
	}
	options.Map, err = history.ReadMap(c.Map)
	if err != nil {
		return options, err
	}
	if c.DateOrder != "" {
		options.Map.DateOrder, err = history.ParseDateOrder(c.DateOrder)
		if err != nil {
			return options, fmt.Errorf("--date-order %w", err)
		}
	}
	return options, nil
}

// zoneOr is the zone that --tz names, if it names one.
func zoneOr(usual *time.Location, name string) (*time.Location, error) {
	if name == "" {
		return usual, nil
	}
	zone, err := time.LoadLocation(name)
	if err != nil {
		return nil, fmt.Errorf("--tz %q is not a time zone: use a name such as America/Chicago", name)
	}
	return zone, nil
}

func (c *historyFile) read(options history.Options, progress io.Writer) (*history.History, error) {
	file, err := os.Open(c.File)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var in io.Reader = file
	if info, err := file.Stat(); err == nil && info.Size() > 0 && isTerminal(progress) {
		bar := progressbar.NewOptions64(info.Size(),
			progressbar.OptionSetWriter(progress), progressbar.OptionSetDescription("Reading"),
			progressbar.OptionShowBytes(true), progressbar.OptionThrottle(100*time.Millisecond),
			progressbar.OptionClearOnFinish())
		defer func() { _ = bar.Finish() }()
		in = io.TeeReader(file, bar)
	}
	return history.Read(c.File, in, options)
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

func countWarnings(w io.Writer, warnings []replay.Warning) {
	if len(warnings) > 0 {
		fmt.Fprintf(w, "Warnings: %d, the first on line %d: %s\n", len(warnings), warnings[0].Row, warnings[0].Problem)
	}
}

func printJSON(w io.Writer, result any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(result)
}
