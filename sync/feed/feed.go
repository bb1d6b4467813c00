package feed

import (
	"sync"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// change has no before for a new item, and no after for one that is gone. The two may encode to the same JSON.
type change struct{ before, after *item }

// position is a place in the log. A frame holds this, since holding a commit keeps every later one in memory.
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
	mu      sync.Mutex
	catalog catalog
	head    *commit
	level   string
	swept   time.Time
}

// New makes an empty feed.
func New() *Feed {
	return &Feed{catalog: newCatalog(), head: &commit{ready: make(chan struct{})}}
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
	c := &commit{position: position{seq, cursor}, number: f.head.number + 1, ready: make(chan struct{})}
	for _, item := range items {
		f.replace(c, key{item.Section, item.ID}, newItem(item, now))
		if level, ok := item.Value.(domain.LevelView); ok && level.ID != f.level {
			f.level, c.newLevel = level.ID, true
		}
	}
	if now.Sub(f.swept).Abs() >= time.Minute {
		f.swept = now
		for k := range f.catalog.expired(now) {
			f.replace(c, k, nil)
		}
	}
	if len(c.changes) > 0 || seq != f.head.seq {
		f.head.next = c
		close(f.head.ready)
		f.head = c
	}
}

func (f *Feed) replace(c *commit, k key, after *item) {
	if before := f.catalog.swap(k, after); before != nil || after != nil {
		c.changes = append(c.changes, change{before, after})
	}
}
