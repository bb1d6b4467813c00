package measure

import (
	"context"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

// Point is a county at one instant of its log.
type Point struct {
	Records int64 `json:"records"`
	// StartMillis is from the command to an officer's first state, and ResidentMiB is read then.
	StartMillis float64 `json:"start_ms"`
	ResidentMiB float64 `json:"resident_mib"`
	StateBytes  int     `json:"state_bytes"`
	// Posted is the county's records of the next hours, and ServerCPU what they all took.
	Posted    int     `json:"records_posted"`
	ServerCPU float64 `json:"server_cpu_ms"`
}

// trackedCounty is a county that is measured at point after point.
type trackedCounty struct {
	*rig.Present
	name   string
	untidy bool
	upkeep *Upkeep
	// due is the events between the log's end and the next point.
	due []county.Event
}

// addPoint brings a county up to an instant, and measures a server on a copy of it. The state's size is taken under the
// log's own clock, since by the real one the last hours' calls would be old enough to have left it.
func (b *Bench) addPoint(ctx context.Context, c *trackedCounty, at time.Time) error {
	state, err := c.Pass(ctx, c.due, at)
	if err != nil {
		return err
	}
	c.due = c.Until(at.Add(pointsApart))
	s, took, err := b.startCopy(ctx, c.Folder)
	if err != nil {
		return err
	}
	defer s.Kill()
	p := Point{
		Records: s.began, StartMillis: millis(took), ResidentMiB: rounded(s.ResidentMiB()),
		StateBytes: len(state), Posted: len(c.due),
	}
	cpu, err := s.postEvents(ctx, c.Folder, c.due)
	if err != nil {
		return err
	}
	p.ServerCPU = millis(cpu)
	c.upkeep.add(p)
	return s.finish()
}

// postEvents has each event's author post it, one record a request, and gives the server's CPU time.
func (s *subject) postEvents(ctx context.Context, f rig.Folder, events []county.Event) (cpu time.Duration, err error) {
	clients := make([]*load.Client, 1+len(f.Crews))
	for n, token := range append([]string{f.Dispatcher()}, f.Crews...) {
		clients[n], err = load.Dial(ctx, s.Port, token)
		if err != nil {
			return 0, err
		}
		defer clients[n].Close()
		// A token's first use is no part of a record's cost.
		err = clients[n].Sync(load.Batch{})
		if err != nil {
			return 0, err
		}
	}
	watch := s.startWatch()
	for some := range slices.Chunk(events, postedTogether) {
		err = postTogether(clients, some)
		if err != nil {
			return 0, err
		}
	}
	return watch.read().server, s.ledger.Enter(clients...)
}

// postedTogether is about a quarter of an hour's records. Posted one after another, each would have a commit to itself,
// whose cost is the same in any county and would hide the record's own.
const postedTogether = 64

// postTogether has the dispatcher, who is the first client, and all the crews post at once, each its own events in
// order.
func postTogether(clients []*load.Client, events []county.Event) error {
	batches := make([][]load.Batch, len(clients))
	for _, e := range events {
		var one load.Batch
		one.Add(e.Record)
		author := e.Unit - county.Desk
		batches[author] = append(batches[author], one)
	}
	var posting errgroup.Group
	for n, c := range clients {
		posting.Go(func() error { return postAll(c, batches[n]) })
	}
	return posting.Wait()
}
