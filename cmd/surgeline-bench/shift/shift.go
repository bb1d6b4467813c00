// Package shift plays one crew's phone through a shift, over TLS, and counts its bytes.
package shift

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

const (
	// ownUnit is the crew's.
	ownUnit        = 0
	renewEvery     = 14 * time.Minute
	reconnectEvery = time.Hour
)

// Tally is a shift's traffic, in both directions, by its cause.
type Tally struct {
	CountyRecords int `json:"county_records"`
	OwnRecords    int `json:"own_records"`
	ChangeFrames  int `json:"change_frames"`
	// Snapshots has the whole cost of connecting, and Requests the syncs, the reads of addresses and forms, and the
	// renewals of the token.
	Snapshots  load.Traffic `json:"snapshots"`
	Changes    load.Traffic `json:"changes"`
	Heartbeats load.Traffic `json:"heartbeats"`
	Requests   load.Traffic `json:"requests"`
}

// Work brings the county from the clock's time to the start of the shift, and then through it, one record to a commit.
func Work(ctx context.Context, m *rig.Maker, clock *sync.ManualClock, begins, ends time.Time) (Tally, error) {
	days := m.County.DaysFrom(clock.Now())
	clock.Set(begins)
	if err := m.Record(ctx, days.Until(begins)...); err != nil {
		return Tally{}, err
	}
	p, err := newPhone(ctx, m)
	if err != nil {
		return Tally{}, err
	}
	defer p.close()
	for _, e := range days.Until(ends) {
		if err := p.pass(ctx, clock, e.At); err != nil {
			return Tally{}, err
		}
		if err := p.handleEvent(ctx, e); err != nil {
			return Tally{}, err
		}
	}
	err = p.addHeartbeats(ends.Sub(begins))
	return p.Tally, err
}

// pass moves the clock, and does what a phone does unasked. It loses its socket every hour.
func (p *phone) pass(ctx context.Context, clock *sync.ManualClock, now time.Time) error {
	for now.Sub(p.renewed) >= renewEvery {
		clock.Set(p.renewed.Add(renewEvery))
		if err := p.renew(ctx); err != nil {
			return err
		}
	}
	clock.Set(now)
	if now.Sub(p.connected) < reconnectEvery {
		return nil
	}
	if err := p.connect(ctx); err != nil {
		return err
	}
	return p.sync(ctx)
}

func (p *phone) handleEvent(ctx context.Context, e county.Event) error {
	p.CountyRecords++
	if e.Unit != ownUnit {
		return errors.Join(p.county.Record(ctx, e), p.catchUp())
	}
	p.OwnRecords++
	return errors.Join(p.sync(ctx, e.JSON), p.catchUp(), p.readText(ctx, e.JSON))
}

// readText fetches a call's address on the way to it, and a patient's form once it is stored.
func (p *phone) readText(ctx context.Context, record json.RawMessage) error {
	var r struct {
		Kind string
		Data struct{ Status, Incident, Patient string }
	}
	switch err := json.Unmarshal(record, &r); {
	case r.Data.Status == "en_route":
		return p.request(ctx, "/incidents/"+r.Data.Incident, nil, &struct{}{})
	case r.Kind == domain.KindShortFormCompleted:
		return p.request(ctx, "/patients/"+r.Data.Patient, nil, &struct{}{})
	default:
		return err
	}
}
