package notice

import (
	"context"
	"database/sql"
	"encoding/json"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

const testSubject, testBody = "Surgeline test", "This is a test of Surgeline's notices. Nothing is asked of you."

// SendTest queues a test, to be tried once: mail or a text to an address, a call to every webhook, or a push to the
// caller's device.
func (q *Queue) SendTest(ctx context.Context, by account.Caller, channel Channel, address string) error {
	if q.silenced.Load() {
		return errDrill
	}
	ds, err := q.testDeliveries(ctx, by, channel, address)
	if err != nil {
		return err
	}
	if len(ds) == 0 || !q.activeSettings().has(ds[0].channel) {
		return invalid("The channel for this test is not set up yet.")
	}
	for i := range ds {
		ds[i].Test = true
		ds[i].created = q.now()
	}
	defer q.wake()
	return sync.Transact(ctx, q.folder.Write, func(tx *sql.Tx) error { return enqueue(ctx, tx, ds) })
}

func (q *Queue) testDeliveries(
	ctx context.Context, by account.Caller, channel Channel, address string,
) (ds []delivery, err error) {
	id := uuid.NewString()
	switch channel {
	case ByMail, ByText:
		r := Recipient{List: "test", Address: address, By: channel}
		err = r.Check()
		return []delivery{r.delivery(testSubject, testBody)}, err
	case ByWebhook:
		// It is plain data.
		body, _ := json.Marshal(map[string]any{"id": id, "kind": "test", "at": q.now().Add(q.clockOffset())})
		for _, hook := range q.activeSettings().Webhooks {
			ds = append(ds, hook.delivery(message{ID: id, Subject: testSubject, Body: string(body)}))
		}
		return ds, nil
	case ByPush:
		phones, err := q.subscribers(ctx, by.Device)
		if err == nil && len(phones) == 0 {
			err = invalid("Turn alerts on for this device first, under Alerts in the menu.")
		}
		n := &notice{ID: id, Banner: &banner{testSubject, testBody, "test", everyone}}
		return n.pushes(q.activeSettings().Push, phones), err
	}
	return nil, invalid("A test goes by mail, text, webhook or push.")
}
