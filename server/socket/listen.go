package socket

import (
	"encoding/json"
	"errors"
	"io"
	"net"
	"time"

	"github.com/gorilla/websocket"
)

func (l *line) startListening() {
	// This limit is on the bytes as sent. The stated one is on a frame once it is inflated.
	l.conn.SetReadLimit(16 * maxFrameBytes)
	l.conn.SetPongHandler(func(string) error { return l.hear() })
	answer := l.conn.PingHandler()
	l.conn.SetPingHandler(func(data string) error {
		if err := l.hear(); err != nil {
			return err
		}
		return answer(data)
	})
	_ = l.conn.SetReadDeadline(time.Now().Add(l.hub.Limits.Hello)) // On a closed connection, the read fails too.
	go l.listen()
}

// listen takes one frame. The next is awaited on a new goroutine, as checking a token grows this one's stack.
func (l *line) listen() {
	_, frame, err := l.conn.NextReader()
	if err == nil {
		err = l.take(frame)
	}
	if err == nil {
		go l.listen()
		return
	}
	l.stopListening(err)
}

func (l *line) take(frame io.Reader) error {
	text, err := io.ReadAll(io.LimitReader(frame, maxFrameBytes+1))
	if err != nil {
		return err
	}
	if len(text) > maxFrameBytes {
		return tooLarge
	}
	var hello struct{ Type, Token string }
	switch unreadable := json.Unmarshal(text, &hello) != nil; {
	case l.caller.Load() == nil || hello.Type == "hello":
		err = l.greet(hello.Token)
	case unreadable:
		err = notJSON
	}
	if err != nil {
		return err
	}
	return l.hear()
}

// greet takes a first token or a fresh one. One that says anything else about its holder needs a new snapshot, so a new socket.
func (l *line) greet(token string) error {
	caller, err := l.hub.Accounts.Verify(token)
	before := l.caller.Load()
	if err != nil || before != nil && caller.Author != before.Author {
		return badToken
	}
	l.caller.Store(&caller)
	if before == nil {
		l.hub.seat(l, caller.Author)
	}
	return nil
}

// hear counts a frame of any kind. Only after the hello does one put off the deadline.
func (l *line) hear() error {
	switch {
	case !l.heard.Allow():
		return tooOften
	case l.caller.Load() == nil:
		return nil
	}
	return l.conn.SetReadDeadline(time.Now().Add(l.hub.Limits.Silence))
}

func (l *line) stopListening(err error) {
	defer close(l.deaf)
	why := l.endingFor(err)
	l.end(why)
	if why.code != 0 {
		l.awaitClose()
	}
}

// awaitClose reads on until the peer answers the close frame, or part closes the connection.
func (l *line) awaitClose() {
	for {
		_, _, err := l.conn.NextReader()
		if _, answered := errors.AsType[*websocket.CloseError](err); answered {
			return
		}
		if err != nil {
			_, _ = io.Copy(io.Discard, l.conn.NetConn()) // Gorilla reads no more after an error.
			return
		}
	}
}

func (l *line) endingFor(err error) ending {
	if why, ours := errors.AsType[ending](err); ours {
		return why
	}
	failure, ok := errors.AsType[net.Error](err)
	switch timedOut := ok && failure.Timeout(); {
	case errors.Is(err, websocket.ErrReadLimit):
		return tooLarge
	case timedOut && l.caller.Load() == nil:
		return noHello
	case timedOut:
		return silent
	}
	return peerLeft
}
