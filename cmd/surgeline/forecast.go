package main

import (
	"fmt"
	"io"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/forecast"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/history"
)

// Reading a log takes a plan, though no level bears on a forecast.
const anyPlan = "{name: Forecast, time_zone: UTC, levels: [{id: normal}, {id: busy, when_any: [{measure: available, at_most: 0}]}]}"

type forecastCmd struct {
	TZ string `name:"tz" placeholder:"ZONE" help:"The zone of the file's times, which matters only where the clocks change. The default is UTC."`
	historyFile
}

func (c *forecastCmd) Run(out *console) error {
	p, err := plan.Parse("forecast", []byte(anyPlan))
	if err != nil {
		return err
	}
	scenario := replay.Scenario{Plan: p, Fleet: 1}
	past, zone, err := c.open(scenario, c.TZ, out)
	if err != nil {
		return err
	}
	jobs, err := jobsIn(past, scenario, out.Err)
	if err != nil {
		return fmt.Errorf("%s: %w", c.File, err)
	}
	trial, err := forecast.Try(jobs)
	if err != nil {
		return fmt.Errorf("%s, split in half: %w", c.File, err)
	}
	if c.Format == "json" {
		return printJSON(out.Out, trial)
	}
	_, err = io.WriteString(out.Out, describeTrial(trial, zone))
	return err
}

func jobsIn(past *history.History, s replay.Scenario, diagnostics io.Writer) ([]domain.Job, error) {
	if past.Export != nil {
		countWarnings(diagnostics, past.Warnings)
		return past.Export.Jobs(), nil
	}
	s.Roster = past.Roster
	result, err := past.Replay(s)
	if err != nil {
		return nil, err
	}
	countWarnings(diagnostics, result.Warnings)
	return result.Jobs(), nil
}

func describeTrial(t forecast.Trial, zone *time.Location) string {
	clock := func(at time.Time) string { return at.In(zone).Format("2 Jan 2006 15:04") }
	text := fmt.Sprintf("How many committed units clear within %.0f minutes?\n", forecast.Horizon.Minutes()) +
		fmt.Sprintf("Learnt from %d responses, %s to %s.\n", t.TrainedOn, clock(t.From), clock(t.Split)) +
		fmt.Sprintf("Asked %d times, every %.0f minutes until %s, with %.1f units committed on average.\n", t.Asked, forecast.Interval.Minutes(), clock(t.To), t.MeanCommitted)
	if t.Strays > 0 {
		text += fmt.Sprintf("Stray responses far outside that period: %d.\n", t.Strays)
	}
	text += fmt.Sprintf("\nMean absolute error, in units\n  Forecast         %.2f\n  Constant share   %.2f (always %.0f%% of those committed)\n", t.MeanError, t.ShareError, 100*t.Share)
	if t.ShareError > 0 {
		text += fmt.Sprintf("  Ratio            %.3f\n", t.MeanError/t.ShareError)
	}
	return text + fmt.Sprintf("\nThe %.0f%% range held the truth %.1f%% of the time, and was %.1f units wide on average.\n", 100*forecast.Confidence, 100*t.RangeHeld, t.MeanWidth)
}
