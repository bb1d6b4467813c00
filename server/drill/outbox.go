package drill

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

type data = map[string]any

// The simulated people. The history is sent in large batches, so it has one author who may say anything.
var (
	dispatcher    = domain.Author{ID: "simulated-dispatcher", Name: "Simulated dispatcher", Role: domain.Dispatcher}
	officer       = domain.Author{ID: "simulated-officer", Name: "Simulated duty officer", Role: domain.Officer}
	historyAuthor = domain.Author{ID: "simulated-history", Name: "Simulation", Role: domain.System}
)

func crewOf(unit string) domain.Author {
	return domain.Author{ID: "simulated-" + unit, Name: "Simulated crew of " + unit, Role: domain.Crew, Unit: unit}
}

// outbox holds what the simulated people have yet to send.
type outbox struct {
	batches []batch
	// asHistory puts every record in one batch.
	asHistory bool
}

type batch struct {
	author  domain.Author
	records []json.RawMessage
}

func newID() string { return uuid.Must(uuid.NewV7()).String() }

func (o *outbox) queue(by domain.Author, at time.Time, kind string, body any) {
	o.queueAs(by, newID(), at, kind, body)
}

func (o *outbox) queueAs(by domain.Author, id string, at time.Time, kind string, body any) {
	if o.asHistory {
		by = historyAuthor
	}
	if len(o.batches) == 0 || o.batches[len(o.batches)-1].author != by {
		o.batches = append(o.batches, batch{author: by})
	}
	record, _ := json.Marshal(data{"id": id, "kind": kind, "at": at, "data": body}) // It is plain data.
	last := &o.batches[len(o.batches)-1]
	last.records = append(last.records, record)
}

// send submits the batches. A record that goes to review is an error in the simulator. A refusal is not, since a
// visitor may have acted first.
func (o *outbox) send(ctx context.Context, log *sync.Log) error {
	batches := o.batches
	o.batches = nil
	for _, b := range batches {
		reply, err := log.Submit(ctx, b.author, b.records)
		if err != nil {
			return err
		}
		for _, receipt := range reply.Receipts {
			if receipt.Result == domain.Review && b.author != feed {
				return fmt.Errorf("a simulated record went to review: %s", receipt.Message)
			}
		}
	}
	return nil
}

// flush sends what is queued, and refreshes the snapshot.
func (d *Drill) flush(ctx context.Context) error {
	if len(d.batches) == 0 {
		return nil
	}
	if err := d.send(ctx, d.Log); err != nil {
		return err
	}
	return d.refresh()
}
