package measure

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

// pointsApart spreads eight points over the 10,000 records that a busy county makes between one checkpoint and the
// next.
const pointsApart = 5 * time.Hour

// Untidy compares a county that leaves things open with one that does not. Each ratio is the untidy one's over the tidy
// one's.
type Untidy struct {
	StartRatio  float64 `json:"start_ratio"`
	MemoryRatio float64 `json:"memory_ratio"`
	StateRatio  float64 `json:"state_ratio"`
	CPURatio    float64 `json:"cpu_ratio"`
	Untidy      Upkeep  `json:"untidy"`
	Tidy        Upkeep  `json:"tidy"`
}

// Upkeep is what one county costs: the means of some points, and the points. Each figure rises until a checkpoint and
// then falls, so one point would tell mostly how long ago that was.
type Upkeep struct {
	Days        float64 `json:"days"`
	StartMillis float64 `json:"start_ms"`
	ResidentMiB float64 `json:"resident_mib"`
	StateBytes  float64 `json:"state_bytes"`
	ServerCPU   float64 `json:"server_cpu_us_per_record"`
	Points      []Point `json:"points"`
}

func (u *Upkeep) add(p Point) {
	u.Points = append(u.Points, p)
	u.StartMillis = mean(u.Points, func(p Point) float64 { return p.StartMillis })
	u.ResidentMiB = mean(u.Points, func(p Point) float64 { return p.ResidentMiB })
	u.StateBytes = mean(u.Points, func(p Point) float64 { return float64(p.StateBytes) })
	cpuMicros := mean(u.Points, func(p Point) float64 { return 1000 * p.ServerCPU })
	posted := mean(u.Points, func(p Point) float64 { return float64(p.Posted) })
	u.ServerCPU = ratio(cpuMicros, posted)
}

func (b *Bench) untidy(ctx context.Context, r *Result) error {
	u, keep := &Untidy{}, cmp.Or(b.Keep, b.newDir())
	// The logs stop short of the present, so that the points, and the load that follows each, end now.
	first := time.Now().Add(-time.Duration(b.Points) * pointsApart)
	counties := []*trackedCounty{{name: "tidy", upkeep: &u.Tidy}, {name: "untidy", untidy: true, upkeep: &u.Untidy}}
	for _, c := range counties {
		fmt.Fprintf(b.Progress, "  the %s county\n", c.name)
		dir := b.newDir()
		defer os.RemoveAll(dir)
		err := b.follow(ctx, c, filepath.Join(keep, c.name), dir, first)
		if err != nil {
			return fmt.Errorf("the %s county: %w", c.name, err)
		}
	}
	for n := range b.Points {
		fmt.Fprintf(b.Progress, "  point %d of %d\n", n+1, b.Points)
		for _, c := range counties {
			err := b.addPoint(ctx, c, first.Add(time.Duration(n)*pointsApart))
			if err != nil {
				return fmt.Errorf("the %s county: %w", c.name, err)
			}
		}
	}
	u.StartRatio = ratio(u.Untidy.StartMillis, u.Tidy.StartMillis)
	u.MemoryRatio = ratio(u.Untidy.ResidentMiB, u.Tidy.ResidentMiB)
	u.StateRatio = ratio(u.Untidy.StateBytes, u.Tidy.StateBytes)
	u.CPURatio = ratio(u.Untidy.ServerCPU, u.Tidy.ServerCPU)
	r.Untidy = u
	return nil
}

// follow makes or finds a county's log, and goes on with a copy of it in dir, up to the first point.
func (b *Bench) follow(ctx context.Context, c *trackedCounty, kept, dir string, first time.Time) error {
	order := rig.PastOrder{Untidy: c.untidy, Lasts: time.Duration(b.Days * 24 * float64(time.Hour)), By: first}
	past, err := rig.KeptPast(ctx, kept, order, b.Progress)
	if err != nil {
		return err
	}
	if past.End.After(first) {
		return fmt.Errorf("the log in %s ends too late for %d points; ask for fewer, or remove it", kept, b.Points)
	}
	c.upkeep.Days = rounded(first.Sub(past.Start).Hours() / 24)
	c.Present, err = past.Continue(dir)
	if err == nil {
		c.due = c.Until(first)
	}
	return err
}
