package notice

import "context"

// Backlog counts the deliveries that are still to be sent, and those that have failed for good.
func (q *Queue) Backlog(ctx context.Context) (waiting, failed int, err error) {
	err = q.folder.Read.QueryRowContext(ctx, `SELECT (SELECT count(*) FROM deliveries WHERE state = 'waiting'),
		(SELECT count(*) FROM deliveries WHERE state = 'failed')`).Scan(&waiting, &failed)
	return waiting, failed, err
}
