package edge

import (
	"bufio"
	"crypto/tls"
	"io"
	"net"
	"net/http"
	"net/netip"
	"sync/atomic"
	"time"
)

const (
	// maxRefusing bounds the connections that are being sent a refusal. Any more are just closed.
	maxRefusing  = 256
	refuseWithin = 2 * time.Second
)

// Connections holds the open connections of every listener to one limit.
type Connections struct {
	*Pool[netip.Addr]
	proxies  Proxies
	refusal  func() *http.Response
	refusing chan struct{}
}

// NewConnections answers each connection over the limit with what refusal gives.
func NewConnections(limit int, proxies Proxies, refusal func() *http.Response) *Connections {
	return &Connections{NewPool[netip.Addr](limit), proxies, refusal, make(chan struct{}, maxRefusing)}
}

type limitedListener struct {
	net.Listener
	*Connections
	// tls is nil for plain HTTP.
	tls *tls.Config
}

func (l limitedListener) Accept() (net.Conn, error) {
	for {
		conn, err := l.Listener.Accept()
		tcp, isTCP := conn.(*net.TCPConn)
		if err != nil || !isTCP {
			return conn, err
		}
		holder := l.holderOf(Address(conn.RemoteAddr().String()))
		if l.Take(holder, 1) {
			return &countedConn{TCPConn: tcp, pool: l.Pool, holder: holder}, nil
		}
		select {
		case l.refusing <- struct{}{}:
			go l.refuse(conn)
		default:
			_ = conn.Close()
		}
	}
}

func (c *Connections) holderOf(peer netip.Addr) netip.Addr {
	if c.proxies.include(peer) {
		return netip.Addr{}
	}
	return Holder(peer)
}

// refuse keeps reading after its answer, because closing with bytes unread would reset the connection and lose it.
func (l limitedListener) refuse(conn net.Conn) {
	defer func() { <-l.refusing }()
	_ = conn.SetDeadline(time.Now().Add(refuseWithin))
	if l.tls != nil {
		conn = tls.Server(conn, &tls.Config{
			GetCertificate: l.tls.GetCertificate, Certificates: l.tls.Certificates, MinVersion: l.tls.MinVersion,
		})
	}
	defer conn.Close()
	if _, err := http.ReadRequest(bufio.NewReader(io.LimitReader(conn, maxHeaderBytes))); err != nil {
		return
	}
	answer := l.refusal()
	defer answer.Body.Close()
	answer.ProtoMajor, answer.ProtoMinor, answer.Close = 1, 1, true
	if answer.Write(conn) == nil {
		_, _ = io.Copy(io.Discard, conn)
	}
}

// countedConn embeds the TCPConn itself, so that vectored writes still reach it.
type countedConn struct {
	*net.TCPConn
	pool   *Pool[netip.Addr]
	holder netip.Addr
	closed atomic.Bool
}

func (c *countedConn) Close() error {
	if !c.closed.Swap(true) {
		c.pool.Return(c.holder, 1)
	}
	return c.TCPConn.Close()
}
