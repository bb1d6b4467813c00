// Package feed keeps the committed state as JSON, and gives each viewer the part that it may see.
package feed

import (
	"bytes"
	"encoding/json"
	"log/slog"
	"slices"
	"sync"
	"time"

	"github.com/surgeline/surgeline/domain"
)

type key struct{ section, id string }

// piece is an item as published. It is never changed, so readers share it without a lock.
type piece struct {
	key
	json     json.RawMessage
	audience domain.Audience
	expires  time.Time
}

// change has no before for a new piece, and no after for one that is gone.
type change struct{ before, after *piece }

// commit is a link in a chain that each subscriber follows at its own pace. The writer never waits for a reader.
type commit struct {
	number  int
	seq     int64
	cursor  string
	changes []change
	// next is set before ready is closed.
	next  *commit
	ready chan struct{}
}

// Feed is safe for concurrent use.
type Feed struct {
	mu     sync.RWMutex
	pieces map[key]*piece
	head   *commit
	swept  time.Time
}

// New makes an empty feed.
func New() *Feed {
	return &Feed{pieces: map[key]*piece{}, head: &commit{ready: make(chan struct{})}}
}

// Cursor is the log's cursor as of the last commit.
func (f *Feed) Cursor() string { return f.latest().cursor }

func (f *Feed) latest() *commit {
	f.mu.RLock()
	defer f.mu.RUnlock()
	return f.head
}

// Publish takes the items of a commit that is on disk.
func (f *Feed) Publish(items []domain.Item, seq int64, cursor string, now time.Time) {
	f.mu.Lock()
	defer f.mu.Unlock()
	c := &commit{number: f.head.number + 1, seq: seq, cursor: cursor, ready: make(chan struct{})}
	for _, item := range items {
		f.replace(c, key{item.Section, item.ID}, render(item, now))
	}
	if now.Sub(f.swept) >= time.Minute {
		f.swept = now
		for k, p := range f.pieces {
			if expired(p.expires, now) {
				f.replace(c, k, nil)
			}
		}
	}
	if len(c.changes) > 0 || seq != f.head.seq {
		f.head.next = c
		close(f.head.ready)
		f.head = c
	}
}

func expired(at, now time.Time) bool { return !at.IsZero() && !at.After(now) }

func render(item domain.Item, now time.Time) *piece {
	if item.Value == nil || expired(item.Expires, now) {
		return nil
	}
	text, err := json.Marshal(item.Value)
	if err != nil {
		slog.Error("an item cannot be shown", "section", item.Section, "id", item.ID, "error", err)
		return nil
	}
	return &piece{key{item.Section, item.ID}, text, item.Audience, item.Expires}
}

func (f *Feed) replace(c *commit, k key, after *piece) {
	before := f.pieces[k]
	if after == nil {
		delete(f.pieces, k)
	} else {
		f.pieces[k] = after
	}
	if !alike(before, after) {
		c.changes = append(c.changes, change{before, after})
	}
}

func alike(a, b *piece) bool {
	if a == nil || b == nil {
		return a == b
	}
	return bytes.Equal(a.json, b.json) && a.audience.Hospital == b.audience.Hospital && slices.Equal(a.audience.Units, b.audience.Units)
}
