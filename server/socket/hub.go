// Package socket is the viewers' live lines: who may open one, for how long, and how frames reach it.
// An idle line costs one goroutine, which reads. Writers come and go with the work.
package socket

import (
	"encoding/json"
	"errors"
	"maps"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync/feed"
)

// Options is what a Hub is made from.
type Options struct {
	Feed     *feed.Feed
	Accounts *account.Store
	Now      func() time.Time
	// Extras is what a snapshot holds beyond the feed.
	Extras func() feed.State
	Limits Limits
}

// Hub is safe for concurrent use.
type Hub struct {
	Options
	broadcast *feed.Broadcast
	writers   writers
	start     sync.Once
	stop      chan struct{}

	mu     sync.Mutex
	lines  map[*line]struct{}
	counts Counts
	closed bool
}

// Counts is the sockets open now, and how many the server has ever dropped for being slow, silent or over a limit.
type Counts struct {
	ByRole    map[domain.Role]int
	Ungreeted int
	Dropped   int64
}

// The ways in which Open turns a request down.
var (
	ErrFull   = errors.New("too many sockets are open")
	ErrClosed = errors.New("the server is shutting down")
)

// New starts nothing until the first socket opens.
func New(o Options) *Hub {
	return &Hub{
		Options: o, broadcast: o.Feed.NewBroadcast(o.Extras), stop: make(chan struct{}),
		lines: map[*line]struct{}{}, counts: Counts{ByRole: map[domain.Role]int{}},
	}
}

// Open takes over a request, whose origin the caller has checked. After an error, nothing has been written.
func (h *Hub) Open(w http.ResponseWriter, r *http.Request) error {
	l := newLine(h)
	if err := h.admit(l); err != nil {
		return err
	}
	h.start.Do(func() {
		go h.broadcast.Run(h.stop)
		go h.keep()
	})
	return l.open(w, r)
}

// admit keeps half of the places from sockets that have not said hello.
func (h *Hub) admit(l *line) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	switch {
	case h.closed:
		return ErrClosed
	case len(h.lines) >= h.Limits.Sockets || 2*h.counts.Ungreeted >= h.Limits.Sockets:
		return ErrFull
	}
	h.lines[l] = struct{}{}
	h.counts.Ungreeted++
	return nil
}

func (h *Hub) seat(l *line, as domain.Author) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if _, open := h.lines[l]; open {
		l.watcher = &feed.Watcher{Account: as, Send: l.send}
		h.counts.Ungreeted--
		h.counts.ByRole[as.Role]++
		h.broadcast.Join(l.watcher)
	}
}

func (h *Hub) forget(l *line, why ending) {
	h.mu.Lock()
	defer h.mu.Unlock()
	delete(h.lines, l)
	if why.dropped {
		h.counts.Dropped++
	}
	if l.watcher == nil {
		h.counts.Ungreeted--
		return
	}
	h.counts.ByRole[l.watcher.Account.Role]--
	h.broadcast.Leave(l.watcher)
}

func (h *Hub) all() []*line {
	h.mu.Lock()
	defer h.mu.Unlock()
	return slices.Collect(maps.Keys(h.lines))
}

// Counts is a copy.
func (h *Hub) Counts() Counts {
	h.mu.Lock()
	defer h.mu.Unlock()
	counts := h.counts
	counts.ByRole = maps.Clone(counts.ByRole)
	return counts
}

// keep sends the heartbeats, and ends the lines of a sign-in as soon as it ends.
func (h *Hub) keep() {
	heartbeat := time.NewTicker(h.Limits.Heartbeat)
	defer heartbeat.Stop()
	for ending := h.Accounts.Ending(); ; {
		select {
		case <-h.stop:
			return
		case <-heartbeat.C:
			h.Beat()
		case <-ending:
			ending = h.Accounts.Ending()
			for _, l := range h.all() {
				l.vouch()
			}
		}
	}
}

// Beat sends every socket a heartbeat now.
func (h *Hub) Beat() {
	h.broadcast.Beat(func(seq int64) feed.Frame {
		text, _ := json.Marshal(map[string]any{"type": "heartbeat", "seq": seq, "server_time": h.Now().Truncate(time.Millisecond)}) // It is plain data.
		return feed.FrameOf(text)
	})
}

// Close tells every socket to reconnect, and returns once each has been told, or after two seconds.
func (h *Hub) Close() {
	h.mu.Lock()
	if !h.closed {
		h.closed = true
		close(h.stop)
	}
	h.mu.Unlock()
	lines, late := h.all(), time.After(2*partingWithin)
	for _, l := range lines {
		l.end(goingAway)
	}
	for _, l := range lines {
		select {
		case <-l.told:
		case <-late:
			return
		}
	}
}
