package sync

import (
	"context"
	"fmt"
)

// cursor names a position in this log and no other.
type cursor struct{ seq, token int64 }

func (c cursor) String() string { return fmt.Sprintf("%d.%x", c.seq, c.token) }

// Issued reports whether a cursor came from this log. One that did not was issued before a restore.
func (l *Log) Issued(ctx context.Context, text string) (bool, error) {
	var c cursor
	if n, _ := fmt.Sscanf(text, "%d.%x", &c.seq, &c.token); n != 2 || c.String() != text {
		return false, nil
	}
	return l.store.holds(ctx, c)
}
