package socket_test

import (
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"runtime"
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

func TestFramesOfEverySizeArriveWholeWithOrWithoutCompression(t *testing.T) {
	x := newExchange(t, usual)
	peers := []peer{x.watch(false), x.watch(true)}
	// These take a frame across both of the points at which its header grows.
	for _, around := range []int{64, 65473} {
		for size := around - 7; size < around+7; size++ {
			x.tell(size)
			for _, p := range peers {
				if got, want := p.expect("change"), fmt.Sprint(x.seq, strings.Repeat("x", size)); got != want {
					t.Fatalf("got %d characters, want %d", len(got), len(want))
				}
			}
		}
	}
	x.watch(true)
}

func TestReadersThatStopHoldUpNobodyAndAreDroppedOnceTooFarBehind(t *testing.T) {
	x := newExchange(t, func(l *socket.Limits) { l.Queued = 60 })
	stopped := runtime.GOMAXPROCS(0) + 2
	for range min(stopped, 40) {
		x.watch(false)
	}
	reading := x.watch(true)
	// Only a reader whose writes have blocked can fall behind, and no write times out here.
	for x.Counts().ByRole[domain.Crew] > 1 {
		x.tell(32 << 10)
		reading.expect("change")
	}
	x.tell(1)
	reading.expect("change")
}

func TestAWriteThatMakesNoProgressEndsItsSocket(t *testing.T) {
	x := newExchange(t, func(l *socket.Limits) { l.Write, l.SlowestLink, l.Queued = 50*time.Millisecond, 1<<30, 1<<30 })
	x.hello(x.open(false), "A1")
	for x.Counts().Dropped == 0 {
		x.tell(256 << 10)
		<-time.After(10 * time.Millisecond)
	}
	if open := x.Counts(); open.ByRole[domain.Crew]+open.Ungreeted != 0 {
		t.Fatalf("still open: %+v", open)
	}
}

func TestASocketThatNeverSaysHelloIsClosed(t *testing.T) {
	x := newExchange(t, func(l *socket.Limits) { l.Hello = 20 * time.Millisecond })
	p := x.open(false)
	_ = p.WriteMessage(websocket.PongMessage, nil) // It must not put off the deadline, if it is in time at all.
	p.endsWith(4408, "no_hello")
}

func TestAPeerIsPingedAndOneThatNeverAnswersIsClosed(t *testing.T) {
	x := newExchange(t, func(l *socket.Limits) { l.Ping = 0 })
	p, pings := x.open(false), 0
	p.SetPingHandler(func(string) error { pings++; return nil })
	x.hello(p, "A1")
	p.expect("snapshot")
	x.Beat()
	p.expect("heartbeat")
	if pings == 0 {
		t.Fatal("no ping came")
	}
	t.Run("silent", func(t *testing.T) {
		x := newExchange(t, func(l *socket.Limits) { l.Silence = 20 * time.Millisecond })
		p := x.open(false)
		x.hello(p, "A1")
		p.endsWith(4408, "silent")
	})
}

func TestATokenEndsItsSocketUnlessAFreshOneOfTheSameHolderComes(t *testing.T) {
	x := newExchange(t, usual)
	lapsing, renewing, changing := x.watch(false), x.watch(true), x.watch(false)
	x.hello(changing, "A2")
	changing.endsWith(4401, "bad_token")
	x.clock.Set(start.Add(10 * time.Minute))
	x.hello(renewing, "A1")
	x.settle(renewing)
	x.clock.Set(start.Add(20 * time.Minute))
	x.tell(1)
	renewing.expect("change")
	lapsing.endsWith(4401, "bad_token")
}

func TestAFrameThatIsTooLargeTooFrequentOrUnreadableIsRefusedByName(t *testing.T) {
	x := newExchange(t, usual)
	padded := func(size int) []byte { return fmt.Appendf(nil, `{"type":"other"%*s`, size-len(`{"type":"other"`), "}") }
	for _, compress := range []bool{false, true} {
		p := x.watch(compress)
		must(t, p.WriteMessage(websocket.TextMessage, padded(4096)))
		x.settle(p)
		must(t, p.WriteMessage(websocket.TextMessage, padded(4097)))
		p.endsWith(websocket.CloseMessageTooBig, "4 KiB")
	}
	for _, kind := range []int{websocket.TextMessage, websocket.PingMessage, websocket.PongMessage} {
		p := x.watch(false)
		for range 200 {
			_ = p.WriteMessage(kind, []byte(`{}`)) // The server may have hung up.
		}
		p.endsWith(4429, "30 frames at once")
	}
	p := x.watch(false)
	must(t, p.WriteMessage(websocket.TextMessage, []byte("hello")))
	p.endsWith(websocket.CloseInvalidFramePayloadData, "JSON")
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
