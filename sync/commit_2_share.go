package sync

import (
	"context"
	gosync "sync"

	"golang.org/x/sync/semaphore"
)

const (
	// shareRecords is how many records one author may have waiting for the writer, or in a commit: two full batches.
	// The author's other batches wait before they are parsed, so nobody else queues behind them.
	shareRecords = 1000
	// minBatchWeight is what a smaller batch counts as, so that one author's single records cannot fill the queue.
	minBatchWeight = 8
)

// authorShares limits each author's share of the writer. It is safe for concurrent use.
type authorShares struct {
	mu       gosync.Mutex
	byAuthor map[string]*share
}

type share struct {
	records *semaphore.Weighted
	// callers counts the batches that hold or wait for this share. At zero it is dropped.
	callers int
}

// acquire waits until an author may have some more records under way.
func (s *authorShares) acquire(ctx context.Context, author string, records int) (release func(), err error) {
	own := s.addCallers(author, 1)
	weight := int64(min(max(records, minBatchWeight), shareRecords))
	if err := own.records.Acquire(ctx, weight); err != nil {
		s.addCallers(author, -1)
		return nil, err
	}
	return func() {
		own.records.Release(weight)
		s.addCallers(author, -1)
	}, nil
}

func (s *authorShares) addCallers(author string, callers int) *share {
	s.mu.Lock()
	defer s.mu.Unlock()
	own := s.byAuthor[author]
	if own == nil {
		own = &share{records: semaphore.NewWeighted(shareRecords)}
		s.byAuthor[author] = own
	}
	own.callers += callers
	if own.callers == 0 {
		delete(s.byAuthor, author)
	}
	return own
}
