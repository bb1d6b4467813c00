package rig

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

const (
	// stride is how far the clock moves between one round of syncs and the next.
	stride = 15 * time.Minute
	// peopleFile is written last, so a folder that has it is whole.
	peopleFile = "bench.json"
)

// History is a folder with a long log.
type History struct {
	Folder
	// Start and End are when its first and last calls came.
	Start, End time.Time
}

// LongLog reuses the log in dir, or makes there one of at least so many records: a busy county's calls, up to about
// yesterday.
func LongLog(ctx context.Context, dir string, records int, progress io.Writer) (h History, err error) {
	kept, err := os.ReadFile(filepath.Join(dir, peopleFile))
	if !errors.Is(err, fs.ErrNotExist) {
		h.Dir = dir
		return h, errors.Join(err, json.Unmarshal(kept, &h))
	}
	days := 1.02*float64(records)/county.RecordsADay + 2
	start := time.Now().Add(-time.Duration(days * 24 * float64(time.Hour))).Truncate(stride)
	clock := sync.NewManualClock(start)
	m, err := NewMaker(ctx, dir, clock, county.Busy, Staff{Crews: county.Busy.Units, Boards: 2})
	if err != nil {
		return h, err
	}
	if err := errors.Join(m.recordDays(ctx, clock, records, progress), m.Close()); err != nil {
		return h, err
	}
	h = History{m.Folder, start, clock.Now()}
	kept, _ = json.Marshal(h) // It is plain data.
	return h, os.WriteFile(filepath.Join(dir, peopleFile), kept, 0o600)
}

func (m *Maker) recordDays(ctx context.Context, clock *sync.ManualClock, records int, progress io.Writer) error {
	days, lastProgress := m.County.DaysFrom(clock.Now()), time.Now()
	for made := 0; made < records; {
		clock.Set(clock.Now().Add(stride))
		events := days.Until(clock.Now())
		if err := m.Record(ctx, events...); err != nil {
			return err
		}
		made += len(events)
		if time.Since(lastProgress) > 15*time.Second {
			lastProgress = time.Now()
			fmt.Fprintf(progress, "  %d of %d records made\n", made, records)
		}
	}
	rest := days.Rest()
	if len(rest) > 0 {
		clock.Set(rest[len(rest)-1].At)
	}
	return m.Record(ctx, rest...)
}

// Record stores events under their own authors, the dispatcher's first. The officer then makes any review that is due,
// and closes the open tasks.
func (m *Maker) Record(ctx context.Context, events ...county.Event) error {
	byUnit := map[int][]json.RawMessage{}
	for _, e := range events {
		byUnit[e.Unit] = append(byUnit[e.Unit], e.JSON)
	}
	if err := m.submit(ctx, m.boards[1], byUnit[county.Desk]...); err != nil {
		return err
	}
	delete(byUnit, county.Desk)
	var crews errgroup.Group
	for unit, records := range byUnit {
		crews.Go(func() error { return m.submit(ctx, m.crews[unit], records...) })
	}
	if err := crews.Wait(); err != nil {
		return err
	}
	return m.actAsOfficer(ctx)
}

func (m *Maker) actAsOfficer(ctx context.Context) error {
	var records []json.RawMessage
	now := m.Log.Now()
	err := m.Log.View(func(s *domain.State) error {
		if due, ok := s.ReviewDue(); ok && !due.After(now) {
			data := fmt.Sprintf(`{"level":%q}`, s.Target(now))
			records = append(records, county.NewRecord(now, domain.KindLevelReviewed, data).JSON)
		}
		for _, task := range s.Tasks() {
			if task.Closed == nil {
				data := fmt.Sprintf(`{"task":%q,"outcome":"done"}`, task.ID)
				records = append(records, county.NewRecord(now, domain.KindTaskClosed, data).JSON)
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	return m.submit(ctx, m.boards[0], records...)
}
