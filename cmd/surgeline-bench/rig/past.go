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

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/sync"
)

// Past is a busy county's log of some days, with what is needed to go on with it.
type Past struct {
	History
	// Numbering is nil in a tidy county.
	Numbering *county.Numbering
}

// PastOrder asks for a county's log.
type PastOrder struct {
	Untidy bool
	Lasts  time.Duration
	// By is when the last call must have ended.
	By time.Time
}

// KeptPast reuses the log in dir, or makes one there.
func KeptPast(ctx context.Context, dir string, order PastOrder, progress io.Writer) (p Past, err error) {
	kept, err := os.ReadFile(filepath.Join(dir, peopleFile))
	if !errors.Is(err, fs.ErrNotExist) {
		p.Dir = dir
		return p, errors.Join(err, json.Unmarshal(kept, &p))
	}
	end := order.By.Add(-longestCall).Truncate(stride)
	p.Start = end.Add(-order.Lasts)
	if order.Untidy {
		p.Numbering = &county.Numbering{}
	}
	clock := sync.NewManualClock(p.Start)
	m, err := NewMaker(ctx, dir, clock, county.Busy, Staff{Crews: county.Busy.Units, Boards: 2})
	if err != nil {
		return p, err
	}
	p.Folder = m.Folder
	lastProgress := time.Now()
	err = passDays(ctx, clock, p.daysFrom(p.Start), end, func(ctx context.Context, events ...county.Event) error {
		if time.Since(lastProgress) > 15*time.Second {
			lastProgress = time.Now()
			fmt.Fprintf(progress, "  %.0f of %.0f days made\n", clock.Now().Sub(p.Start).Hours()/24,
				order.Lasts.Hours()/24)
		}
		return m.Record(ctx, events...)
	})
	err = errors.Join(err, m.Close())
	if err != nil {
		return p, err
	}
	p.End = clock.Now()
	kept, _ = json.Marshal(p) // It is plain data.
	return p, os.WriteFile(filepath.Join(dir, peopleFile), kept, 0o600)
}

func (p Past) daysFrom(start time.Time) *county.Days {
	if p.Numbering == nil {
		return p.County.DaysFrom(start)
	}
	return p.County.UntidyDaysFrom(start, p.Numbering)
}
