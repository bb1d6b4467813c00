package socket

import (
	"fmt"
	"time"

	"github.com/gorilla/websocket"
)

// Limits bounds what sockets may take. None is by address, since a state's phones may share one.
type Limits struct {
	// Sockets is the most that may be open. Half as many may be waiting to say hello.
	Sockets int
	// Hello is how long the first frame may take, and Silence any later frame or answer to a ping.
	Hello, Silence time.Duration
	// Write is how long a write may take, beyond what its size needs at SlowestLink, in bytes a second.
	Write       time.Duration
	SlowestLink int
	// Queued is how many frames may wait for one reader.
	Queued int
	// Heartbeat and Ping are the times between them. A ping goes out with the next frame once it is due.
	Heartbeat, Ping time.Duration
}

// LimitsFor has the usual times.
func LimitsFor(sockets int) Limits {
	return Limits{
		Sockets: sockets, Hello: 10 * time.Second, Silence: 2 * time.Minute,
		Write: 10 * time.Second, SlowestLink: 8 << 10, Queued: 4096,
		Heartbeat: 15 * time.Second, Ping: time.Minute,
	}
}

const (
	maxFrameBytes = 4 << 10
	// The app sends a hello every quarter of an hour, and a pong every minute.
	frameBurst, framesASecond = 30, 1
	// closeTimeout is how long a close frame may take, and then its answer.
	closeTimeout = time.Second
)

// closeReason is why a socket is closed. With no code, no close frame is sent. Codes from 4000 mirror HTTP's statuses.
type closeReason struct {
	code    int
	reason  string
	dropped bool
}

var (
	peerLeft  = closeReason{}
	stalled   = closeReason{dropped: true}
	goingAway = closeReason{websocket.CloseGoingAway, "reconnect", false}
	badToken  = closeReason{4401, "bad_token", false}
	tooSlow   = closeReason{websocket.CloseGoingAway, "too_slow: reconnect for a new snapshot", true}
	noHello   = closeReason{4408, "no_hello: send a hello as soon as the socket opens", true}
	silent    = closeReason{4408, "silent: no ping was answered", true}
	notJSON   = closeReason{websocket.CloseInvalidFramePayloadData, "invalid: a frame is a JSON object", true}
	tooLarge  = closeReason{
		websocket.CloseMessageTooBig, fmt.Sprintf("too_large: a frame has at most %d KiB", maxFrameBytes>>10), true,
	}
	tooOften = closeReason{
		4429, fmt.Sprintf("slow_down: at most %d frames at once, then %d a second", frameBurst, framesASecond), true,
	}
)

func (e closeReason) Error() string { return e.reason }
