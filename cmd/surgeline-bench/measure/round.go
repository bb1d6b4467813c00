package measure

import (
	"context"
	"errors"
	"runtime"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

// roundLimit ends a round early on a slow machine. Its rate is then that of the requests made.
const roundLimit = 4 * time.Second

// sender is one client, and the requests that it will make.
type sender struct {
	token   string
	script  *county.Script
	batches []load.Batch
}

// senders are one to a unit: a dispatcher for every eighth, and its crew for the rest.
func (b *Bench) senders(f rig.Folder) []*sender {
	all := make([]*sender, b.Clients)
	for n := range all {
		all[n] = &sender{token: f.Crews[n], script: f.County.CrewScript(n)}
		if n%8 == 7 {
			all[n] = &sender{token: f.Dispatcher(), script: f.County.DeskScript(n)}
		}
	}
	return all
}

// write gives each sender its next requests. The records are a millisecond apart, and end now.
func write(senders []*sender, requests, records int) []*sender {
	start := time.Now().Add(-time.Duration(requests*records) * time.Millisecond)
	for _, s := range senders {
		s.batches = make([]load.Batch, requests)
		for n := range requests * records {
			s.batches[n/records].Add(s.script.Next(start.Add(time.Duration(n) * time.Millisecond)))
		}
	}
	return senders
}

// Round is one timed run of the clients against one server.
type Round struct {
	Records   int     `json:"records"`
	PerSecond float64 `json:"records_per_second"`
	ServerCPU float64 `json:"server_cpu_us_per_record"`
	ClientCPU float64 `json:"client_cpu_us_per_record"`
	// ColdPerSecond is the rate of the warm-up, during which a new process is also being given its memory.
	ColdPerSecond float64 `json:"cold_records_per_second"`
}

// halves is a round's warm-up and the part that counts, which have as many requests each.
const halves = 2

// round has every sender post its batches, each as soon as the last is answered.
func (s *subject) round(ctx context.Context, senders []*sender) (r Round, err error) {
	clients := make([]*load.Client, len(senders))
	for n, from := range senders {
		clients[n], err = load.Dial(ctx, s.Port, from.token)
		if err != nil {
			return r, err
		}
		defer clients[n].Close()
	}
	sent := make([]int, len(senders))
	cold, err := s.half(senders, clients, sent)
	if err != nil {
		return r, err
	}
	profiled := s.Profile(ctx)
	r, err = s.half(senders, clients, sent)
	r.ColdPerSecond = cold.PerSecond
	return r, errors.Join(err, profiled())
}

// half goes on from the number of batches that each has sent. The last request goes by itself, so that it waits
// for whatever the server put off while it was busy.
func (s *subject) half(senders []*sender, clients []*load.Client, sent []int) (Round, error) {
	var posting errgroup.Group
	before, watch := len(s.ledger), s.startWatch()
	for n, from := range senders {
		posting.Go(func() (err error) {
			end := sent[n] + len(from.batches)/halves
			if n == 0 {
				end--
			}
			for ; err == nil && sent[n] < end && time.Since(watch.began) < roundLimit; sent[n]++ {
				err = clients[n].Sync(from.batches[sent[n]])
			}
			return err
		})
	}
	err := posting.Wait()
	if err == nil {
		err = clients[0].Sync(senders[0].batches[sent[0]])
		sent[0]++
	}
	took := watch.read()
	err = errors.Join(err, s.ledger.Enter(clients...))
	records := float64(len(s.ledger) - before)
	return Round{
		Records: int(records), PerSecond: ratio(records, took.wall.Seconds()),
		ServerCPU: ratio(micros(took.server), records), ClientCPU: ratio(micros(took.client), records),
	}, err
}

// stopwatch times the wall, and the CPU of a server and of its load.
type stopwatch struct {
	of             rig.Usage
	began          time.Time
	server, client time.Duration
}

type times struct{ wall, server, client time.Duration }

func (s *subject) startWatch() stopwatch {
	runtime.GC()
	return stopwatch{of: s.Usage, server: s.CPU(), client: rig.Own().CPU(), began: time.Now()}
}

func (w stopwatch) read() times {
	return times{time.Since(w.began), w.of.CPU() - w.server, rig.Own().CPU() - w.client}
}

func micros(d time.Duration) float64 { return float64(d.Microseconds()) }

func millis(d time.Duration) float64 { return micros(d) / 1000 }
