package api_test

import (
	"io"
	"net/http"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestACrowdedServerAnswersPastStalledBatchesAndClosesItsConnections(t *testing.T) {
	s := SerialSite(t, "prince-georges") // It holds many files open.
	token, backlog := s.Token("A1"), "{}"+strings.Repeat(" ", 2000)
	post := func(token string) (RawConn, Reply) {
		c := Connect(t, s.Web.Listener.Addr())
		return c, c.Say(RequestHead("", token, "/sync", len(backlog), "") + backlog)
	}
	// From loopback, each request counts as another device's.
	for range 600 {
		stall(s, "", token, "/sync")
	}
	for range 257 {
		stalled := Connect(t, s.Web.Listener.Addr())
		Same(t, "the go-ahead",
			stalled.Say(RequestHead("", token, "/sync", len(backlog), "Expect: 100-continue\r\n")).Status,
			http.StatusContinue)
	}
	phone, answer := post(token)
	Same(t, "status", answer.Status, http.StatusOK)
	_, err := phone.Replies.ReadByte()
	Same(t, "what follows the answer", err, io.EOF)
	_, answer = post("guess")
	answer.Fails(http.StatusUnauthorized, "bad_token")
}
