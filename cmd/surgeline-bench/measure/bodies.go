package measure

import (
	"context"
	"fmt"
	"net/http"

	"golang.org/x/sync/errgroup"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

// hostileCrews share the bodies, so that a limit on each token is not enough.
const hostileCrews = 10

// Bodies is the server refusing many hostile bodies at once.
type Bodies struct {
	// TooLarge were answered 413, and Busy 503.
	TooLarge int `json:"too_large"`
	Busy     int `json:"busy"`
	// Seconds is until the last is refused.
	Seconds float64 `json:"seconds"`
	PeakMiB float64 `json:"peak_mib"`
}

func (b *Bench) bodies(ctx context.Context, r *Result) error {
	f, err := rig.Make(ctx, b.newDir(), county.Busy, rig.Staff{Crews: hostileCrews, Boards: 1})
	if err != nil {
		return err
	}
	s, err := b.serve(ctx, f)
	if err != nil {
		return err
	}
	defer s.Kill()
	clients := make([]*load.Client, b.Bodies)
	for n := range clients {
		clients[n], err = load.Dial(ctx, s.Port, f.Crews[n%hostileCrews])
		if err != nil {
			return err
		}
		defer clients[n].Close()
	}
	r.Bodies, err = s.refuse(clients, county.HostileBody())
	if err != nil {
		return err
	}
	err = s.get(ctx, f.Officer(), "/state", &struct{}{})
	if err != nil {
		return fmt.Errorf("after the bodies: %w", err)
	}
	return s.finish()
}

// refuse has every client post the body in the same instant. Any answer but 413 or 503 is an error.
func (s *subject) refuse(clients []*load.Client, body []byte) (*Bodies, error) {
	var posting errgroup.Group
	statuses, watch := make([]int, len(clients)), s.startWatch()
	for n, c := range clients {
		posting.Go(func() (err error) {
			statuses[n], err = c.Status("POST /api/v1/sync", body)
			return err
		})
	}
	err := posting.Wait()
	if err != nil {
		return nil, err
	}
	r := &Bodies{Seconds: rounded(watch.read().wall.Seconds()), PeakMiB: rounded(s.PeakMiB())}
	for _, status := range statuses {
		switch status {
		case http.StatusRequestEntityTooLarge:
			r.TooLarge++
		case http.StatusServiceUnavailable:
			r.Busy++
		default:
			return nil, fmt.Errorf("a hostile body was answered %d, not 413 or 503", status)
		}
	}
	return r, nil
}
