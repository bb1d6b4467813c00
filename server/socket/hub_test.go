package socket_test

import (
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/socket"
	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/feed"
)

var start = time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC)

// exchange is a hub on real accounts and real connections, whose buffers are small enough to fill.
type exchange struct {
	*socket.Hub
	t     *testing.T
	clock *sync.ManualClock
	crew  account.Account
	url   string
	seq   int64
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// newExchange has no limit of time that a test could meet, but those that it sets.
func newExchange(t *testing.T, adjust func(*socket.Limits)) *exchange {
	t.Parallel()
	x := &exchange{t: t, clock: sync.NewManualClock(start)}
	folder, err := sync.CreateFolder(t.Context(), t.TempDir())
	must(t, err)
	t.Cleanup(func() { folder.Close() })
	accounts, err := account.Open(t.Context(), folder, x.clock.Now)
	must(t, err)
	x.crew, err = accounts.Create(t.Context(), account.Account{User: "Crew 1", Role: domain.Crew}, account.Password{})
	must(t, err)
	limits := socket.LimitsFor(100)
	limits.Hello, limits.Silence, limits.Write, limits.Heartbeat = time.Hour, time.Hour, time.Hour, time.Hour
	adjust(&limits)
	x.Hub = socket.New(socket.Options{Feed: feed.New(), Accounts: accounts, Now: x.clock.Now, Limits: limits, Extras: func() feed.State { return nil }})
	x.listen()
	return x
}

func usual(*socket.Limits) {}

func (x *exchange) listen() {
	web := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if err := x.Open(w, r); err != nil {
			http.Error(w, err.Error(), http.StatusServiceUnavailable)
		}
	}))
	web.Config.ConnState = func(c net.Conn, _ http.ConnState) { _ = c.(*net.TCPConn).SetWriteBuffer(64 << 10) }
	web.Start()
	x.t.Cleanup(web.Close)
	x.t.Cleanup(x.Close)
	x.url = "ws" + strings.TrimPrefix(web.URL, "http")
}

type peer struct {
	*websocket.Conn
	t *testing.T
}

func (x *exchange) dial(compress bool) (peer, error) {
	conn, res, err := (&websocket.Dialer{EnableCompression: compress}).Dial(x.url, nil)
	if res != nil {
		res.Body.Close()
	}
	if err != nil {
		return peer{}, err
	}
	x.t.Cleanup(func() { conn.Close() })
	return peer{conn, x.t}, conn.SetReadDeadline(time.Now().Add(time.Minute))
}

func (x *exchange) open(compress bool) peer {
	p, err := x.dial(compress)
	must(x.t, err)
	return p
}

func (x *exchange) hello(p peer, unit string) {
	as := x.crew.Author()
	as.Unit = unit
	token, err := x.Accounts.Issue(x.t.Context(), as, 15*time.Minute)
	must(x.t, err)
	must(x.t, p.WriteJSON(map[string]string{"type": "hello", "token": token}))
}

func (x *exchange) watch(compress bool) peer {
	p := x.open(compress)
	x.hello(p, "A1")
	p.expect("snapshot")
	return p
}

// tell publishes something of about this size to every crew.
func (x *exchange) tell(size int) {
	x.seq++
	value := fmt.Sprint(x.seq, strings.Repeat("x", size))
	x.Feed.Publish([]domain.Item{{Section: "alert", Value: value, Audience: domain.Audience{Roles: domain.Roles}}}, x.seq, "", start)
}

func (p peer) expect(frameType string) (alert string) {
	p.t.Helper()
	var frame struct {
		Type  string
		State struct{ Alert string }
	}
	if err := p.ReadJSON(&frame); err != nil || frame.Type != frameType {
		p.t.Fatalf("got a %q frame and error %v, want a %s", frame.Type, err, frameType)
	}
	return frame.State.Alert
}

func (p peer) endsWith(code int, reason string) {
	p.t.Helper()
	var err error
	for err == nil {
		_, _, err = p.NextReader()
	}
	if closed, ok := errors.AsType[*websocket.CloseError](err); !ok || closed.Code != code || !strings.Contains(closed.Text, reason) {
		p.t.Fatalf("ended with %v, want %d %s", err, code, reason)
	}
}

// settle returns once the server has read all that was sent before.
func (x *exchange) settle(p peer) {
	p.SetPongHandler(func(string) error { x.Beat(); return nil })
	must(x.t, p.WriteMessage(websocket.PingMessage, nil))
	p.expect("heartbeat")
}

func TestSocketsThatHaveNotSaidHelloCanTakeOnlyHalfOfThePlaces(t *testing.T) {
	x := newExchange(t, func(l *socket.Limits) { l.Sockets = 4 })
	full := func(when string) {
		t.Helper()
		if _, err := x.dial(false); !errors.Is(err, websocket.ErrBadHandshake) {
			t.Fatalf("%s: got %v, want a refusal", when, err)
		}
	}
	strangers := []peer{x.open(false), x.open(false)}
	full("with two strangers")
	for _, p := range strangers {
		x.hello(p, "A1")
		p.expect("snapshot")
	}
	x.watch(false)
	last := x.watch(false)
	full("with four crews")
	x.hello(last, "A2")
	last.endsWith(4401, "")
	x.watch(false)
}

func TestClosingTellsEverySocketToReconnect(t *testing.T) {
	x := newExchange(t, usual)
	crew, stranger := x.watch(true), x.open(false)
	x.Close()
	crew.endsWith(websocket.CloseGoingAway, "reconnect")
	stranger.endsWith(websocket.CloseGoingAway, "reconnect")
	if _, err := x.dial(false); err == nil {
		t.Fatal("a socket opened after the close")
	}
}
