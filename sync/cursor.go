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
	c.seq, _ = strconv.ParseInt(seq, 10, 64) // What cannot be read does not print the same.
	c.token, _ = strconv.ParseInt(token, 16, 64)
	return c, c.seq > 0 && c.String() == text
}

// issued is some cursors known to be this log's, which spares nearly every sync a read of the disk.
type issued struct {
	mu    gosync.Mutex
	slots [1 << 13]cursor
}

func (i *issued) add(c cursor) {
	i.mu.Lock()
	defer i.mu.Unlock()
	i.slots[c.seq%int64(len(i.slots))] = c
}

func (i *issued) has(c cursor) bool {
	i.mu.Lock()
	defer i.mu.Unlock()
	return i.slots[c.seq%int64(len(i.slots))] == c
}

// Issued reports whether a cursor came from this log. One that did not was issued before a restore.
func (l *Log) Issued(ctx context.Context, text string) (bool, error) {
	c, ok := parseCursor(text)
	if !ok || l.issued.has(c) {
		return ok, nil
	}
	return l.store.holds(ctx, c)
}
