package measure

import (
	"context"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

// Size is how much work a run does.
type Size struct {
	Rounds  int `json:"rounds"`
	Clients int `json:"clients"`
	// Singles and Batches are the requests that each client makes in a round, after as many to warm up.
	Singles int `json:"singles"`
	Batches int `json:"batches"`
	Sockets int `json:"sockets"`
	// Records is the length of the long log.
	Records    int     `json:"records"`
	ShiftHours float64 `json:"shift_hours"`
	// Bodies is how many hostile bodies are posted at once.
	Bodies int `json:"bodies"`
	// Senders names the bad senders, with commas between; empty is all. SenderScale multiplies what each sends.
	Senders     string  `json:"senders,omitempty"`
	SenderScale float64 `json:"sender_scale"`
	// Days is the length of the tidy and untidy logs, and Points is how many times each is measured.
	Days   float64 `json:"days"`
	Points int     `json:"points"`
}

// Bench is one run.
type Bench struct {
	Size
	Ours, Floor rig.Program
	// Scratch holds the data folders, so it is the disk that is measured. Keep, if set, holds the long log,
	// and the tidy and untidy ones in folders of those names.
	Scratch, Keep string
	Progress      io.Writer

	folders int
	state   *rig.Folder
}

// Result has nothing of the rows that were not run. Each ratio is ours over the floor's.
type Result struct {
	SingleRatio float64 `json:"single_ratio,omitempty"`
	BatchRatio  float64 `json:"batch_ratio,omitempty"`
	FanoutRatio float64 `json:"fanout_ratio,omitempty"`

	Server   string `json:"server"`
	Platform string `json:"platform"`
	Size     Size   `json:"size"`

	Single    *Pair[Rate]   `json:"single,omitempty"`
	Batch     *Pair[Rate]   `json:"batch,omitempty"`
	Fanout    *Pair[Fanout] `json:"fanout,omitempty"`
	Reconnect *Reconnect    `json:"reconnect,omitempty"`
	Fleet     *Cost         `json:"fleet,omitempty"`
	Shift     *Shift        `json:"shift,omitempty"`
	History   *History      `json:"history,omitempty"`
	Bodies    *Bodies       `json:"bodies,omitempty"`
	Untidy    *Untidy       `json:"untidy,omitempty"`
	Senders   *Senders      `json:"senders,omitempty"`
}

// Pair is one figure of both servers.
type Pair[T any] struct {
	Ours  T `json:"ours"`
	Floor T `json:"floor"`
}

var rows = map[string]func(*Bench, context.Context, *Result) error{
	"single": (*Bench).single, "batch": (*Bench).batch, "fanout": (*Bench).fanout, "reconnect": (*Bench).reconnect,
	"fleet": (*Bench).fleet, "shift": (*Bench).shift, "history": (*Bench).history,
	"bodies": (*Bench).bodies, "senders": (*Bench).badSenders, "untidy": (*Bench).untidy,
}

// Run measures the rows named. A lost record is an error, and so is any answer but "stored" to a well-behaved client.
func (b *Bench) Run(ctx context.Context, names []string) (*Result, error) {
	r := &Result{Server: b.Ours.Origin, Size: b.Size}
	r.Platform = fmt.Sprintf("%s %s/%s, %d cores", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	for _, name := range names {
		fmt.Fprintf(b.Progress, "Measuring %s\n", name)
		if err := rows[name](b, ctx, r); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return r, nil
}

// newDir names a folder that does not exist yet.
func (b *Bench) newDir() string {
	b.folders++
	return filepath.Join(b.Scratch, fmt.Sprint(b.folders))
}

func (b *Bench) emptyDir() (string, error) {
	dir := b.newDir()
	return dir, os.Mkdir(dir, 0o700)
}

func median[T any](samples []T, figure func(T) float64) float64 {
	values := make([]float64, len(samples))
	for i, sample := range samples {
		values[i] = figure(sample)
	}
	slices.Sort(values)
	return rounded((values[(len(values)-1)/2] + values[len(values)/2]) / 2)
}

func mean[T any](samples []T, figure func(T) float64) float64 {
	sum := 0.0
	for _, sample := range samples {
		sum += figure(sample)
	}
	return rounded(sum / float64(len(samples)))
}

func itself(value float64) float64 { return value }

func rounded(value float64) float64 { return math.Round(value*1000) / 1000 }

// ratio is zero where the platform gave no figure.
func ratio(a, b float64) float64 {
	if b == 0 {
		return 0
	}
	return rounded(a / b)
}
