package socket_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/gorilla/websocket"

	"github.com/surgeline/surgeline/server/socket"
)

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
