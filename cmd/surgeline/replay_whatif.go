package main

import (
	"fmt"
	"os"
	"strconv"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/roster"
	"github.com/surgeline/surgeline/server/whatif"
)

type whatIfFlags struct {
	MoreUnits     []int    `group:"What if" placeholder:"N" help:"Compare with this many more units."`
	CapTurnaround []string `group:"What if" placeholder:"MINUTES" help:"Compare with no unit staying longer at a hospital."`
	OtherPlan     []string `group:"What if" placeholder:"P" sep:"none" help:"Compare with another plan."`
	HTML          string   `group:"What if" name:"html" placeholder:"FILE" help:"Also write a page with charts. With nothing else to compare, it tries a tenth more units and a cap of 20 minutes."`
}

func (f whatIfFlags) changes() (changes []replay.Change, err error) {
	plans, caps := make([]*plan.Plan, len(f.OtherPlan)), make([]time.Duration, len(f.CapTurnaround))
	for i, name := range f.OtherPlan {
		plans[i], err = loadPlan(name)
		if err != nil {
			return nil, fmt.Errorf("--other-plan: %w", err)
		}
	}
	for i, text := range f.CapTurnaround {
		if _, err := strconv.ParseFloat(text, 64); err == nil {
			text += "m"
		}
		caps[i], err = time.ParseDuration(text)
		if err != nil || caps[i] < time.Minute || caps[i] > replay.MaxCap {
			return nil, fmt.Errorf("--cap-turnaround must be from 1 to %.0f minutes, not %q",
				replay.MaxCap.Minutes(), f.CapTurnaround[i])
		}
	}
	for _, n := range f.MoreUnits {
		if n < 1 || n > roster.MaxRows {
			return nil, fmt.Errorf("--more-units must be from 1 to %d, not %d", roster.MaxRows, n)
		}
	}
	changes = replay.Changes(plans, f.MoreUnits, caps)
	if len(changes) > replay.MaxChanges {
		return nil, fmt.Errorf("--more-units, --cap-turnaround and --other-plan give %d scenarios, and the limit is %d",
			len(changes), replay.MaxChanges)
	}
	return changes, nil
}

func (f whatIfFlags) writePage(replayed string, report whatif.Report) error {
	if existing, err := os.Stat(f.HTML); err == nil {
		if input, err := os.Stat(replayed); err == nil && os.SameFile(existing, input) {
			return fmt.Errorf("%s is the file being replayed: give the page another name", f.HTML)
		}
	}
	page, err := report.HTML()
	if err != nil {
		return err
	}
	return os.WriteFile(f.HTML, []byte(page), 0o600)
}
