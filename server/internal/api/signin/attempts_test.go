package signin_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

// loginFrom calls the handler itself, which is the only way to come from another address.
func loginFrom(s *Site, address, user, guess string) Reply {
	body, err := json.Marshal(Data{"user": user, "password": guess})
	Must(s.T, err)
	request, answer := httptest.NewRequest(http.MethodPost, "/api/v1/auth/login", bytes.NewReader(body)),
		httptest.NewRecorder()
	request.RemoteAddr = netip.AddrPortFrom(netip.MustParseAddr(address), 443).String()
	s.Server.ServeHTTP(answer, request)
	return Reply{T: s.T, Status: answer.Code, Header: answer.Header(), Body: answer.Body.Bytes()}
}

func TestAStrangerLocksAPersonOutOnlyWhereTheStrangerIs(t *testing.T) {
	s := NewSite(t)
	s.PersonWithPassword("Crew 1", domain.Crew)
	for n := range 10 {
		loginFrom(s, fmt.Sprintf("2001:db8::%d", n+1), "Crew 1", "wrong").Fails(http.StatusUnauthorized, "bad_login")
	}
	s.Clock.Set(Start.Add(12 * time.Second))
	refused := loginFrom(s, "2001:db8::99", "CREW 1", Password)
	refused.Fails(http.StatusTooManyRequests, "slow_down")
	Same(t, "Retry-After", refused.Header.Get("Retry-After"), "18")
	Decoded[account.Session](loginFrom(s, "192.0.2.1", "Crew 1", Password))
}

func TestGuessingFromManyAddressesIsSlowedButNotAtThePersonsOwn(t *testing.T) {
	s := NewSite(t)
	s.PersonWithPassword("Crew 1", domain.Crew)
	Decoded[account.Session](loginFrom(s, "192.0.2.1", "Crew 1", Password))
	for n := range 100 {
		loginFrom(s, fmt.Sprint("198.51.100.", n), "Crew 1", "wrong").Fails(http.StatusUnauthorized, "bad_login")
	}
	loginFrom(s, "203.0.113.1", "Crew 1", Password).Fails(http.StatusTooManyRequests, "slow_down")
	Decoded[account.Session](loginFrom(s, "192.0.2.1", "Crew 1", Password))

	loginFrom(s, "192.0.2.1", "a password typed as a name", "").Fails(http.StatusUnauthorized, "bad_login")
	Same(t, "audited in bulk", s.Audited("failed to sign in"), "[Someone unknown Crew 1 Crew 1 Crew 1]")
	trail := s.Get("admin", "/audit")
	Same(t, "the count, and the typed name", fmt.Sprint(trail.Mentions("100 times this hour"), trail.Mentions("typed")),
		"true false")
}

func TestGuessingAtOneEnrolmentCodeStopsNoOther(t *testing.T) {
	s := NewSite(t)
	guessed, other := s.Invite(s.Person("Crew 1", domain.Crew).ID), s.Person("Crew 2", domain.Crew).ID
	for n := range 10 {
		s.Public("/auth/enrol", Data{"code": fmt.Sprint(guessed[:5], n)}).Fails(http.StatusUnauthorized, "bad_code")
	}
	for _, code := range []string{guessed, "another guess"} {
		s.Public("/auth/enrol", Data{"code": code}).Fails(http.StatusTooManyRequests, "slow_down")
	}
	code := s.Invite(other)
	for code[:4] == guessed[:4] {
		code = s.Invite(other)
	}
	Decoded[account.Session](s.Public("/auth/enrol", Data{"code": code}))
}
