package measure

import (
	"context"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

const batchRecords = 50

// Rate is the medians of some rounds, and the rounds.
type Rate struct {
	PerSecond     float64 `json:"records_per_second"`
	ServerCPU     float64 `json:"server_cpu_us_per_record"`
	ClientCPU     float64 `json:"client_cpu_us_per_record"`
	ColdPerSecond float64 `json:"cold_records_per_second"`
	Rounds        []Round `json:"rounds"`
}

func (r *Rate) add(round Round) {
	r.Rounds = append(r.Rounds, round)
	r.PerSecond = median(r.Rounds, func(r Round) float64 { return r.PerSecond })
	r.ServerCPU = median(r.Rounds, func(r Round) float64 { return r.ServerCPU })
	r.ColdPerSecond = median(r.Rounds, func(r Round) float64 { return r.ColdPerSecond })
	r.ClientCPU = median(r.Rounds, func(r Round) float64 { return r.ClientCPU })
}

// addFresh measures one round on a server just started, and audits it.
func (r *Rate) addFresh(ctx context.Context, start func(context.Context) (*subject, error), senders []*sender) error {
	s, err := start(ctx)
	if err != nil {
		return err
	}
	defer s.Kill()
	round, err := s.round(ctx, senders)
	if err != nil {
		return err
	}
	r.add(round)
	return s.finish()
}

func (b *Bench) single(ctx context.Context, r *Result) (err error) {
	r.Single, err = b.againstFloor(ctx, b.Singles, 1)
	if err == nil {
		r.SingleRatio = ratio(r.Single.Ours.PerSecond, r.Single.Floor.PerSecond)
	}
	return err
}

func (b *Bench) batch(ctx context.Context, r *Result) (err error) {
	r.Batch, err = b.againstFloor(ctx, b.Batches, batchRecords)
	if err == nil {
		r.BatchRatio = ratio(r.Batch.Ours.PerSecond, r.Batch.Floor.PerSecond)
	}
	return err
}

// againstFloor sends the same bytes to each in turn. Only one runs at a time, so neither pays for the other's
// leftovers.
func (b *Bench) againstFloor(ctx context.Context, requests, records int) (*Pair[Rate], error) {
	f, ours, err := b.emptyLog(ctx, 1)
	if err != nil {
		return nil, err
	}
	pair, senders := &Pair[Rate]{}, write(b.senders(f), halves*requests, records)
	for range b.Rounds {
		if err := pair.Ours.addFresh(ctx, ours, senders); err != nil {
			return nil, err
		}
		if err := pair.Floor.addFresh(ctx, b.startFloor, senders); err != nil {
			return nil, err
		}
	}
	return pair, nil
}

// emptyLog makes a county of so many times the clients' units, every one with a crew, and a way to serve a copy of it.
func (b *Bench) emptyLog(ctx context.Context, times int) (rig.Folder, func(context.Context) (*subject, error), error) {
	units := times * b.Clients
	f, err := rig.Make(ctx, b.newDir(), county.County{Units: units}, rig.Staff{Crews: units, Boards: 2})
	return f, func(ctx context.Context) (*subject, error) { return b.startOurs(ctx, f) }, err
}

// Cost compares one record a request on a larger server with the same on an empty county's.
type Cost struct {
	// CPURatio and RateRatio are the larger's over the empty one's.
	CPURatio  float64 `json:"cpu_ratio"`
	RateRatio float64 `json:"rate_ratio"`
	Empty     Rate    `json:"empty"`
	Larger    Rate    `json:"larger"`
}

// againstEmpty alternates rounds on an empty county with those that larger adds.
func (b *Bench) againstEmpty(ctx context.Context, larger func(*Rate) error) (*Cost, error) {
	f, empty, err := b.emptyLog(ctx, 1)
	if err != nil {
		return nil, err
	}
	c, senders := &Cost{}, write(b.senders(f), halves*b.Singles, 1)
	for range min(3, b.Rounds) {
		if err := c.Empty.addFresh(ctx, empty, senders); err != nil {
			return nil, err
		}
		if err := larger(&c.Larger); err != nil {
			return nil, err
		}
	}
	c.CPURatio = ratio(c.Larger.ServerCPU, c.Empty.ServerCPU)
	c.RateRatio = ratio(c.Larger.PerSecond, c.Empty.PerSecond)
	return c, nil
}

func (b *Bench) fleet(ctx context.Context, r *Result) error {
	f, tenfold, err := b.emptyLog(ctx, 10)
	if err != nil {
		return err
	}
	senders := write(b.senders(f), halves*b.Singles, 1)
	r.Fleet, err = b.againstEmpty(ctx, func(rate *Rate) error { return rate.addFresh(ctx, tenfold, senders) })
	return err
}
