package sync

import (
	"context"
	"strconv"
	"strings"
	gosync "sync"
)

// cursor names a position in this log and no other.
type cursor struct{ seq, token int64 }

func (c cursor) String() string {
	return strconv.FormatInt(c.seq, 10) + "." + strconv.FormatInt(c.token, 16)
}

func parseCursor(text string) (c cursor, ok bool) {
	seq, token, _ := strings.Cut(text, ".")
	// A failure to parse is caught below, since the cursor then prints differently.
	c.seq, _ = strconv.ParseInt(seq, 10, 64)
	c.token, _ = strconv.ParseInt(token, 16, 64)
	return c, c.seq > 0 && c.String() == text
}

// recentCursors caches cursors that this log issued, so that nearly every sync needs no read of the disk.
type recentCursors struct {
	mu    gosync.Mutex
	slots [1 << 13]cursor
}

func (r *recentCursors) add(c cursor) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.slots[c.seq%int64(len(r.slots))] = c
}

func (r *recentCursors) has(c cursor) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.slots[c.seq%int64(len(r.slots))] == c
}

// Issued reports whether a cursor came from this log. One that did not was issued before a restore.
func (l *Log) Issued(ctx context.Context, text string) (bool, error) {
	c, ok := parseCursor(text)
	if !ok || l.recentCursors.has(c) {
		return ok, nil
	}
	rows, err := l.store.RowsAt(ctx, c.seq)
	return len(rows) == 1 && rows[0].Token == c.token, err
}
