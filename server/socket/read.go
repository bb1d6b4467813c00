package socket

import (
	"encoding/json"
	"errors"
	"io"
	"net"
	"time"

	"github.com/gorilla/websocket"
)

func (c *client) startReading() {
	// This limit is on the bytes as sent. The stated one is on a frame once it is inflated.
	c.conn.SetReadLimit(16 * maxFrameBytes)
	c.conn.SetPongHandler(func(string) error { return c.countFrame() })
	answer := c.conn.PingHandler()
	c.conn.SetPingHandler(func(data string) error {
		if err := c.countFrame(); err != nil {
			return err
		}
		return answer(data)
	})
	_ = c.conn.SetReadDeadline(time.Now().Add(c.hub.Limits.Hello)) // On a closed connection, the read fails too.
	go c.read()
}

// read handles one frame. It awaits the next on a new goroutine, since checking a token grows this one's stack.
func (c *client) read() {
	_, frame, err := c.conn.NextReader()
	if err == nil {
		err = c.handleFrame(frame)
	}
	if err == nil {
		go c.read()
		return
	}
	c.stopReading(err)
}

func (c *client) handleFrame(frame io.Reader) error {
	text, err := io.ReadAll(io.LimitReader(frame, maxFrameBytes+1))
	if err != nil {
		return err
	}
	if len(text) > maxFrameBytes {
		return tooLarge
	}
	var hello struct{ Type, Token string }
	switch unreadable := json.Unmarshal(text, &hello) != nil; {
	case c.caller.Load() == nil || hello.Type == "hello":
		err = c.authenticate(hello.Token)
	case unreadable:
		err = notJSON
	}
	if err != nil {
		return err
	}
	return c.countFrame()
}

// authenticate takes a first token or a renewed one. It refuses a renewal that describes its holder differently, since
// that needs a new snapshot, and so a new socket.
func (c *client) authenticate(token string) error {
	caller, err := c.hub.Accounts.Verify(token)
	before := c.caller.Load()
	if err != nil || before != nil && caller.Author != before.Author {
		return badToken
	}
	c.caller.Store(&caller)
	if before == nil {
		c.hub.subscribe(c, caller.Author)
	}
	return nil
}

// countFrame applies the rate limit to a frame of any kind. After the hello, it also extends the read deadline.
func (c *client) countFrame() error {
	switch {
	case !c.frameLimiter.Allow():
		return tooOften
	case c.caller.Load() == nil:
		return nil
	}
	return c.conn.SetReadDeadline(time.Now().Add(c.hub.Limits.Silence))
}

func (c *client) stopReading(err error) {
	defer close(c.readDone)
	why := c.closeReasonFor(err)
	c.end(why)
	if why.code != 0 {
		c.awaitClose()
	}
}

// awaitClose reads until the peer answers the close frame, or closeGracefully closes the connection.
func (c *client) awaitClose() {
	for {
		_, _, err := c.conn.NextReader()
		if _, answered := errors.AsType[*websocket.CloseError](err); answered {
			return
		}
		if err != nil {
			_, _ = io.Copy(io.Discard, c.conn.NetConn()) // Gorilla reads no more after an error.
			return
		}
	}
}

func (c *client) closeReasonFor(err error) closeReason {
	if why, ours := errors.AsType[closeReason](err); ours {
		return why
	}
	failure, ok := errors.AsType[net.Error](err)
	switch timedOut := ok && failure.Timeout(); {
	case errors.Is(err, websocket.ErrReadLimit):
		return tooLarge
	case timedOut && c.caller.Load() == nil:
		return noHello
	case timedOut:
		return silent
	}
	return peerLeft
}
