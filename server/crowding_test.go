package server_test

import (
	"io"
	"net/http"
	"strings"
	"testing"
)

func TestACrowdedServerAnswersPastStalledBatchesAndClosesItsConnections(t *testing.T) {
	s := serialSite(t, "prince-georges") // It holds many files open.
	token, backlog := s.token("A1"), "{}"+strings.Repeat(" ", 2000)
	post := func(token string) (caller, reply) {
		c := connect(t, s.web.Listener.Addr())
		return c, c.say(head("", token, "/sync", len(backlog), "") + backlog)
	}
	// From loopback, each request counts as another device's.
	for range 600 {
		s.stall("", token, "/sync")
	}
	for range 257 {
		stalled := connect(t, s.web.Listener.Addr())
		same(t, "the go-ahead", stalled.say(head("", token, "/sync", len(backlog), "Expect: 100-continue\r\n")).status, http.StatusContinue)
	}
	phone, answer := post(token)
	same(t, "status", answer.status, http.StatusOK)
	_, err := phone.replies.ReadByte()
	same(t, "what follows the answer", err, io.EOF)
	_, answer = post("guess")
	answer.fails(http.StatusUnauthorized, "bad_token")
}
