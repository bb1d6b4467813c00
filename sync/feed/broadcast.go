package feed

import (
	"slices"
	"sync"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// joinAtOnce bounds how long taking snapshots holds the feed's lock.
const joinAtOnce = 128

// Watcher is one viewer of a Broadcast.
type Watcher struct {
	// Account is the viewer as signed in.
	Account domain.Author
	// Send is given a snapshot, and then the changes, in order. It must not wait.
	Send func(Frame)

	viewer domain.Author
	group  *roleGroup
	// sentVersion is the version of its group's news that it has been sent.
	sentVersion int
	gone        bool
}

// Broadcast follows a feed on one goroutine for any number of watchers. It tells each only of
// what it may see, and makes one frame for all those that are to be told the same.
type Broadcast struct {
	feed   *Feed
	extras func() State
	wake   chan struct{}

	mu               sync.Mutex
	joining, leaving []*Watcher
	beat             func(seq int64) Frame

	// The rest, and the watchers' own fields, belong to Run.
	at      *commit
	groups  map[domain.Role]*roleGroup
	byTopic index[*Watcher]
}

// NewBroadcast adds extras to each snapshot.
func (f *Feed) NewBroadcast(extras func() State) *Broadcast {
	return &Broadcast{
		feed: f, extras: extras, wake: make(chan struct{}, 1),
		groups: map[domain.Role]*roleGroup{}, byTopic: index[*Watcher]{},
	}
}

// Join has a watcher sent a snapshot, with every commit published before the call.
func (b *Broadcast) Join(w *Watcher) { b.ask(func() { b.joining = append(b.joining, w) }) }

// Leave is final, even if it comes before Join.
func (b *Broadcast) Leave(w *Watcher) { b.ask(func() { b.leaving = append(b.leaving, w) }) }

// Beat brings every watcher up to date, and then sends all of them one frame, made from the log position reached.
func (b *Broadcast) Beat(frame func(seq int64) Frame) { b.ask(func() { b.beat = frame }) }

func (b *Broadcast) ask(note func()) {
	b.mu.Lock()
	defer b.mu.Unlock()
	note()
	b.wakeUp()
}

func (b *Broadcast) wakeUp() {
	select {
	case b.wake <- struct{}{}:
	default:
	}
}

// Run serves the watchers until stop is closed. While there are none, commits do not wake it.
func (b *Broadcast) Run(stop <-chan struct{}) {
	for {
		b.step(time.Now())
		var published <-chan struct{}
		if len(b.groups) > 0 {
			published = b.at.ready
		} else {
			b.at = nil // Holding it would keep every later commit in memory.
		}
		select {
		case <-stop:
			return
		case <-b.wake:
		case <-published:
		case <-b.nextRelease():
		}
	}
}

// step adds new watchers only once it has reached the commit of their snapshots.
func (b *Broadcast) step(now time.Time) {
	joining, beat := b.takeRequests()
	accounts := make([]domain.Author, len(joining))
	for i, w := range joining {
		accounts[i] = w.Account
	}
	head, snapshots := b.feed.snapshots(accounts...)
	for len(b.groups) > 0 && b.at != head {
		b.deliver(b.advance(head), now)
	}
	b.at = head
	for i, w := range joining {
		b.addWatcher(w, snapshots[i].viewer)
		w.Send(snapshots[i].frame(b.extras()))
	}
	for _, r := range b.groups {
		r.release(b.at.position, now, beat != nil)
	}
	if beat != nil {
		b.tellAll(beat(b.at.seq))
	}
}

func (b *Broadcast) takeRequests() (joining []*Watcher, beat func(int64) Frame) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, w := range b.leaving {
		w.gone = true
		b.removeWatcher(w)
	}
	n := min(len(b.joining), joinAtOnce)
	joining, beat = slices.Clone(b.joining[:n]), b.beat
	b.joining = slices.Delete(b.joining, 0, n)
	b.leaving, b.beat = nil, nil
	if len(b.joining) > 0 {
		b.wakeUp()
	}
	return slices.DeleteFunc(joining, func(w *Watcher) bool { return w.gone }), beat
}

func (b *Broadcast) addWatcher(w *Watcher, viewer domain.Author) {
	if b.groups[viewer.Role] == nil {
		b.groups[viewer.Role] = newRoleGroup()
	}
	w.viewer, w.group = viewer, b.groups[viewer.Role]
	w.group.watchers[w], w.sentVersion = struct{}{}, w.group.version
	for _, t := range topicsOf(viewer) {
		b.byTopic.add(t, w)
	}
}

func (b *Broadcast) removeWatcher(w *Watcher) {
	if w.group == nil {
		return
	}
	for _, t := range topicsOf(w.viewer) {
		b.byTopic.remove(t, w)
	}
	delete(w.group.watchers, w)
	if len(w.group.watchers) == 0 {
		delete(b.groups, w.viewer.Role)
	}
	w.group = nil
}
