package socket

import (
	"encoding/binary"
	"math"
	"net/http"
	"slices"
	"strings"

	"github.com/gorilla/websocket"

	"github.com/surgeline/surgeline/sync/feed"
)

// Gorilla does the handshake, the reading and the closing. Data frames are built here, because gorilla would compress
// each frame for each socket, where this joins parts that were compressed once for all.

const (
	finalBit, deflatedBit = 0x80, 0x40
	// flushMark ends each deflated part. The last is left off (RFC 7692, 7.2.1).
	flushMark = "\x00\x00\xff\xff"
)

// negotiateCompression rewrites the header to a plain offer that gorilla accepts, or to none, and reports which. An
// offer that limits the server's window is declined, as compress/flate cannot keep to it.
func negotiateCompression(h http.Header) bool {
	const header, extension = "Sec-WebSocket-Extensions", "permessage-deflate"
	offers := strings.Join(h.Values(header), ",")
	h.Del(header)
	for offer := range strings.SplitSeq(offers, ",") {
		name, terms, _ := strings.Cut(offer, ";")
		if strings.TrimSpace(name) == extension && !strings.Contains(terms, "server_max_window_bits") {
			h.Set(header, extension)
			return true
		}
	}
	return false
}

// appendFrame adds one unfragmented text frame, deflated if that is allowed and shorter.
func appendFrame(out []byte, frame feed.Frame, mayDeflate bool) []byte {
	plain, deflated := 0, -len(flushMark)
	for _, part := range frame {
		plain += len(part.Text())
		if mayDeflate {
			deflated += len(part.Deflated())
		}
	}
	if !mayDeflate || plain <= deflated {
		out = appendHeader(out, finalBit|websocket.TextMessage, plain)
		for _, part := range frame {
			out = append(out, part.Text()...)
		}
		return out
	}
	out = appendHeader(out, finalBit|deflatedBit|websocket.TextMessage, deflated)
	for _, part := range frame {
		out = append(out, part.Deflated()...)
	}
	return out[:len(out)-len(flushMark)]
}

func appendPing(out []byte) []byte { return appendHeader(out, finalBit|websocket.PingMessage, 0) }

// appendHeader follows RFC 6455, 5.2, and makes room for the payload.
func appendHeader(out []byte, first byte, length int) []byte {
	const longestHeader = 10
	out = slices.Grow(out, longestHeader+length+len(flushMark))
	switch {
	case length < 126:
		return append(out, first, byte(length))
	case length <= math.MaxUint16:
		return binary.BigEndian.AppendUint16(append(out, first, 126), uint16(length))
	}
	return binary.BigEndian.AppendUint64(append(out, first, 127), uint64(length))
}
