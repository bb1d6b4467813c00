package whatif

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"compress/gzip"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/history"
	"github.com/surgeline/surgeline/server/roster"
	"github.com/surgeline/surgeline/server/table"
)

// The limits on an upload are far below the command's, because it shares its memory with a live server.
const (
	MaxBytes         = 64 << 20
	MaxUnpackedBytes = 256 << 20
	MaxRows          = 300_000
	MaxRecords       = 100_000
)

// Request is the choices that come with an upload. Each that is left out takes the agency's own, or the usual, value.
type Request struct {
	Name       string `json:"name"`
	Fleet      *int   `json:"fleet"`
	Zone       string `json:"zone"`
	Map        string `json:"map"`
	MoreUnits  *int   `json:"more_units"`
	CapMinutes *int   `json:"cap_minutes"`
	// OtherPlan is a built-in plan's name, or a plan's YAML.
	OtherPlan string `json:"other_plan"`
}

// Run replays a file under the agency's own scenario and the changes chosen. Every error is the request's fault.
func (r Request) Run(own replay.Scenario, file []byte) (report Report, err error) {
	own.Fleet, err = chosen(r.Fleet, own.Fleet, roster.MaxRows, "The number of transport units")
	if err != nil {
		return report, err
	}
	changes, err := r.changes(own)
	if err != nil {
		return report, err
	}
	options, err := r.options(own.Plan.TimeZone)
	if err != nil {
		return report, err
	}
	if err := checkSize(file); err != nil {
		return report, fmt.Errorf("%s: %w", r.Name, err)
	}
	past, err := history.Read(r.Name, bytes.NewReader(file), options)
	if err != nil {
		return report, err
	}
	own.Roster = past.Roster
	if own.Roster != nil {
		past.Notes = append(past.Notes, "The fleet is this log's own roster.")
	}
	compared, err := past.Compare(own, changes)
	if err != nil {
		return report, fmt.Errorf("%s: %w", r.Name, err)
	}
	return New(r.Name, past, compared, options.Zone), nil
}

func chosen(given *int, usual, most int, what string) (int, error) {
	n := *cmp.Or(given, &usual)
	if n < 1 || n > most {
		return 0, fmt.Errorf("%s must be from 1 to %d, not %d", what, most, n)
	}
	return n, nil
}

func (r Request) changes(own replay.Scenario) ([]replay.Change, error) {
	more, err := chosen(r.MoreUnits, own.UsualMore(), roster.MaxRows, "The number of added units")
	if err != nil {
		return nil, err
	}
	minutes, err := chosen(r.CapMinutes, int(replay.UsualCap.Minutes()),
		int(replay.MaxCap.Minutes()), "The cap on turnaround")
	if err != nil {
		return nil, err
	}
	var plans []*plan.Plan
	if r.OtherPlan != "" {
		plans = make([]*plan.Plan, 1)
		if slices.Contains(plan.BuiltinNames(), r.OtherPlan) {
			plans[0], err = plan.Builtin(r.OtherPlan)
		} else {
			plans[0], err = plan.Parse("The other plan", []byte(r.OtherPlan))
		}
	}
	return replay.Changes(plans, []int{more}, []time.Duration{time.Duration(minutes) * time.Minute}), err
}

func (r Request) options(ownZone string) (options history.Options, err error) {
	options = history.Options{MaxRows: MaxRows, MaxRecords: MaxRecords}
	options.Zone, err = time.LoadLocation(cmp.Or(r.Zone, ownZone))
	if err != nil {
		return options, fmt.Errorf("%.60q is not a time zone: use a name such as America/Chicago", r.Zone)
	}
	if strings.TrimSpace(r.Map) != "" {
		options.Map, err = history.ParseMap("The map", strings.NewReader(r.Map))
	}
	return options, err
}

func checkSize(file []byte) error {
	const advice = "split it by period, or use surgeline replay"
	if len(file) > MaxBytes {
		return fmt.Errorf("%w: the limit here is %d MiB; %s", table.ErrTooLarge, MaxBytes>>20, advice)
	}
	if unpackedSize(file) > MaxUnpackedBytes {
		return fmt.Errorf("%w: it unpacks to more than %d MiB; %s", table.ErrTooLarge, MaxUnpackedBytes>>20, advice)
	}
	return nil
}

// unpackedSize stops counting past the limit, and leaves it to the reader to explain any damage.
func unpackedSize(file []byte) (size float64) {
	if packed, err := gzip.NewReader(bytes.NewReader(file)); err == nil {
		in := bufio.NewReader(io.LimitReader(packed, MaxUnpackedBytes+1))
		if magic, _ := in.Peek(2); string(magic) != "PK" {
			n, _ := io.Copy(io.Discard, in)
			return float64(n)
		}
		file, _ = io.ReadAll(in)
	}
	if workbook, err := zip.NewReader(bytes.NewReader(file), int64(len(file))); err == nil {
		for _, part := range workbook.File {
			size += float64(part.UncompressedSize64)
		}
	}
	return max(size, float64(len(file)))
}
