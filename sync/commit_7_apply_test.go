package sync

import (
	"encoding/json"
	"fmt"
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestARecordThatCannotBeReadGoesToReviewWholeAndStopsNoOther(t *testing.T) {
	l := newTestLog(t)
	broken := json.RawMessage(`{"kind":"unit.status","data":"not an object"}`)
	receipts := l.send(dispatcher, broken, status("A1", "on_scene", 1)).Receipts
	equal(t, "the broken record", receipts[0].Result, domain.Review)
	equal(t, "the one after it", receipts[1].Result, domain.Stored)
	whole, err := l.Whole(t.Context(), receipts[0].Seq)
	must(t, err)
	equal(t, "what was kept", string(whole), string(broken))
}

func TestALongBatchGivesWayOnlyWhereTheFiguresAreAsItFoundThem(t *testing.T) {
	c := newTestLog(t)
	c.maxTurn = 0
	// A2 is committed from the 11th record to the 200th.
	records := slices.Concat(
		confirmations(10), []json.RawMessage{status("A2", "on_scene", 1)},
		confirmations(188), []json.RawMessage{status("A2", "available", 2)},
		confirmations(100))
	long, short := c.parseBatch(dispatcher, records, nil), c.parseBatch(other, confirmations(1), nil)
	c.commits = nil
	unfinished := c.commitAndAnswer([]*job{long, short})
	if err := <-short.done; err != nil || len(unfinished) != 1 || len(long.done) > 0 {
		t.Fatalf("%d batches are unfinished: %v", len(unfinished), err)
	}
	if len(c.commitAndAnswer(unfinished)) > 0 || <-long.done != nil {
		t.Fatal("with nobody waiting, the batch did not finish")
	}
	if got := fmt.Sprint(c.commits); got != "[map[dispatcher:200 other:1] map[dispatcher:100]]" {
		t.Errorf("the commits were %s", got)
	}
}
