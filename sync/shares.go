package sync

import (
	"context"
	gosync "sync"

	"golang.org/x/sync/semaphore"
)

// shareRecords is how many records one author may have waiting for the writer, or in a commit: two full batches. The
// author's other batches wait their turn outside, so however many come at once, nobody else queues behind them.
const shareRecords = 1000

// leastShare is what a smaller batch counts as, so that one author cannot take all of the turns with single records.
const leastShare = 8

// shares is safe for concurrent use.
type shares struct {
	mu       gosync.Mutex
	byAuthor map[string]*share
}

type share struct {
	room    *semaphore.Weighted
	callers int
}

// take waits for room for some of an author's records. The caller gives it back.
func (s *shares) take(ctx context.Context, author string, records int) (giveBack func(), err error) {
	own, n := s.join(author, 1), int64(min(max(records, leastShare), shareRecords))
	if err := own.room.Acquire(ctx, n); err != nil {
		s.join(author, -1)
		return nil, err
	}
	return func() { own.room.Release(n); s.join(author, -1) }, nil
}

func (s *shares) join(author string, callers int) *share {
	s.mu.Lock()
	defer s.mu.Unlock()
	own := s.byAuthor[author]
	if own == nil {
		own = &share{room: semaphore.NewWeighted(shareRecords)}
		s.byAuthor[author] = own
	}
	own.callers += callers
	if own.callers == 0 {
		delete(s.byAuthor, author)
	}
	return own
}
