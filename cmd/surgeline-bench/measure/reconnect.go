package measure

import (
	"context"
	"errors"
	"math/rand/v2"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

const queuedRecords = 20

// Reconnect is every phone opening its socket and posting its queue in the same instant, with the boards.
type Reconnect struct {
	Phones  int `json:"phones"`
	Records int `json:"records_stored"`
	// Seconds is until every phone has both its receipts and its snapshot.
	Seconds   float64 `json:"seconds"`
	ServerCPU float64 `json:"server_cpu_seconds"`
	ClientCPU float64 `json:"client_cpu_seconds"`
	PeakMiB   float64 `json:"peak_mib"`
	// Dropped is the sockets that the server closed meanwhile.
	Dropped int64 `json:"sockets_dropped"`
}

// queues splits each unit's records between its two phones. The phones are shuffled, so half of the units get their
// earlier records late.
func queues(f rig.Folder) []*sender {
	var units []*sender
	for unit := range f.County.Units {
		units = append(units, &sender{script: f.County.CrewScript(unit)})
	}
	write(units, 2, queuedRecords)
	var phones []*sender
	for n, token := range f.Crews {
		half := n / len(units)
		phones = append(phones, &sender{token: token, batches: units[n%len(units)].batches[half : half+1]})
	}
	for _, token := range f.Boards {
		phones = append(phones, &sender{token: token, batches: []load.Batch{{}}})
	}
	rand.New(rand.NewPCG(1, 0)).Shuffle(len(phones), func(i, j int) { phones[i], phones[j] = phones[j], phones[i] })
	return phones
}

func (b *Bench) reconnect(ctx context.Context, r *Result) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	f, err := b.stateFolder(ctx)
	if err != nil {
		return err
	}
	s, err := b.startOurs(ctx, f)
	if err != nil {
		return err
	}
	defer s.Kill()
	r.Reconnect, err = s.reconnectAll(ctx, queues(f))
	if err != nil {
		return err
	}
	r.Reconnect.Phones = len(f.Crews)
	return s.finish()
}

func (s *subject) reconnectAll(ctx context.Context, phones []*sender) (*Reconnect, error) {
	var all errgroup.Group
	var dropped atomic.Int64
	clients, profiled, watch := make([]*load.Client, len(phones)), s.Profile(ctx), s.startWatch()
	for n, phone := range phones {
		all.Go(func() error { return s.watch(ctx, phone.token, n, &dropped) })
		all.Go(func() (err error) {
			clients[n], err = load.Dial(ctx, s.Port, phone.token)
			if err != nil {
				return err
			}
			context.AfterFunc(ctx, clients[n].Close)
			return clients[n].Sync(phone.batches[0])
		})
	}
	if err := all.Wait(); err != nil {
		return nil, err
	}
	took := watch.read()
	r := &Reconnect{
		Seconds: rounded(took.wall.Seconds()), ServerCPU: took.server.Seconds(), ClientCPU: took.client.Seconds(),
		PeakMiB: rounded(s.PeakMiB()), Dropped: dropped.Load(),
	}
	err := errors.Join(profiled(), s.ledger.Enter(clients...))
	r.Records = len(s.ledger)
	return r, err
}

// watch returns once a socket has its snapshot, and goes on reading. Like a phone, it tries again if it is turned away.
func (s *subject) watch(ctx context.Context, token string, n int, dropped *atomic.Int64) (err error) {
	for range 3 {
		var socket *load.Socket
		socket, err = load.Join(ctx, s.Port, token, n)
		if err == nil {
			go func() {
				socket.Drain()
				dropped.Add(1)
			}()
			return nil
		}
		dropped.Add(1)
	}
	return err
}
