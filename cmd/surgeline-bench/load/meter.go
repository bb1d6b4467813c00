package load

import (
	"net"
	"sync/atomic"
)

const (
	// segmentBytes is the most that one packet carries on a mobile network.
	segmentBytes = 1300
	// packetBytes is the IPv6 and TCP headers, with timestamps.
	packetBytes = 72
	// handshakePackets open and close a connection.
	handshakePackets = 7
)

// Meter counts what is written to some connections. Loopback has no real packets, so it reckons
// them: every write is sent at once, and every segment is acknowledged by a packet of its own.
type Meter struct{ bytes, packets atomic.Int64 }

// Traffic is an amount of data.
type Traffic struct {
	// TCP is what the connections carried, TLS included. Wire adds the packets' headers.
	TCP  int64 `json:"tcp_bytes"`
	Wire int64 `json:"wire_bytes"`
}

// Plus adds another amount, so many times.
func (t Traffic) Plus(times int64, other Traffic) Traffic {
	return Traffic{t.TCP + times*other.TCP, t.Wire + times*other.Wire}
}

// Take gives the traffic since it was last called.
func (m *Meter) Take() Traffic {
	carried := m.bytes.Swap(0)
	return Traffic{carried, carried + packetBytes*m.packets.Swap(0)}
}

// Dialled counts a new connection, and what this end writes to it.
func (m *Meter) Dialled(conn net.Conn) net.Conn {
	m.packets.Add(handshakePackets)
	return metered{conn, m}
}

// Listener counts what the other end writes.
func (m *Meter) Listener(l net.Listener) net.Listener { return meteredListener{l, m} }

type metered struct {
	net.Conn
	*Meter
}

func (c metered) Write(p []byte) (int, error) {
	c.bytes.Add(int64(len(p)))
	c.packets.Add(2 * int64((len(p)+segmentBytes-1)/segmentBytes))
	return c.Conn.Write(p)
}

type meteredListener struct {
	net.Listener
	meter *Meter
}

func (l meteredListener) Accept() (net.Conn, error) {
	conn, err := l.Listener.Accept()
	if err != nil {
		return nil, err
	}
	return metered{conn, l.meter}, nil
}
