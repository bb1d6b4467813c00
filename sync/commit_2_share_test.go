package sync

import (
	gosync "sync"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func waitUntil(done func() bool) {
	for !done() {
		time.Sleep(time.Millisecond)
	}
}

func TestOneAuthorsManyBatchesDoNotQueueAheadOfAnother(t *testing.T) {
	c := newTestLog(t)
	var senders gosync.WaitGroup
	send := func(by domain.Author, n int) {
		senders.Go(func() {
			reply, err := c.Submit(t.Context(), by, confirmations(n))
			if err != nil || len(reply.Receipts) != n || reply.Receipts[n-1].Result != domain.Stored {
				t.Errorf("%d receipts for %d records: %v", len(reply.Receipts), n, err)
			}
		})
	}
	// Holding the state keeps the writer from committing until everyone has arrived.
	_ = c.View(func(*domain.State) error {
		for range 10 {
			send(dispatcher, 500)
		}
		waitUntil(func() bool {
			c.shares.mu.Lock()
			defer c.shares.mu.Unlock()
			own := c.shares.byAuthor[dispatcher.ID]
			return own != nil && own.callers == 10 && len(c.parsedBatches) >= 2
		})
		send(other, 1)
		waitUntil(func() bool { return len(c.parsedBatches) >= 3 })
		if waiting := len(c.parsedBatches); waiting != 3 {
			t.Errorf("%d batches wait for the writer, want two of the ten and the other author's", waiting)
		}
		return nil
	})
	senders.Wait()
	total := 0
	for _, commit := range c.commits {
		total += commit[dispatcher.ID]
		if commit[dispatcher.ID] > shareRecords {
			t.Errorf("one commit took %d of one author's records", commit[dispatcher.ID])
		}
	}
	if total != 5000 || len(c.shares.byAuthor) > 0 {
		t.Errorf("%d records were stored, and %d shares are still held", total, len(c.shares.byAuthor))
	}
}
