package server

import (
	"errors"
	gosync "sync"
	"time"

	"github.com/gorilla/websocket"
	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync/feed"
)

const (
	heartbeatEvery = 15 * time.Second
	helloWithin    = 10 * time.Second
	writeWithin    = 10 * time.Second
	maxHelloBytes  = 4 << 10
	// closeUnauthorized mirrors HTTP's 401.
	closeUnauthorized = 4401
)

// The default origin check admits pages from this host, and programs, which send no origin.
var upgrader = websocket.Upgrader{HandshakeTimeout: helloWithin, ReadBufferSize: 512, WriteBufferPool: &gosync.Pool{}}

// socket is one viewer's live line. Only follow writes to it.
type socket struct {
	*Server
	conn   *websocket.Conn
	caller account.Caller
	// hellos carries the token of each hello, and is closed when the peer has gone.
	hellos chan string
	done   chan struct{}
}

func (s *Server) getSocket(c echo.Context) error {
	if !websocket.IsWebSocketUpgrade(c.Request()) {
		return badRequest("This route is a WebSocket.")
	}
	conn, err := upgrader.Upgrade(c.Response(), c.Request(), nil)
	if err != nil {
		return nil //nolint:nilerr // Upgrade has answered the request itself.
	}
	k := &socket{Server: s, conn: conn, hellos: make(chan string), done: make(chan struct{})}
	go k.listen()
	// Returning lets the HTTP server free what it holds for the request.
	go k.run()
	return nil
}

func (k *socket) listen() {
	defer close(k.hellos)
	k.conn.SetReadLimit(maxHelloBytes)
	for greeted := false; ; greeted = true {
		var frame struct{ Type, Token string }
		if k.conn.ReadJSON(&frame) != nil {
			return
		}
		if greeted && frame.Type != "hello" {
			continue
		}
		select {
		case k.hellos <- frame.Token:
		case <-k.done:
			return
		}
	}
}

func (k *socket) run() {
	defer k.conn.Close()
	defer close(k.done)
	err := k.greet()
	if err == nil {
		defer k.sockets.count(k.caller.Role)()
		err = k.follow()
	}
	code, reason := websocket.CloseGoingAway, "reconnect"
	if errors.Is(err, account.ErrDenied) {
		code, reason = closeUnauthorized, "bad_token"
	}
	_ = k.conn.WriteControl(websocket.CloseMessage, websocket.FormatCloseMessage(code, reason), time.Now().Add(time.Second)) // It may be gone.
}

func (k *socket) greet() (err error) {
	select {
	case token := <-k.hellos:
		k.caller, err = k.accounts.Verify(token)
		return err
	case <-time.After(helloWithin):
		return errors.New("no hello came")
	}
}

// follow returns nil when there is nothing wrong but the line should end.
func (k *socket) follow() error {
	place, state := k.log.Feed.Subscribe(k.caller.Author)
	heartbeat := time.NewTicker(heartbeatEvery)
	defer heartbeat.Stop()
	err := k.sendState(state, true)
	for err == nil && !place.Behind() {
		ending := k.accounts.Ending()
		if !k.accounts.Current(k.caller) {
			return account.ErrDenied
		}
		select {
		case <-ending:
		case <-place.Ready():
			err = k.sendState(place.Next())
		case <-heartbeat.C:
			err = k.send(echo.Map{"type": "heartbeat", "seq": place.Seq(), "server_time": k.log.Now()})
		case token, open := <-k.hellos:
			if !open {
				return nil
			}
			err = k.renew(token)
		case <-k.sockets.closing:
			return nil
		}
	}
	return err
}

// renew takes a fresh token. One that says anything else about its holder needs a new snapshot, so a new socket.
func (k *socket) renew(token string) error {
	caller, err := k.accounts.Verify(token)
	if err != nil || caller.Author != k.caller.Author {
		return account.ErrDenied
	}
	k.caller = caller
	return nil
}

func (k *socket) sendState(state feed.State, whole bool) error {
	switch {
	case whole:
		return k.send(echo.Map{"type": "snapshot", "state": k.completed(state)})
	case state != nil:
		return k.send(echo.Map{"type": "change", "state": state})
	}
	return nil
}

func (k *socket) send(frame any) error {
	if !k.accounts.Current(k.caller) {
		return account.ErrDenied
	}
	if err := k.conn.SetWriteDeadline(time.Now().Add(writeWithin)); err != nil {
		return err
	}
	return k.conn.WriteJSON(frame)
}
