package history

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/table"
)

// Options says how to read a file.
type Options struct {
	// Zone is that of times written with no offset. It is required.
	Zone *time.Location
	Map  Map
	// Roster, if given, says which of an export's units transport.
	Roster []domain.RosterUnit
	// MaxRows and MaxRecords, where not zero, lower the limits on an export and on a log.
	MaxRows, MaxRecords int
	// NeedsRoster refuses, with ErrNoFleet, a file that has no Roster of its own.
	NeedsRoster bool
}

// Doubt is the error for something that a file leaves ambiguous, and that one line of a map would settle.
type Doubt struct {
	// Setting is that line's key, and Options the values that it might take.
	Setting string
	Options []string
	Problem error
	advice  string
}

func (d *Doubt) Error() string { return d.Problem.Error() + ": " + d.advice }

func (d *Doubt) Unwrap() error { return d.Problem }

// History is a file's content: Export for a CAD export, and otherwise Log.
type History struct {
	Export *replay.Export
	Log    []replay.Entry
	// Readings and Notes tell a person how the file was understood, and account for the rows left out.
	Readings []Reading
	Notes    []string
	Warnings []replay.Warning
	// Roster is every unit that a server's log has listed, if it is such a log.
	Roster []domain.RosterUnit

	hospitalNames map[string]string
}

// Read reads a file of either kind. The name is used only in errors.
func Read(name string, r io.Reader, opts Options) (*History, error) {
	source, err := table.Open(name, r)
	if err != nil {
		return nil, err
	}
	if !source.IsJSON() {
		if opts.NeedsRoster {
			return nil, ErrNoFleet
		}
		return readExport(source, opts)
	}
	h, err := readLog(name, source, opts)
	if err == nil && opts.NeedsRoster && h.Roster == nil {
		return nil, ErrNoFleet
	}
	return h, err
}

// Explain writes how the file was understood.
func (h *History) Explain(w io.Writer) {
	if len(h.Readings) > 0 {
		fmt.Fprintln(w, "Columns (--map changes these):")
	}
	for _, reading := range h.Readings {
		fmt.Fprintf(w, "  %-16s%s\n", reading.Field, reading.Column)
	}
	for _, note := range h.Notes {
		fmt.Fprintln(w, note)
	}
}

// Replay runs a scenario over the history. The result has the reader's warnings with its own, in row order.
func (h *History) Replay(s replay.Scenario) (result replay.Result, err error) {
	if h.Export != nil {
		result, err = s.Export(h.Export)
	} else {
		result, err = s.Log(h.Log)
	}
	result.Warnings = append(result.Warnings, h.Warnings...)
	slices.SortStableFunc(result.Warnings, func(a, b replay.Warning) int { return cmp.Compare(a.Row, b.Row) })
	if err != nil && len(result.Warnings) > 0 {
		err = fmt.Errorf("%w; line %d: %s", err, result.Warnings[0].Row, result.Warnings[0].Problem)
	}
	return result, err
}

// Compare is Replay, with the waits at hospitals and the same period under each change.
func (h *History) Compare(s replay.Scenario, changes []replay.Change) (replay.Comparison, error) {
	base, err := h.Replay(s)
	if err != nil {
		return replay.Comparison{}, err
	}
	c, err := s.Compare(base, h.Export, h.Log, changes)
	for i, waits := range c.Hospitals {
		c.Hospitals[i].Hospital = cmp.Or(h.hospitalNames[waits.Hospital], waits.Hospital)
	}
	return c, err
}
