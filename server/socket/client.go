package socket

import (
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gorilla/websocket"
	"golang.org/x/time/rate"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync/feed"
)

// client is one viewer's socket.
type client struct {
	hub *Hub
	// watcher is guarded by the hub's lock.
	watcher *feed.Watcher
	// caller is nil until the first hello.
	caller atomic.Pointer[account.Caller]
	// opened is closed once conn is set or never will be, closeSent once the close frame is written, and readDone once
	// reading has stopped.
	opened, closeSent, readDone chan struct{}
	conn                        *websocket.Conn
	deflates                    bool
	frameLimiter                *rate.Limiter
	// pinged is used only by the goroutine that is flushing this client.
	pinged time.Time

	mu             sync.Mutex
	queue          []feed.Frame
	writing, ended bool
}

func newClient(h *Hub) *client {
	return &client{
		hub: h, opened: make(chan struct{}), closeSent: make(chan struct{}), readDone: make(chan struct{}),
		frameLimiter: rate.NewLimiter(framesASecond, frameBurst), pinged: time.Now(),
	}
}

// BadHandshake says what is wrong with a request to open a socket.
type BadHandshake struct{ error }

// upgrader's pool is never used. It is set only to stop gorilla from giving each socket a write buffer.
var upgrader = websocket.Upgrader{
	HandshakeTimeout: 10 * time.Second, ReadBufferSize: 128, WriteBufferPool: &sync.Pool{}, EnableCompression: true,
	CheckOrigin: func(*http.Request) bool { return true },
}

func (c *client) open(w http.ResponseWriter, r *http.Request) (refused error) {
	defer close(c.opened)
	thisUpgrader := upgrader
	thisUpgrader.Error = func(_ http.ResponseWriter, _ *http.Request, _ int, why error) { refused = BadHandshake{why} }
	c.deflates = negotiateCompression(r.Header)
	c.conn, _ = thisUpgrader.Upgrade(w, r, nil)
	if c.conn == nil { // Any other error is a peer that has gone.
		c.end(peerLeft)
		return refused
	}
	c.startReading()
	return nil
}

// checkToken reports whether the client's token is still good, and closes the socket if it is not.
func (c *client) checkToken() bool {
	if caller := c.caller.Load(); caller != nil && !c.hub.Accounts.Current(*caller) {
		c.end(badToken)
		return false
	}
	return true
}

// end closes the socket without waiting for the peer. Only the first call has any effect.
func (c *client) end(why closeReason) {
	c.mu.Lock()
	first := !c.ended
	c.ended = true
	c.queue = nil
	c.mu.Unlock()
	if first {
		c.hub.remove(c, why)
		go c.closeGracefully(why)
	}
}

// closeGracefully sends the close frame and waits a moment for the answer, since closing with input unread could lose
// the frame.
func (c *client) closeGracefully(why closeReason) {
	<-c.opened
	frame := websocket.FormatCloseMessage(why.code, why.reason)
	sent := c.conn != nil && why.code != 0 &&
		c.conn.WriteControl(websocket.CloseMessage, frame, time.Now().Add(closeTimeout)) == nil
	close(c.closeSent)
	if sent {
		select {
		case <-c.readDone:
		case <-time.After(closeTimeout):
		}
	}
	if c.conn != nil {
		c.conn.Close()
	}
}
