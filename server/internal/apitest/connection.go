package apitest

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/edge"
)

func Loopback(t *testing.T) net.Listener {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	Must(t, err)
	return listener
}

// ServeAt serves the site as the command does, until the test ends.
func (s *Site) ServeAt(door edge.Door) net.Addr {
	door.Listener = Loopback(s.T)
	door.Grace = time.Millisecond
	ctx, stop := context.WithCancel(context.Background())
	ended := make(chan error)
	go func() { ended <- s.Server.ServeAt(ctx, door) }()
	s.T.Cleanup(func() {
		stop()
		Must(s.T, <-ended)
	})
	return door.Listener.Addr()
}

// SiteBehindProxy believes the test's own X-Forwarded headers, so that it can speak as any address.
func SiteBehindProxy(t *testing.T, limits edge.Limits) *Site {
	s := NewSite(t)
	proxies, err := edge.ParseProxies([]string{"127.0.0.1"})
	Must(t, err)
	s.Restart(func() { s.Options = server.Options{Limits: limits, Proxies: proxies} })
	return s
}

// RawConn is a raw connection, which can stop in the middle of a request.
type RawConn struct {
	t *testing.T
	net.Conn
	Replies *bufio.Reader
}

func Connect(t *testing.T, addr net.Addr) RawConn {
	conn, err := net.Dial("tcp", addr.String())
	Must(t, err)
	t.Cleanup(func() { conn.Close() })
	Must(t, conn.SetDeadline(time.Now().Add(2*time.Minute)))
	return RawConn{t, conn, bufio.NewReader(conn)}
}

// Say sends text as it is, and reads one reply.
func (c RawConn) Say(text string) Reply {
	c.t.Helper()
	go func() { _, _ = io.WriteString(c, text) }() // A refusal can come before the end, and cut it off.
	res, err := http.ReadResponse(c.Replies, nil)
	Must(c.t, err)
	defer res.Body.Close()
	body, err := io.ReadAll(res.Body)
	Must(c.t, err)
	return Reply{c.t, res.StatusCode, res.Header, body}
}

func RequestHead(from, token, path string, length int, more string) string {
	return fmt.Sprintf("POST /api/v1%s HTTP/1.1\r\nHost: surge.example\r\nX-Forwarded-For: %s\r\n"+
		"Authorization: Bearer %s\r\nContent-Length: %d\r\n%s\r\n",
		path, from, token, length, more)
}

func (s *Site) PostFrom(from, token, path, body string) Reply {
	s.T.Helper()
	return Connect(s.T, s.Web.Listener.Addr()).Say(RequestHead(from, token, path, len(body), "") + body)
}

const HospitalWiFi, Elsewhere = "198.51.100.1", "203.0.113.9"
