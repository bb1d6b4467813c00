package replay

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
)

// Entry is a record with its line in the file.
type Entry struct {
	domain.Record
	Row int
	// Stored says that a server has already accepted the record, so it may lack its patient text.
	Stored bool
}

// Log replays records through the live rules. They must be in order of time, each id once.
func (s Scenario) Log(entries []Entry) (Result, error) {
	var warnings []Warning
	for len(entries) > 0 {
		c, err := s.newLogTimeline(entries)
		if err != nil {
			return Result{}, err
		}
		first, last := entries[0].At, entries[len(entries)-1].At
		result := run(c, first, last)
		warnings = append(warnings, c.warnings...)
		// A record that the rules set aside must not stretch the period, and only running them shows which those are.
		if kept := c.kept(entries); len(kept) == 0 || !kept[0].At.Equal(first) || !kept[len(kept)-1].At.Equal(last) {
			entries = kept
			continue
		}
		result.Turnaround = SpreadOf(turnarounds(c.state.Visits()))
		result.state = c.state
		result.Warnings = append(result.Warnings, warnings...)
		return result, nil
	}
	return Result{Warnings: warnings}, errors.New("there is no record to replay")
}

func turnarounds(visits []domain.Visit) (durations []time.Duration) {
	for _, visit := range visits {
		if !visit.Cleared.IsZero() {
			durations = append(durations, visit.Cleared.Sub(visit.Arrived))
		}
	}
	return durations
}

type logTimeline struct {
	state    *domain.State
	coming   []Entry
	warnings []Warning
}

func (s Scenario) newLogTimeline(entries []Entry) (*logTimeline, error) {
	state, written := domain.NewState(), 0
	state.NewID = func() string {
		written++
		return fmt.Sprintf("replay-%012d", written)
	}
	c := &logTimeline{state: state, coming: entries}
	state.Activate(s.Plan.Unattended(), domain.Server, entries[0].At)
	if len(s.Roster) == 0 {
		state.AssumeFleet(s.Fleet)
		return c, nil
	}
	return c, state.ChangeRoster(domain.Roster{Units: s.Roster}, domain.Server, entries[0].At)
}

func (c *logTimeline) advance(now time.Time) (string, level.Measures) {
	for ; len(c.coming) > 0 && !c.coming[0].At.After(now); c.coming = c.coming[1:] {
		c.admit(c.coming[0], now)
	}
	c.state.Judge(now)
	if due, reviewed := c.state.ReviewDue(); reviewed && !now.Before(due) {
		c.state.StepDown(now)
	}
	c.state.TakeEntries()
	return c.state.Level(), c.state.Measures(now)
}

func (c *logTimeline) admit(e Entry, now time.Time) {
	sub := domain.Prepare(e.Record)
	if sub.Problem != nil && e.Stored && sub.ID != "" {
		logged := domain.Entry{Record: e.Record, Seq: c.state.Seq() + 1, Received: now, Author: domain.Server}
		logged.ID = sub.ID
		logged.Result = domain.Stored
		if c.state.Restore(logged) == nil {
			return
		}
	}
	if verdict := c.state.Admit(sub, domain.Server, now).Verdict; verdict.Result != domain.Stored {
		c.warnings = append(c.warnings, Warning{e.Row, verdict.Message})
	}
}

func (c *logTimeline) next(now time.Time) (time.Time, bool) {
	next := soonest{now: now}
	next.consider(c.state.NextTimer())
	if len(c.coming) > 0 {
		next.consider(c.coming[0].At, true)
	}
	return next.at, next.found
}

// kept is the entries that the rules did not set aside.
func (c *logTimeline) kept(entries []Entry) []Entry {
	if len(c.warnings) == 0 {
		return entries
	}
	aside := map[int]bool{}
	for _, warning := range c.warnings {
		aside[warning.Row] = true
	}
	return slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool { return aside[e.Row] })
}
