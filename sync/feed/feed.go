// Package feed keeps the committed state, and gives each viewer the part that it may see, as JSON.
package feed

import (
	"sync"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// change has no before for a new piece, and no after for one that is gone. The two may read the same.
type change struct{ before, after *piece }

// position is a place in the log. A frame keeps this and not its commit, which would keep all the later ones.
type position struct {
	seq    int64
	cursor string
}

// commit is a link in a chain that each reader follows at its own pace. The writer never waits for a reader.
type commit struct {
	position
	number  int
	changes []change
	// newLevel marks a commit that put another level in force.
	newLevel bool
	// next is set before ready is closed.
	next  *commit
	ready chan struct{}
}

// Feed is safe for concurrent use.
type Feed struct {
	mu    sync.Mutex
	shelf shelf
	head  *commit
	level string
	swept time.Time
}

// New makes an empty feed.
func New() *Feed {
	return &Feed{shelf: newShelf(), head: &commit{ready: make(chan struct{})}}
}

// Cursor is the log's cursor as of the last commit.
func (f *Feed) Cursor() string { return f.latest().cursor }

func (f *Feed) latest() *commit {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.head
}

// Publish takes the items of a commit that is on disk. It runs on the log's writer, so it encodes
// nothing: the first reader to need a value does that, and the caller must never change one.
func (f *Feed) Publish(items []domain.Item, seq int64, cursor string, now time.Time) {
	f.mu.Lock()
	defer f.mu.Unlock()
	c := &commit{position: position{seq, cursor}, number: f.head.number + 1, changes: make([]change, 0, len(items)), ready: make(chan struct{})}
	for _, item := range items {
		f.replace(c, key{item.Section, item.ID}, newPiece(item, now))
		if level, ok := item.Value.(domain.LevelView); ok && level.ID != f.level {
			f.level, c.newLevel = level.ID, true
		}
	}
	if now.Sub(f.swept).Abs() >= time.Minute {
		f.swept = now
		for k := range f.shelf.expired(now) {
			f.replace(c, k, nil)
		}
	}
	if len(c.changes) > 0 || seq != f.head.seq {
		f.head.next = c
		close(f.head.ready)
		f.head = c
	}
}

func (f *Feed) replace(c *commit, k key, after *piece) {
	if before := f.shelf.swap(k, after); before != nil || after != nil {
		c.changes = append(c.changes, change{before, after})
	}
}
