package sync

import (
	"encoding/json"
	"errors"
	gosync "sync"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestARecordWithAReceiptIsOnDiskAndInTheFeed(t *testing.T) {
	l := newTestLog(t)
	receipt := l.sendOne(status("A1", "on_scene", 1))
	equal(t, "result", receipt.Result, domain.Stored)
	equal(t, "the feed", l.statusOf("A1"), "on_scene")

	// A second opening of the folder shares no memory with the log, as after a kill.
	second, err := OpenFolder(t.Context(), l.folder.Dir)
	must(t, err)
	defer second.Close()
	var found string
	must(t, second.Rows(t.Context(), receipt.Seq-1, 1, func(r Row) error {
		found = r.ID
		return nil
	}))
	equal(t, "the stored id", found, receipt.ID)
}

func TestRecordsSentTwiceAtOnceAreEachStoredOnce(t *testing.T) {
	l := newTestLog(t)
	const batches, size = 8, 25
	replies := make([][2]Reply, batches)
	var senders gosync.WaitGroup
	for i := range batches {
		records := confirmations(size)
		for n := range 2 {
			senders.Go(func() {
				reply, err := l.Submit(t.Context(), dispatcher, records)
				if err != nil {
					t.Error(err)
				}
				replies[i][n] = reply
			})
		}
	}
	senders.Wait()
	equal(t, "rows", len(l.stored()), batches*size)
	for _, pair := range replies {
		for i, first := range pair[0].Receipts {
			second := pair[1].Receipts[i]
			equal(t, "position", second.Seq, first.Seq)
			equal(t, "exactly one is a repeat", first.Repeat != second.Repeat, true)
		}
	}
}

func TestSubmittingForReviewAppliesNothingNewAndKeepsEarlierReceipts(t *testing.T) {
	l := newTestLog(t)
	earlier := status("A1", "en_route", 1)
	l.sendOne(earlier)
	records := []json.RawMessage{earlier, status("A1", "on_scene", 2)}
	reply, err := l.SubmitForReview(t.Context(), dispatcher, records, "Signed out.")
	must(t, err)
	equal(t, "the repeat", reply.Receipts[0].Result, domain.Stored)
	equal(t, "the new record", reply.Receipts[1].Result, domain.Review)
	equal(t, "its message", reply.Receipts[1].Message, "Signed out.")
	equal(t, "the unit", l.statusOf("A1"), "en_route")
}

func TestAClosedLogAsksCallersToTryAgain(t *testing.T) {
	l := newTestLog(t)
	closed := l.Log
	l.close()
	_, err := closed.Submit(t.Context(), dispatcher, confirmations(1))
	equal(t, "unavailable", errors.Is(err, ErrUnavailable), true)
}
