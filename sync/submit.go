package sync

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Reply is the receipts for a batch, and a cursor that is not before any of them.
type Reply struct {
	Receipts []Receipt `json:"receipts"`
	Cursor   string    `json:"cursor"`
}

// Submit stores a batch, and returns once it is on disk. It takes one commit, unless it is long and others are waiting.
func (l *Log) Submit(ctx context.Context, author domain.Author, records []json.RawMessage) (Reply, error) {
	return l.submit(ctx, author, records, nil)
}

// SubmitForReview is Submit for an author who may no longer record: a repeat gets its first receipt, and
// anything new is kept for an officer's review, with why as its message.
func (l *Log) SubmitForReview(ctx context.Context, author domain.Author, records []json.RawMessage, why string) (Reply, error) {
	return l.submit(ctx, author, records, &domain.Problem{Code: domain.NotPermitted, Message: why})
}

func (l *Log) submit(ctx context.Context, author domain.Author, records []json.RawMessage, doubt *domain.Problem) (Reply, error) {
	if len(records) == 0 {
		return Reply{[]Receipt{}, l.Feed.Cursor()}, nil
	}
	giveBack, err := l.shares.take(ctx, author.ID, len(records))
	if err != nil {
		return Reply{}, err
	}
	defer giveBack()
	select {
	case l.turns <- struct{}{}:
		defer func() { <-l.turns }()
	case <-ctx.Done():
		return Reply{}, ctx.Err()
	}
	if len(records) >= leastBatch {
		l.rush.sitOut()
	}
	j := newJob(author, len(records))
	defer j.release()
	l.withClerk(func(c *clerk) {
		for i, raw := range records {
			o := &j.offers[i]
			if c.prepare(o, raw, author); o.Problem == nil && o.First == nil {
				o.Problem = doubt
			}
		}
	})
	if err := l.await(ctx, j); err != nil {
		return Reply{}, err
	}
	reply := Reply{make([]Receipt, len(records)), j.cursor}
	l.withClerk(func(c *clerk) {
		for i := range j.offers {
			reply.Receipts[i] = c.receipt(&j.offers[i])
		}
	})
	return reply, nil
}

func (l *Log) withClerk(do func(*clerk)) {
	c := l.clerks.Get().(*clerk)
	defer l.clerks.Put(c)
	do(c)
}

// Administer commits a change that the server makes itself, such as to the plan or the roster. A
// change that returns an error must have changed nothing. It may be called more than once.
func (l *Log) Administer(ctx context.Context, change func(s *domain.State, now time.Time) error) error {
	return l.await(ctx, &job{change: change, done: make(chan error, 1)})
}

func (l *Log) await(ctx context.Context, j *job) error {
	select {
	case l.jobs <- j:
		return <-j.done
	case <-l.stop:
		return fmt.Errorf("%w: the server is shutting down", ErrUnavailable)
	case <-ctx.Done():
		return ctx.Err()
	}
}
