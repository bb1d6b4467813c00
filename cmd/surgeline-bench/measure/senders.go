package measure

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
)

// The sender is on one unit, and the well-behaved crew on another.
const senderUnit, otherUnit = 0, 1

// Senders is each bad sender that was measured.
type Senders struct {
	// The ratios are the worst sender's.
	WaitRatio  float64     `json:"wait_ratio"`
	StartRatio float64     `json:"start_ratio"`
	Each       []BadSender `json:"each"`
}

// BadSender compares what others pay for one bad sender with what they pay for a tidy sender of as many records.
type BadSender struct {
	Name    string `json:"name"`
	Records int    `json:"records"`
	// The ratios are the bad one's over the tidy one's.
	WaitRatio  float64 `json:"wait_ratio"`
	StartRatio float64 `json:"start_ratio"`
	Bad        Beside  `json:"bad"`
	Tidy       Beside  `json:"tidy"`
}

// fault is one kind of bad sender.
type fault struct {
	name string
	// count is of records, at full size.
	count   int
	records func(*county.Faulty, int) []county.Record
	// byDesk is for records that only a dispatcher may make.
	byDesk bool
}

// comeback is the crew that sends weeks of records at once. It needs a log of those weeks, where the rest need an empty
// one.
const comeback, absence = "comeback", 21 * 24 * time.Hour

var faults = []fault{
	{name: "amendments", count: 2000, records: (*county.Faulty).Amendments},
	{name: "reused-id", count: 7000, records: (*county.Faulty).ReusedID},
	{name: "stuck-clock", count: 3000, records: (*county.Faulty).StuckClock},
	{name: "updates", count: 4000, records: (*county.Faulty).Updates, byDesk: true},
	{name: "open-patients", count: 1000, records: (*county.Faulty).OpenPatients},
	{name: comeback},
	{name: "newest-first", count: 3000, records: (*county.Faulty).NewestFirst},
	{name: "forms", count: 2000, records: (*county.Faulty).Forms},
	{name: "malformed", count: 20_000, records: (*county.Faulty).Malformed},
	{name: "new-hospitals", count: 2000, records: (*county.Faulty).NewHospitals},
}

func (b *Bench) badSenders(ctx context.Context, r *Result) error {
	r.Senders = &Senders{}
	for _, kind := range faults {
		if b.Senders != "" && !slices.Contains(strings.Split(b.Senders, ","), kind.name) {
			continue
		}
		fmt.Fprintf(b.Progress, "  %s\n", kind.name)
		one, err := b.againstTidy(ctx, kind)
		if err != nil {
			return fmt.Errorf("%s: %w", kind.name, err)
		}
		r.Senders.Each = append(r.Senders.Each, one)
		r.Senders.WaitRatio = max(r.Senders.WaitRatio, one.WaitRatio)
		r.Senders.StartRatio = max(r.Senders.StartRatio, one.StartRatio)
	}
	return nil
}

// againstTidy alternates rounds of the two senders, each on a new copy of one folder.
func (b *Bench) againstTidy(ctx context.Context, kind fault) (BadSender, error) {
	f, records, err := b.invent(ctx, kind)
	if err != nil {
		return BadSender{}, err
	}
	tidy := &sender{token: f.Crews[senderUnit], script: f.County.CrewScript(senderUnit)}
	if kind.byDesk {
		tidy = &sender{token: f.Dispatcher(), script: f.County.DeskScript(senderUnit)}
	}
	tidy.batches = fullBatches(tidyRecords(tidy.script, len(records)))
	bad := &sender{token: tidy.token, batches: fullBatches(records)}
	one := BadSender{Name: kind.name, Records: len(records)}
	for range min(3, b.Rounds) {
		err = b.addBeside(ctx, &one.Tidy, f, tidy, stored)
		if err != nil {
			return one, fmt.Errorf("the tidy sender: %w", err)
		}
		err = b.addBeside(ctx, &one.Bad, f, bad, stored, review)
		if err != nil {
			return one, err
		}
	}
	one.WaitRatio = ratio(one.Bad.WaitMillis, one.Tidy.WaitMillis)
	one.StartRatio = ratio(one.Bad.StartMillis, one.Tidy.StartMillis)
	return one, nil
}

// invent makes a folder, and the records that a bad sender will post to it.
func (b *Bench) invent(ctx context.Context, kind fault) (rig.Folder, []county.Record, error) {
	if kind.name == comeback {
		// In less than a shift, the crew might have nothing to send.
		return rig.Absent(ctx, b.newDir(), senderUnit, max(12*time.Hour, time.Duration(b.SenderScale*float64(absence))))
	}
	f, err := rig.Make(ctx, b.newDir(), county.Busy, rig.Staff{Crews: 2, Boards: 2})
	count := int(math.Ceil(b.SenderScale * float64(kind.count)))
	// The records are a millisecond apart, and no fault has over three times its count, so none is in the future.
	faulty := &county.Faulty{
		County: f.County, Unit: senderUnit, At: time.Now().Add(-3 * time.Duration(count) * time.Millisecond),
	}
	return f, kind.records(faulty, count), err
}

// tidyRecords are a millisecond apart, and end now.
func tidyRecords(script *county.Script, count int) []county.Record {
	records, now := make([]county.Record, count), time.Now()
	for n := range records {
		records[n] = script.Next(now.Add(time.Duration(n-count) * time.Millisecond))
	}
	return records
}
