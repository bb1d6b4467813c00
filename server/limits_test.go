package server_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/edge"
)

// siteBehindProxy believes the test's own X-Forwarded headers, so that it can speak as any address.
func siteBehindProxy(t *testing.T, limits edge.Limits) *site {
	s := newSite(t)
	proxies, err := edge.ParseProxies([]string{"127.0.0.1"})
	must(t, err)
	s.restart(func() { s.options = server.Options{Limits: limits, Proxies: proxies} })
	return s
}

// caller is a raw connection, which can stop in the middle of a request.
type caller struct {
	t *testing.T
	net.Conn
	replies *bufio.Reader
}

func connect(t *testing.T, addr net.Addr) caller {
	conn, err := net.Dial("tcp", addr.String())
	must(t, err)
	t.Cleanup(func() { conn.Close() })
	must(t, conn.SetDeadline(time.Now().Add(2*time.Minute)))
	return caller{t, conn, bufio.NewReader(conn)}
}

func (c caller) say(text string) reply {
	c.t.Helper()
	go func() { _, _ = io.WriteString(c, text) }() // A refusal can come before the end, and cut it off.
	res, err := http.ReadResponse(c.replies, nil)
	must(c.t, err)
	defer res.Body.Close()
	body, err := io.ReadAll(res.Body)
	must(c.t, err)
	return reply{c.t, res.StatusCode, res.Header, body}
}

func head(from, token, path string, length int, more string) string {
	return fmt.Sprintf("POST /api/v1%s HTTP/1.1\r\nHost: surge.example\r\nX-Forwarded-For: %s\r\nAuthorization: Bearer %s\r\nContent-Length: %d\r\n%s\r\n",
		path, from, token, length, more)
}

func (s *site) postFrom(from, token, path, body string) reply {
	s.t.Helper()
	return connect(s.t, s.web.Listener.Addr()).say(head(from, token, path, len(body), "") + body)
}

// stall returns once the route is waiting for a body of two bytes.
func (s *site) stall(from, token, path string) caller {
	c := connect(s.t, s.web.Listener.Addr())
	same(s.t, "the go-ahead", c.say(head(from, token, path, 2, "Expect: 100-continue\r\n")).status, http.StatusContinue)
	return c
}

func (r reply) refusedBy(status int, code, flag string) {
	r.t.Helper()
	if detail := r.fails(status, code); !strings.Contains(detail, flag) || r.header.Get("Retry-After") == "" {
		r.t.Fatalf("%s, with Retry-After %q", detail, r.header.Get("Retry-After"))
	}
}

const hospitalWiFi, elsewhere = "198.51.100.1", "203.0.113.9"

func TestFiveHundredPhonesBehindOneAddressMeetNoLimit(t *testing.T) {
	s := siteBehindProxy(t, edge.Limits{})
	token := s.token("A1")
	phones := make([]caller, 500)
	for i := range phones {
		s.postFrom(hospitalWiFi, "expired", "/sync", "{}").fails(http.StatusUnauthorized, "bad_token")
		phones[i] = s.stall(hospitalWiFi, token, "/sync")
	}
	for _, phone := range phones {
		same(t, "status", phone.say("{}").status, http.StatusOK)
	}
}

func TestStalledRequestsCannotShutOthersOut(t *testing.T) {
	s := siteBehindProxy(t, edge.Limits{Requests: 2})
	s.stall(elsewhere, "", "/auth/refresh")
	s.postFrom(elsewhere, "", "/auth/refresh", "{}").refusedBy(http.StatusServiceUnavailable, "busy", "--max-requests")
	s.stall(hospitalWiFi, "", "/auth/refresh")

	slow := s.stall(hospitalWiFi, s.token("A1"), "/sync")
	s.postFrom(hospitalWiFi, s.token("A1"), "/sync", "{}").refusedBy(http.StatusServiceUnavailable, "busy", "--max-requests")
	same(t, "another phone there", s.postFrom(hospitalWiFi, s.token("A2"), "/sync", "{}").status, http.StatusOK)
	same(t, "the slow one", slow.say("{}").status, http.StatusOK)
	same(t, "its next", slow.say(head(hospitalWiFi, s.token("A1"), "/sync", 2, "")+"{}").status, http.StatusOK)
}

