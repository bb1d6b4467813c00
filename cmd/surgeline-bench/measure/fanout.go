package measure

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/floor"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
	"github.com/surgeline/surgeline/domain"
)

// changesARound is many, since one takes a twentieth of a second.
const changesARound = 5

// Fanout is the time from posting a level change until the last socket has it, and the memory that the sockets took.
type Fanout struct {
	Millis    float64   `json:"ms"`
	ServerCPU float64   `json:"server_cpu_ms"`
	PeakMiB   float64   `json:"peak_mib"`
	Changes   []float64 `json:"changes_ms"`

	cpu time.Duration
}

// stateFolder has a phone for every socket, two to a unit, and one in 50 as many boards and hospital desks.
func (b *Bench) stateFolder(ctx context.Context) (rig.Folder, error) {
	if b.state == nil {
		staff := rig.Staff{Crews: b.Sockets, Boards: max(2, b.Sockets/50), Hospitals: max(1, b.Sockets/50)}
		f, err := rig.Make(ctx, b.newDir(), county.County{Units: (b.Sockets + 1) / 2}, staff)
		if err != nil {
			return f, err
		}
		b.state = &f
	}
	return *b.state, nil
}

// socketServer is a server with its sockets open, and an officer ready to post.
type socketServer struct {
	*subject
	crowd   *load.Crowd
	officer *load.Client
}

func openSockets(ctx context.Context, s *subject, f rig.Folder, sockets int) (h socketServer, err error) {
	others := slices.Concat(f.Boards, f.Hospitals)
	h.subject = s
	h.crowd, err = load.Gather(ctx, s.Port, slices.Concat(f.Crews[:sockets-len(others)], others))
	if err == nil {
		h.officer, err = load.Dial(ctx, s.Port, f.Officer())
	}
	return h, err
}

func (b *Bench) fanout(ctx context.Context, r *Result) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	f, err := b.stateFolder(ctx)
	if err != nil {
		return err
	}
	var servers [2]socketServer
	for n, start := range []func(context.Context) (*subject, error){
		func(ctx context.Context) (*subject, error) { return b.startOurs(ctx, f) }, b.startFloor,
	} {
		s, err := start(ctx)
		if err != nil {
			return err
		}
		defer s.Kill()
		servers[n], err = openSockets(ctx, s, f, b.Sockets)
		if err != nil {
			return err
		}
		defer servers[n].officer.Close()
	}
	r.Fanout = &Pair[Fanout]{}
	profiled := servers[0].Profile(ctx)
	for n := range b.Rounds * changesARound {
		if err := changeBoth(servers[0], servers[1], []string{"II", "I"}[n%2], r.Fanout); err != nil {
			return err
		}
	}
	r.FanoutRatio = ratio(r.Fanout.Ours.Millis, r.Fanout.Floor.Millis)
	return errors.Join(profiled(), servers[0].finish(), servers[1].finish())
}

// changeBoth has the floor commit the same record, and send every socket the frame that a crew got from ours.
func changeBoth(ours, bare socketServer, level string, into *Pair[Fanout]) error {
	var set load.Batch
	data := fmt.Sprintf(`{"level":%q,"reason":"Several hospitals are holding crews."}`, level)
	set.Add(county.NewRecord(time.Now(), domain.KindLevelSet, data))
	frame, err := ours.change(set, level, &into.Ours)
	if err == nil {
		_, err = bare.officer.Do("POST "+floor.FramePath, frame)
	}
	if err == nil {
		_, err = bare.change(set, level, &into.Floor)
	}
	return err
}

func (h socketServer) change(set load.Batch, level string, into *Fanout) (frame []byte, err error) {
	watch := h.startWatch()
	arrival, err := h.crowd.Await(level, func() error { return h.officer.Sync(set) })
	if err != nil {
		return nil, err
	}
	into.cpu += watch.read().server
	into.Changes = append(into.Changes, millis(arrival.Last.Sub(watch.began)))
	into.Millis = median(into.Changes, itself)
	into.ServerCPU = ratio(millis(into.cpu), float64(len(into.Changes)))
	into.PeakMiB = rounded(h.PeakMiB())
	return arrival.Frame, h.ledger.Enter(h.officer)
}
