package load

import (
	"bufio"
	"bytes"
	"compress/flate"
	"context"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gorilla/websocket"
)

// Socket is a phone's WebSocket. It reads frames itself, since gorilla would inflate each one, at a cost near the
// server's own.
type Socket struct {
	conn   *websocket.Conn
	reader *bufio.Reader
	buffer []byte
}

// Message is a frame as it came.
type Message struct {
	Pong     bool
	Payload  []byte
	deflated bool
}

// Frame is what the benchmark reads of a message.
type Frame struct {
	Text  []byte `json:"-"`
	Type  string
	State struct {
		Seq   int64
		Level struct{ ID string }
	}
}

var writeBuffers sync.Pool

// Open connects to a port on loopback, offers compression as browsers do, and says hello.
func Open(ctx context.Context, port int, token string) (*Socket, error) {
	return OpenThrough(ctx, (&net.Dialer{}).DialContext, port, token)
}

// OpenThrough is Open with another way to connect.
func OpenThrough(
	ctx context.Context, dial func(context.Context, string, string) (net.Conn, error), port int, token string,
) (*Socket, error) {
	dialer := websocket.Dialer{
		NetDialContext: dial, HandshakeTimeout: Patience, ReadBufferSize: 512,
		WriteBufferPool: &writeBuffers, EnableCompression: true,
	}
	conn, res, err := dialer.DialContext(ctx, "ws://"+loopback(port)+"/api/v1/ws", nil)
	if res != nil {
		res.Body.Close()
	}
	if err != nil {
		return nil, fmt.Errorf("opening a socket: %w", err)
	}
	conn.EnableWriteCompression(false)
	// The server says nothing before the hello, so gorilla's buffer is empty.
	s := &Socket{conn: conn, reader: bufio.NewReaderSize(conn.NetConn(), 2048)}
	return s, s.Hello(token)
}

// Hello offers a token.
func (s *Socket) Hello(token string) error {
	return s.conn.WriteMessage(websocket.TextMessage, []byte(`{"type":"hello","token":"`+token+`"}`))
}

// Ping asks for a pong, which shows that the server has read all that came before.
func (s *Socket) Ping() error {
	return s.conn.WriteControl(websocket.PingMessage, nil, time.Now().Add(Patience))
}

// Pong answers a ping.
func (s *Socket) Pong(data []byte) error {
	return s.conn.WriteControl(websocket.PongMessage, data, time.Now().Add(Patience))
}

// Close ends a Next under way.
func (s *Socket) Close() { s.conn.Close() }

// Next answers pings until a message comes, which is good until the next call.
func (s *Socket) Next() (m Message, err error) {
	const final, deflated, opcode = 0x80, 0x40, 0x0f
	s.buffer = s.buffer[:0]
	if cap(s.buffer) > 4<<10 {
		s.buffer = nil
	}
	for err == nil {
		var head byte
		before := len(s.buffer)
		head, err = s.fragment()
		switch {
		case err != nil:
		case head&opcode == websocket.CloseMessage:
			err = fmt.Errorf("the server closed a socket: %q", s.buffer[before:])
		case head&opcode == websocket.PingMessage:
			err = s.Pong(s.buffer[before:])
			s.buffer = s.buffer[:before]
		case head&opcode == websocket.PongMessage:
			return Message{Pong: true}, nil
		default:
			m.deflated = m.deflated || head&deflated != 0
			if head&final != 0 {
				m.Payload = s.buffer
				return m, nil
			}
		}
	}
	return m, err
}

// fragment adds one frame's payload to the buffer, and gives its first byte (RFC 6455, 5.2).
func (s *Socket) fragment() (byte, error) {
	head, err := s.take(2)
	if err != nil {
		return 0, err
	}
	first, length := head[0], int(head[1])
	if length >= 126 {
		wide, err := s.take(2 + 6*(length-126))
		if err != nil {
			return 0, err
		}
		var padded [8]byte
		copy(padded[8-len(wide):], wide)
		length = int(binary.BigEndian.Uint64(padded[:]))
	}
	end := len(s.buffer) + length
	s.buffer = slices.Grow(s.buffer, length)[:end]
	_, err = io.ReadFull(s.reader, s.buffer[end-length:])
	return first, err
}

func (s *Socket) take(n int) ([]byte, error) {
	taken, err := s.reader.Peek(n)
	if err == nil {
		_, err = s.reader.Discard(n)
	}
	return taken, err
}

// Decode inflates a message if need be (RFC 7692, 7.2.2), and reads it.
func (m Message) Decode() (f Frame, err error) {
	f.Text = bytes.Clone(m.Payload)
	if m.deflated {
		const tail = "\x00\x00\xff\xff\x01\x00\x00\xff\xff"
		f.Text, err = io.ReadAll(flate.NewReader(io.MultiReader(bytes.NewReader(m.Payload), strings.NewReader(tail))))
	}
	if err == nil {
		err = json.Unmarshal(f.Text, &f)
	}
	return f, err
}

// Drain reads until the socket ends.
func (s *Socket) Drain() {
	for {
		if _, err := s.Next(); err != nil {
			return
		}
	}
}
