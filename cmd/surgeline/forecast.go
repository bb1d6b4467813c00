package main

import (
	"fmt"
	"io"

	"github.com/surgeline/surgeline/domain/forecast"
	"github.com/surgeline/surgeline/server/history"
)

type forecastCmd struct {
	TZ string `name:"tz" placeholder:"ZONE" help:"The zone of the file's times, which matters only where the clocks change. The default is UTC."`
	historyFile
}

func (c *forecastCmd) Run(out *console) error {
	scenario, err := history.AnyScenario()
	if err != nil {
		return err
	}
	past, zone, err := c.open(scenario, c.TZ, out)
	if err != nil {
		return err
	}
	jobs, warnings, err := past.Jobs(scenario)
	if err != nil {
		return fmt.Errorf("%s: %w", c.File, err)
	}
	countWarnings(out.Err, warnings)
	trial, err := forecast.Try(jobs)
	if err != nil {
		return fmt.Errorf("%s, split in half: %w", c.File, err)
	}
	if c.Format == "json" {
		return printJSON(out.Out, trial)
	}
	_, err = io.WriteString(out.Out, trial.Summary(zone))
	return err
}
