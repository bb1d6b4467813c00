package shift

import (
	"context"
	"crypto/tls"
	"errors"
	"net"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/server/socket"
)

func (p *phone) closeSocket() {
	if p.socket != nil {
		p.socket.Close()
	}
}

func (p *phone) dialTLS(ctx context.Context, network, address string) (net.Conn, error) {
	conn, err := p.live.dial(ctx, network, address)
	if err != nil {
		return nil, err
	}
	trust := p.live.transport().TLSClientConfig.Clone()
	trust.ServerName, _, err = net.SplitHostPort(address)
	return tls.Client(conn, trust), err
}

func (p *phone) connect(ctx context.Context) (err error) {
	p.closeSocket()
	p.connected = p.county.Log.Now()
	p.expected, _ = p.county.Log.Feed.Subscribe(p.session.Account.Author())
	port := p.live.Server.Listener.Addr().(*net.TCPAddr).Port
	p.socket, err = load.OpenThrough(ctx, p.dialTLS, port, p.session.AccessToken)
	if err != nil {
		return err
	}
	return p.await(&p.Snapshots)
}

func (p *phone) resendHello() error {
	if p.socket == nil {
		return nil
	}
	if err := errors.Join(p.socket.Hello(p.session.AccessToken), p.socket.Ping()); err != nil {
		return err
	}
	// The clock must not hurry past the old token's end before the server has read the new one.
	return p.readUntil(&p.Requests, func(m load.Message) bool { return m.Pong })
}

// catchUp waits for each commit's own frame, so that no two are sent as one only because the clock is hurried.
func (p *phone) catchUp() error {
	for {
		select {
		case <-p.expected.Ready():
		default:
			return nil
		}
		if change, _ := p.expected.Next(); change != nil && p.reached < p.expected.Seq() {
			if err := p.await(&p.Changes); err != nil {
				return err
			}
		}
	}
}

// await reads as far as the expected position.
func (p *phone) await(into *load.Traffic) error {
	return p.readUntil(into, func(load.Message) bool { return p.reached >= p.expected.Seq() })
}

func (p *phone) readUntil(into *load.Traffic, last func(load.Message) bool) error {
	defer time.AfterFunc(load.Patience, p.socket.Close).Stop()
	for {
		m, err := p.socket.Next()
		if err == nil && !m.Pong {
			err = p.note(m)
		}
		if err != nil || last(m) {
			*into = into.Plus(1, p.live.Take())
			return err
		}
	}
}

func (p *phone) note(m load.Message) error {
	f, err := m.Decode()
	p.reached = max(p.reached, f.State.Seq)
	p.latest = f.Type
	if f.Type == "change" {
		p.ChangeFrames++
	}
	return err
}

// addHeartbeats has the server send one, answers one ping, and counts each as often as a shift has it.
func (p *phone) addHeartbeats(length time.Duration) error {
	limits := socket.LimitsFor(1)
	var beat load.Traffic
	// The first brings with it whatever was still on its way.
	for _, into := range []*load.Traffic{&p.Changes, &beat} {
		p.server.Heartbeat()
		if err := p.readUntil(into, func(load.Message) bool { return p.latest == "heartbeat" }); err != nil {
			return err
		}
	}
	err := p.socket.Pong(nil)
	p.Heartbeats = p.Heartbeats.Plus(int64(length/limits.Heartbeat), beat)
	p.Heartbeats = p.Heartbeats.Plus(int64(length/limits.Ping), p.live.Take())
	return err
}