func TestLargeBodiesShareAFixedMemoryAndGiveItBack(t *testing.T) {
	s := siteBehindProxy(t, edge.Limits{UploadMiB: 1})
	padded := func(kib int) string { return "{}" + strings.Repeat(" ", kib<<10) }
	s.postFrom(elsewhere, s.token("A1"), "/sync", padded(600)).refusedBy(http.StatusServiceUnavailable, "busy", "--max-upload-memory")
	for range 3 {
		same(t, "status", s.postFrom(elsewhere, s.token("A1"), "/sync", padded(400)).status, http.StatusOK)
	}
}

func TestARefusalDoesNotWaitForALargeBody(t *testing.T) {
	s := newSite(t)
	connect(t, s.web.Listener.Addr()).say(head("", "", "/auth/login", 100_000, "")).fails(http.StatusRequestEntityTooLarge, "too_large")
	connect(t, s.web.Listener.Addr()).say(head("", "guess", "/sync", 100_000, "")).fails(http.StatusUnauthorized, "bad_token")
}

func TestARunawayDeviceIsSlowedAndItsNeighboursAreNot(t *testing.T) {
	s := siteBehindProxy(t, edge.Limits{DeviceRate: 2, BadTokenRate: 2})
	for range 2 {
		same(t, "status", s.postFrom(hospitalWiFi, s.token("A1"), "/sync", "{}").status, http.StatusOK)
		s.postFrom(hospitalWiFi, "guess", "/sync", "{}").fails(http.StatusUnauthorized, "bad_token")
	}
	s.postFrom(elsewhere, s.token("A1"), "/sync", "{}").refusedBy(http.StatusTooManyRequests, "slow_down", "--max-device-rate")
	s.postFrom(hospitalWiFi, "guess", "/sync", "{}").refusedBy(http.StatusTooManyRequests, "slow_down", "--max-bad-tokens")
	s.postFrom(elsewhere, "guess", "/sync", "{}").fails(http.StatusUnauthorized, "bad_token")
	same(t, "a neighbour", s.postFrom(hospitalWiFi, s.token("A2"), "/sync", "{}").status, http.StatusOK)
	same(t, "from loopback", s.post("A1", "/sync", "{}").status, http.StatusOK)
	s.clock.Set(minute(1))
	same(t, "a minute later", s.postFrom(hospitalWiFi, s.token("A1"), "/sync", "{}").status, http.StatusOK)
}

func TestAConnectionOverTheLimitIsToldSo(t *testing.T) {
	s := siteBehindProxy(t, edge.Limits{Connections: 1})
	door := s.open(edge.Door{})
	const ask, last = "GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n", "GET /healthz HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n"
	first := connect(t, door)
	same(t, "the first", first.say(ask).status, http.StatusOK)
	connect(t, door).say(ask).refusedBy(http.StatusServiceUnavailable, "busy", "--max-connections")
	first.say(last)
	_, err := first.replies.ReadByte()
	same(t, "its end", err, io.EOF)
	same(t, "the next", connect(t, door).say(ask).status, http.StatusOK)
}

func TestJSONNestedTooDeepCostsOnlyItself(t *testing.T) {
	s := newSite(t)
	deep := func(n int) string { return strings.Repeat("[", n) + strings.Repeat("]", n) }
	if detail := s.post("admin", "/map", `{"more":`+deep(64)+`}`).fails(http.StatusBadRequest, "invalid"); !strings.Contains(detail, "64") {
		t.Error(detail)
	}
	encoded, err := json.Marshal(data{"records": []data{
		s.record("unit.status", data{"unit": "A1", "status": "on_scene", "more": "DEEP"}), s.status("A1", "en_route"),
	}})
	must(t, err)
	got := decoded[syncReply](s.post("A1", "/sync", strings.Replace(string(encoded), `"DEEP"`, deep(50_000), 1))).Receipts
	same(t, "receipts", fmt.Sprint(got[0].Result, " ", got[0].Code, " ", got[1].Result), "review invalid stored")
}
