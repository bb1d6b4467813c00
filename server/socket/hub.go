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

// Hub holds every open socket. It is safe for concurrent use.
type Hub struct {
	Options
	broadcast *feed.Broadcast
	writers   writers
	start     sync.Once
	stop      chan struct{}

	mu      sync.Mutex
	clients map[*client]struct{}
	counts  Counts
	closed  bool
}

// Counts is the sockets open now, and how many the server has ever dropped for being slow, silent or over a limit.
type Counts struct {
	ByRole map[domain.Role]int
	// Ungreeted counts the sockets that have not sent their hello.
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
		clients: map[*client]struct{}{}, counts: Counts{ByRole: map[domain.Role]int{}},
	}
}

// Open takes over a request, whose origin the caller has checked. After an error, nothing has been written.
func (h *Hub) Open(w http.ResponseWriter, r *http.Request) error {
	c := newClient(h)
	if err := h.admit(c); err != nil {
		return err
	}
	h.start.Do(func() {
		go h.broadcast.Run(h.stop)
		go h.maintain()
	})
	return c.open(w, r)
}

// admit registers a new socket. At most half of the limit may be sockets that have not said hello.
func (h *Hub) admit(c *client) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	switch {
	case h.closed:
		return ErrClosed
	case len(h.clients) >= h.Limits.Sockets || 2*h.counts.Ungreeted >= h.Limits.Sockets:
		return ErrFull
	}
	h.clients[c] = struct{}{}
	h.counts.Ungreeted++
	return nil
}

// subscribe joins a client to the feed, after its first hello.
func (h *Hub) subscribe(c *client, as domain.Author) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if _, open := h.clients[c]; open {
		c.watcher = &feed.Watcher{Account: as, Send: c.send}
		h.counts.Ungreeted--
		h.counts.ByRole[as.Role]++
		h.broadcast.Join(c.watcher)
	}
}

func (h *Hub) remove(c *client, why closeReason) {
	h.mu.Lock()
	defer h.mu.Unlock()
	delete(h.clients, c)
	if why.dropped {
		h.counts.Dropped++
	}
	if c.watcher == nil {
		h.counts.Ungreeted--
		return
	}
	h.counts.ByRole[c.watcher.Account.Role]--
	h.broadcast.Leave(c.watcher)
}

func (h *Hub) all() []*client {
	h.mu.Lock()
	defer h.mu.Unlock()
	return slices.Collect(maps.Keys(h.clients))
}

// Counts is a copy.
func (h *Hub) Counts() Counts {
	h.mu.Lock()
	defer h.mu.Unlock()
	counts := h.counts
	counts.ByRole = maps.Clone(counts.ByRole)
	return counts
}

// maintain sends the heartbeats, and closes a sign-in's sockets as soon as it ends.
func (h *Hub) maintain() {
	heartbeat := time.NewTicker(h.Limits.Heartbeat)
	defer heartbeat.Stop()
	for signInEnded := h.Accounts.Ending(); ; {
		select {
		case <-h.stop:
			return
		case <-heartbeat.C:
			h.Beat()
		case <-signInEnded:
			signInEnded = h.Accounts.Ending()
			for _, c := range h.all() {
				c.checkToken()
			}
		}
	}
}

// Beat sends every socket a heartbeat now.
func (h *Hub) Beat() {
	h.broadcast.Beat(func(seq int64) feed.Frame {
		// It is plain data.
		text, _ := json.Marshal(map[string]any{
			"type": "heartbeat", "seq": seq, "server_time": h.Now().Truncate(time.Millisecond),
		})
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
	clients, late := h.all(), time.After(2*closeTimeout)
	for _, c := range clients {
		c.end(goingAway)
	}
	for _, c := range clients {
		select {
		case <-c.closeSent:
		case <-late:
			return
		}
	}
}
