package api_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/edge"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

// stall returns once the route is waiting for a body of two bytes.
func stall(s *Site, from, token, path string) RawConn {
	c := Connect(s.T, s.Web.Listener.Addr())
	Same(s.T, "the go-ahead", c.Say(RequestHead(from, token, path, 2, "Expect: 100-continue\r\n")).Status,
		http.StatusContinue)
	return c
}

func TestFiveHundredPhonesBehindOneAddressMeetNoLimit(t *testing.T) {
	s := SiteBehindProxy(t, edge.Limits{})
	token := s.Token("A1")
	phones := make([]RawConn, 500)
	for i := range phones {
		s.PostFrom(HospitalWiFi, "expired", "/sync", "{}").Fails(http.StatusUnauthorized, "bad_token")
		phones[i] = stall(s, HospitalWiFi, token, "/sync")
	}
	for _, phone := range phones {
		Same(t, "status", phone.Say("{}").Status, http.StatusOK)
	}
}

func TestStalledRequestsCannotShutOthersOut(t *testing.T) {
	s := SiteBehindProxy(t, edge.Limits{Requests: 2})
	stall(s, Elsewhere, "", "/auth/refresh")
	s.PostFrom(Elsewhere, "", "/auth/refresh", "{}").RefusedBy(http.StatusServiceUnavailable, "busy", "--max-requests")
	stall(s, HospitalWiFi, "", "/auth/refresh")

	slow := stall(s, HospitalWiFi, s.Token("A1"), "/sync")
	s.PostFrom(HospitalWiFi, s.Token("A1"), "/sync", "{}").RefusedBy(http.StatusServiceUnavailable, "busy",
		"--max-requests")
	Same(t, "another phone there", s.PostFrom(HospitalWiFi, s.Token("A2"), "/sync", "{}").Status, http.StatusOK)
	Same(t, "the slow one", slow.Say("{}").Status, http.StatusOK)
	Same(t, "its next", slow.Say(RequestHead(HospitalWiFi, s.Token("A1"), "/sync", 2, "")+"{}").Status, http.StatusOK)
}

func TestLargeBodiesShareAFixedMemoryAndGiveItBack(t *testing.T) {
	s := SiteBehindProxy(t, edge.Limits{UploadMiB: 1})
	padded := func(kib int) string { return "{}" + strings.Repeat(" ", kib<<10) }
	s.PostFrom(Elsewhere, s.Token("A1"), "/sync", padded(600)).RefusedBy(http.StatusServiceUnavailable, "busy",
		"--max-upload-memory")
	for range 3 {
		Same(t, "status", s.PostFrom(Elsewhere, s.Token("A1"), "/sync", padded(400)).Status, http.StatusOK)
	}
}
