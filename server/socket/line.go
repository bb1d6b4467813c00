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

// line is one viewer's socket.
type line struct {
	hub *Hub
	// watcher is guarded by the hub's lock.
	watcher *feed.Watcher
	// caller is nil until the first hello.
	caller atomic.Pointer[account.Caller]
	// opened is closed once conn is set or never will be, told once the close frame is written, and deaf once reading has stopped.
	opened, told, deaf chan struct{}
	conn               *websocket.Conn
	deflates           bool
	heard              *rate.Limiter
	// pinged belongs to whichever writer has the line.
	pinged time.Time

	mu             sync.Mutex
	queue          []feed.Frame
	writing, ended bool
}

func newLine(h *Hub) *line {
	return &line{
		hub: h, opened: make(chan struct{}), told: make(chan struct{}), deaf: make(chan struct{}),
		heard: rate.NewLimiter(framesASecond, frameBurst), pinged: time.Now(),
	}
}

// BadHandshake says what is wrong with a request to open a socket.
type BadHandshake struct{ error }

// The pool is never drawn on. It keeps gorilla from giving each line a write buffer.
var upgrader = websocket.Upgrader{
	HandshakeTimeout: 10 * time.Second, ReadBufferSize: 128, WriteBufferPool: &sync.Pool{}, EnableCompression: true,
	CheckOrigin: func(*http.Request) bool { return true },
}

func (l *line) open(w http.ResponseWriter, r *http.Request) (refused error) {
	defer close(l.opened)
	answering := upgrader
	answering.Error = func(_ http.ResponseWriter, _ *http.Request, _ int, why error) { refused = BadHandshake{why} }
	l.deflates = settleCompression(r.Header)
	l.conn, _ = answering.Upgrade(w, r, nil)
	if l.conn == nil { // Any other error is a peer that has gone.
		l.end(peerLeft)
		return refused
	}
	l.startListening()
	return nil
}

// vouch ends a line whose token has expired or been revoked, and reports whether it stands.
func (l *line) vouch() bool {
	if caller := l.caller.Load(); caller != nil && !l.hub.Accounts.Current(*caller) {
		l.end(badToken)
		return false
	}
	return true
}

// end never waits for the peer. The first reason given stands.
func (l *line) end(why ending) {
	l.mu.Lock()
	first := !l.ended
	l.ended, l.queue = true, nil
	l.mu.Unlock()
	if first {
		l.hub.forget(l, why)
		go l.part(why)
	}
}

// part waits a moment for the peer's answer, since closing with input unread could destroy the close frame on its way.
func (l *line) part(why ending) {
	<-l.opened
	told := l.conn != nil && why.code != 0 &&
		l.conn.WriteControl(websocket.CloseMessage, websocket.FormatCloseMessage(why.code, why.reason), time.Now().Add(partingWithin)) == nil
	close(l.told)
	if told {
		select {
		case <-l.deaf:
		case <-time.After(partingWithin):
		}
	}
	if l.conn != nil {
		l.conn.Close()
	}
}
