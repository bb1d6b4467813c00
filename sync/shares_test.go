package sync

import (
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	gosync "sync"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

var (
	flooder   = domain.Author{ID: "flooder", Name: "Flooder", Role: domain.Dispatcher}
	bystander = domain.Author{ID: "bystander", Name: "Bystander", Role: domain.Dispatcher}
)

// commitLog is a real log that notes each commit's records by author.
type commitLog struct {
	*Log
	mu      gosync.Mutex
	commits []map[string]int
}

func openCommitLog(t *testing.T) *commitLog {
	c := &commitLog{}
	f, err := CreateFolder(t.Context(), t.TempDir())
	if err == nil {
		c.Log, err = Open(t.Context(), f, NewManualClock(time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC)), c.note)
	}
	p, unread := plan.Builtin("prince-georges")
	if err = errors.Join(err, unread); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { c.Close(); f.Close() })
	if err := c.Administer(t.Context(), func(s *domain.State, now time.Time) error {
		s.Activate(p, domain.Server, now)
		return s.ChangeRoster(domain.Roster{Units: []domain.RosterUnit{{ID: "A1", Type: domain.BLS}, {ID: "A2", Type: domain.BLS}}}, domain.Server, now)
	}); err != nil {
		t.Fatal(err)
	}
	return c
}

func (c *commitLog) note(_ *sql.Tx, _ *domain.State, entries []domain.Entry) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	byAuthor := map[string]int{}
	for _, e := range entries {
		byAuthor[e.Author.ID]++
	}
	c.commits = append(c.commits, byAuthor)
	return nil
}

func confirmations(n int) (records []json.RawMessage) {
	for range n {
		records = append(records, fmt.Appendf(nil, `{"id":%q,"kind":"unit.confirmed","at":"2026-01-05T13:00:00Z","data":{"unit":"A1"}}`, uuid.NewString()))
	}
	return records
}

func waitUntil(done func() bool) {
	for !done() {
		time.Sleep(time.Millisecond)
	}
}

func TestOneAuthorsManyBatchesDoNotQueueAheadOfAnother(t *testing.T) {
	c := openCommitLog(t)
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
			send(flooder, 500)
		}
		waitUntil(func() bool {
			c.shares.mu.Lock()
			defer c.shares.mu.Unlock()
			return c.shares.byAuthor[flooder.ID] != nil && c.shares.byAuthor[flooder.ID].callers == 10 && len(c.turns) >= 2
		})
		send(bystander, 1)
		waitUntil(func() bool { return len(c.turns) >= 3 })
		if waiting := len(c.turns); waiting != 3 {
			t.Errorf("%d batches wait for the writer, want two of the ten and the other author's", waiting)
		}
		return nil
	})
	senders.Wait()
	total := 0
	for _, commit := range c.commits {
		total += commit[flooder.ID]
		if commit[flooder.ID] > shareRecords {
			t.Errorf("one commit took %d of one author's records", commit[flooder.ID])
		}
	}
	if total != 5000 || len(c.shares.byAuthor) > 0 {
		t.Errorf("%d records were stored, and %d shares are still held", total, len(c.shares.byAuthor))
	}
}

func TestALongBatchGivesWayOnlyWhereTheFiguresAreAsItFoundThem(t *testing.T) {
	c := openCommitLog(t)
	c.longestTurn = 0
	status := func(status string, second int) json.RawMessage {
		return fmt.Appendf(nil, `{"id":%q,"kind":"unit.status","at":"2026-01-05T13:00:0%dZ","data":{"unit":"A2","status":%q}}`, uuid.NewString(), second, status)
	}
	// A2 is committed from the 11th record to the 200th.
	records := slices.Concat(confirmations(10), []json.RawMessage{status("on_scene", 1)}, confirmations(188), []json.RawMessage{status("available", 2)}, confirmations(100))
	long, short := newJob(flooder, len(records)), newJob(bystander, 1)
	c.withClerk(func(clerk *clerk) {
		for i, raw := range records {
			clerk.prepare(&long.offers[i], raw, flooder)
		}
		clerk.prepare(&short.offers[0], confirmations(1)[0], bystander)
	})
	c.commits = nil
	unfinished := c.commitAndAnswer([]*job{long, short})
	if err := <-short.done; err != nil || len(unfinished) != 1 || len(long.done) > 0 {
		t.Fatalf("%d batches are unfinished: %v", len(unfinished), err)
	}
	if len(c.commitAndAnswer(unfinished)) > 0 || <-long.done != nil {
		t.Fatal("with nobody waiting, the batch did not finish")
	}
	if got := fmt.Sprint(c.commits); got != "[map[bystander:1 flooder:200] map[flooder:100]]" {
		t.Errorf("the commits were %s", got)
	}
}
