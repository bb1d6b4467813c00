package measure

import (
	"context"
	"errors"
	"os"
	"slices"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

const (
	// fullBatch is the most records that a request may have.
	fullBatch = 500
	// crewPause keeps the crew under a device's rate limit, and its records few beside the sender's.
	crewPause = 3 * time.Millisecond
	// crewWarmUp is the crew's first records, which are not timed.
	crewWarmUp = 5
	// senderLimit bounds a sender's whole load, and so the crew's.
	senderLimit = 10 * time.Minute

	stored, review = "stored", "review"
)

// Beside is how one sender affects another crew and the next start: the medians of some rounds, and the rounds.
type Beside struct {
	BesideRound
	Rounds []BesideRound `json:"rounds"`
}

// BesideRound is one sender's load, and the start after it.
type BesideRound struct {
	// WaitMillis is the other crew's longest wait for a receipt, among its CrewRecords.
	WaitMillis  float64 `json:"longest_wait_ms"`
	CrewRecords float64 `json:"crew_records"`
	// StartMillis is from the command to an officer's first state, after a kill.
	StartMillis float64 `json:"start_ms"`
	// SendMillis is how long the sender took. Stored and Review count its receipts.
	SendMillis float64 `json:"send_ms"`
	Stored     float64 `json:"stored"`
	Review     float64 `json:"review"`
}

func (b *Beside) add(round BesideRound) {
	b.Rounds = append(b.Rounds, round)
	b.WaitMillis = median(b.Rounds, func(r BesideRound) float64 { return r.WaitMillis })
	b.CrewRecords = median(b.Rounds, func(r BesideRound) float64 { return r.CrewRecords })
	b.StartMillis = median(b.Rounds, func(r BesideRound) float64 { return r.StartMillis })
	b.SendMillis = median(b.Rounds, func(r BesideRound) float64 { return r.SendMillis })
	b.Stored = median(b.Rounds, func(r BesideRound) float64 { return r.Stored })
	b.Review = median(b.Rounds, func(r BesideRound) float64 { return r.Review })
}

func fullBatches(records []county.Record) []load.Batch {
	batches := make([]load.Batch, (len(records)+fullBatch-1)/fullBatch)
	for n, r := range records {
		batches[n/fullBatch].Add(r)
	}
	return batches
}

// addBeside measures one round on a copy of a folder, and checks the log against every receipt. The sender's receipts
// may have any of the results allowed.
func (b *Bench) addBeside(ctx context.Context, to *Beside, f rig.Folder, from *sender, allowed ...string) error {
	f, err := f.FlushedCopy(b.newDir())
	if err != nil {
		return err
	}
	defer os.RemoveAll(f.Dir)
	s, err := b.serve(ctx, f)
	if err != nil {
		return err
	}
	receipts := load.Receipts{}
	round, err := s.beside(ctx, f, from, receipts, allowed)
	s.Kill()
	if err != nil {
		return err
	}
	round.StartMillis, err = b.nextStart(ctx, f)
	if err != nil {
		return err
	}
	to.add(round)
	rows, err := rig.OnDisk(ctx, f.Dir, s.began)
	if err != nil {
		return err
	}
	return receipts.Match(rows)
}

// beside has a sender post its batches, each as soon as the last is answered, while another crew goes on with its work.
func (s *subject) beside(
	ctx context.Context, f rig.Folder, from *sender, receipts load.Receipts, allowed []string,
) (r BesideRound, err error) {
	client, err := load.Dial(ctx, s.Port, from.token)
	if err != nil {
		return r, err
	}
	defer client.Close()
	phone, err := load.Dial(ctx, s.Port, f.Crews[otherUnit])
	if err != nil {
		return r, err
	}
	defer phone.Close()
	crew := otherCrew{phone, f.County.CrewScript(otherUnit)}
	for range crewWarmUp {
		_, err = crew.post()
		if err != nil {
			return r, err
		}
	}
	profiled := s.Profile(ctx)
	waits, err := crew.postDuring(func() (err error) {
		began := time.Now()
		err = postAll(client, from.batches)
		r.SendMillis = millis(time.Since(began))
		return err
	})
	err = errors.Join(err, profiled())
	if err != nil {
		return r, err
	}
	counts, err := receipts.Enter(client, allowed...)
	r.WaitMillis, r.CrewRecords = millis(slices.Max(waits)), float64(len(waits))
	r.Stored, r.Review = float64(counts[stored]), float64(counts[review])
	_, crewErr := receipts.Enter(phone, stored)
	return r, errors.Join(err, crewErr)
}

func postAll(c *load.Client, batches []load.Batch) error {
	began := time.Now()
	for _, batch := range batches {
		if time.Since(began) > senderLimit {
			return errors.New("the records were not all taken in " + senderLimit.String())
		}
		err := c.Sync(batch)
		if err != nil {
			return err
		}
	}
	return nil
}

// otherCrew is well behaved: it posts one record at a time, at the time that it makes it.
type otherCrew struct {
	phone  *load.Client
	script *county.Script
}

func (c otherCrew) post() (wait time.Duration, err error) {
	time.Sleep(crewPause)
	var one load.Batch
	one.Add(c.script.Next(time.Now()))
	began := time.Now()
	err = c.phone.Sync(one)
	return time.Since(began), err
}

// postDuring posts until send returns, and then once more, so that it waits for whatever the server put off while it
// was busy.
func (c otherCrew) postDuring(send func() error) (waits []time.Duration, err error) {
	sent := make(chan error, 1)
	go func() { sent <- send() }()
	for last := false; !last && err == nil; {
		last = len(sent) > 0
		var wait time.Duration
		wait, err = c.post()
		waits = append(waits, wait)
	}
	return waits, errors.Join(err, <-sent)
}

// nextStart is the median of some starts on a killed server's folder. Each has its own copy, since a start may leave
// less for the next to do.
func (b *Bench) nextStart(ctx context.Context, killed rig.Folder) (ms float64, err error) {
	starts := make([]float64, min(3, b.Rounds))
	for n := range starts {
		s, took, err := b.startCopy(ctx, killed)
		if err != nil {
			return 0, err
		}
		starts[n] = millis(took)
		s.Kill()
		err = os.RemoveAll(s.dir)
		if err != nil {
			return 0, err
		}
	}
	return median(starts, itself), nil
}
