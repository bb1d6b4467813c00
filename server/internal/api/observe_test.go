package api_test

import (
	"io"
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/server/edge"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestARefusalDoesNotWaitForALargeBody(t *testing.T) {
	s := NewSite(t)
	Connect(t, s.Web.Listener.Addr()).Say(RequestHead("", "", "/auth/login", 100_000,
		"")).Fails(http.StatusRequestEntityTooLarge, "too_large")
	Connect(t, s.Web.Listener.Addr()).Say(RequestHead("", "guess", "/sync", 100_000, "")).Fails(http.StatusUnauthorized,
		"bad_token")
}

func TestAConnectionOverTheLimitIsToldSo(t *testing.T) {
	s := SiteBehindProxy(t, edge.Limits{Connections: 1})
	door := s.ServeAt(edge.Door{})
	const ask, last = "GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n", "GET /healthz HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n"
	first := Connect(t, door)
	Same(t, "the first", first.Say(ask).Status, http.StatusOK)
	Connect(t, door).Say(ask).RefusedBy(http.StatusServiceUnavailable, "busy", "--max-connections")
	first.Say(last)
	_, err := first.Replies.ReadByte()
	Same(t, "its end", err, io.EOF)
	Same(t, "the next", Connect(t, door).Say(ask).Status, http.StatusOK)
}
