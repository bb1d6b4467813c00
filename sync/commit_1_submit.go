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

// SubmitForReview is Submit for an author who may no longer record. A repeat gets its first receipt. Anything new is
// kept for an officer's review, with why as its message.
func (l *Log) SubmitForReview(
	ctx context.Context, author domain.Author, records []json.RawMessage, why string,
) (Reply, error) {
	return l.submit(ctx, author, records, &domain.Problem{Code: domain.NotPermitted, Message: why})
}

func (l *Log) submit(
	ctx context.Context, author domain.Author, records []json.RawMessage, reviewReason *domain.Problem,
) (Reply, error) {
	if len(records) == 0 {
		return Reply{[]Receipt{}, l.Feed.Cursor()}, nil
	}
	release, err := l.shares.acquire(ctx, author.ID, len(records))
	if err != nil {
		return Reply{}, err
	}
	defer release()
	select {
	case l.parsedBatches <- struct{}{}:
		defer func() { <-l.parsedBatches }()
	case <-ctx.Done():
		return Reply{}, ctx.Err()
	}
	j := l.parseBatch(author, records, reviewReason)
	if err := l.enqueue(ctx, j); err != nil {
		return Reply{}, err
	}
	return Reply{l.signReceipts(j.records), j.cursor}, nil
}

// Administer commits a change that the server makes itself, such as to the plan or the roster. A change that returns an
// error must have changed nothing. It may be called more than once.
func (l *Log) Administer(ctx context.Context, change func(s *domain.State, now time.Time) error) error {
	return l.enqueue(ctx, &job{change: change, done: make(chan error, 1)})
}

// enqueue hands a job to the writer, and waits for its outcome. Once the writer has it, ctx no longer ends the wait.
func (l *Log) enqueue(ctx context.Context, j *job) error {
	select {
	case l.jobs <- j:
		return <-j.done
	case <-l.stop:
		return fmt.Errorf("%w: the server is shutting down", ErrUnavailable)
	case <-ctx.Done():
		return ctx.Err()
	}
}
