// Command surgeline-bench measures the real server against a floor, on loopback.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/measure"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

type flags struct {
	Format  string   `default:"text" enum:"text,json" env:"SURGELINE_BENCH_FORMAT" help:"One of: ${enum}."`
	Only    []string `default:"single,batch,fanout,reconnect,fleet,shift,bodies,senders" enum:"single,batch,fanout,reconnect,fleet,shift,bodies,senders,history,untidy" placeholder:"ROW" env:"SURGELINE_BENCH_ONLY" help:"The rows to measure, of: ${enum}. By default, all but history and untidy."`
	All     bool     `env:"SURGELINE_BENCH_ALL" help:"Add history and untidy, whose long logs take minutes to make."`
	Binary  string   `xor:"server" placeholder:"FILE" env:"SURGELINE_BENCH_BINARY" help:"The surgeline to measure, of this version. By default it is built from the source."`
	Linked  bool     `xor:"server" env:"SURGELINE_BENCH_LINKED" help:"Build nothing, and measure the server that is linked into this program."`
	Dir     string   `type:"existingdir" placeholder:"DIR" env:"SURGELINE_BENCH_DIR" help:"A folder on the disk to measure. By default, the system's temporary folder."`
	Keep    string   `type:"path" placeholder:"DIR" env:"SURGELINE_BENCH_KEEP" help:"Make the long logs here and keep them, or reuse those that are here."`
	Profile string   `type:"path" placeholder:"FILE" env:"SURGELINE_BENCH_PROFILE" help:"Write a CPU profile of the server's last timed round here, and its heap beside it. This slows it."`

	Rounds     int     `default:"5" env:"SURGELINE_BENCH_ROUNDS" help:"How many times each server is measured."`
	Clients    int     `default:"64" env:"SURGELINE_BENCH_CLIENTS" help:"How many clients post at once."`
	Singles    int     `default:"400" env:"SURGELINE_BENCH_SINGLES" help:"Each client's requests of one record, in a round."`
	Batches    int     `default:"25" env:"SURGELINE_BENCH_BATCHES" help:"Each client's requests of 50 records, in a round."`
	Sockets    int     `default:"5000" env:"SURGELINE_BENCH_SOCKETS" help:"How many sockets are open, and how many phones reconnect."`
	Records    int     `default:"5000000" env:"SURGELINE_BENCH_RECORDS" help:"The length of the long log."`
	ShiftHours float64 `default:"12" env:"SURGELINE_BENCH_SHIFT_HOURS" help:"The length of the crew's shift."`
	Bodies     int     `default:"30" env:"SURGELINE_BENCH_BODIES" help:"How many hostile bodies of 4 MB are posted at once."`

	Senders     []string `enum:"amendments,reused-id,stuck-clock,updates,open-patients,comeback,newest-first,forms,malformed,new-hospitals" placeholder:"NAME" env:"SURGELINE_BENCH_SENDERS" help:"The bad senders to measure, of: ${enum}. By default, all."`
	SenderScale float64  `default:"1" env:"SURGELINE_BENCH_SENDER_SCALE" help:"Multiplies each bad sender's records, and the three weeks before the comeback."`
	Days        float64  `default:"365" env:"SURGELINE_BENCH_DAYS" help:"The length of the tidy and untidy counties' logs."`
	Points      int      `default:"8" env:"SURGELINE_BENCH_POINTS" help:"At how many points, five hours apart, those counties are measured."`
}

func (f *flags) Validate() error {
	return errors.Join(
		within("rounds", f.Rounds, 1, 99), within("clients", f.Clients, 1, 500), within("singles", f.Singles, 1, 2000),
		within("batches", f.Batches, 1, 100), within("sockets", f.Sockets, 4, 9000),
		within("records", f.Records, 1, 20_000_000),
		within("shift-hours", f.ShiftHours, 0.1, 24), within("bodies", f.Bodies, 1, 100),
		within("sender-scale", f.SenderScale, 0.001, 5),
		within("days", f.Days, 0.1, 1100), within("points", f.Points, 1, 48),
	)
}

func within[T int | float64](flag string, value, least, most T) error {
	if value >= least && value <= most {
		return nil
	}
	return fmt.Errorf("--%s should be from %v to %v", flag, least, most)
}

func main() {
	rig.ServeIfChild()
	var f flags
	parsed := kong.Parse(&f, kong.Name("surgeline-bench"),
		kong.Description("Measures Surgeline's server against a floor, on loopback."))
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := f.run(ctx, os.Stdout, os.Stderr)
	stop()
	parsed.FatalIfErrorf(err)
}

func (f *flags) run(ctx context.Context, out, progress io.Writer) (err error) {
	b := &measure.Bench{Keep: f.Keep, Progress: progress, Size: measure.Size{
		Rounds: f.Rounds, Clients: f.Clients, Singles: f.Singles, Batches: f.Batches,
		Sockets: f.Sockets, Records: f.Records, ShiftHours: f.ShiftHours,
		Bodies: f.Bodies, Senders: strings.Join(f.Senders, ","), SenderScale: f.SenderScale,
		Days: f.Days, Points: f.Points,
	}}
	b.Scratch, err = os.MkdirTemp(f.Dir, "surgeline-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(b.Scratch)
	b.Floor, err = rig.Floor()
	if err != nil {
		return err
	}
	b.Ours, err = f.server(ctx, b.Scratch)
	if err != nil {
		return err
	}
	b.Ours.Profile = f.Profile
	for _, long := range []string{"history", "untidy"} {
		if f.All && !slices.Contains(f.Only, long) {
			f.Only = append(f.Only, long)
		}
	}
	result, err := b.Run(ctx, f.Only)
	if err != nil {
		return err
	}
	if f.Format == "text" {
		return result.WriteText(out)
	}
	encoder := json.NewEncoder(out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}

func (f *flags) server(ctx context.Context, scratch string) (rig.Program, error) {
	if f.Linked {
		return rig.Linked()
	}
	return rig.Surgeline(ctx, f.Binary, scratch)
}
