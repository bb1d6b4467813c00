package server_test

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"testing"
	"time"

	"golang.org/x/crypto/argon2"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

// quickMember has the usual password, hashed at the least cost, since a test tries it a hundred times.
func (s *site) quickMember(user string, role domain.Role) account.Account {
	a, salt, encode := s.person(user, role), []byte("some salt"), base64.RawStdEncoding.EncodeToString
	hash := fmt.Sprintf("$argon2id$v=19$m=8,t=1,p=1$%s$%s", encode(salt), encode(argon2.IDKey([]byte(password), salt, 1, 8, 1, 32)))
	_, err := s.Folder.Write.Exec(`UPDATE accounts SET password = ? WHERE id = ?`, hash, a.ID)
	must(s.t, err)
	return a
}

// loginFrom calls the handler itself, which is the only way to come from another address.
func (s *site) loginFrom(address, user, guess string) reply {
	body, err := json.Marshal(data{"user": user, "password": guess})
	must(s.t, err)
	request, answer := httptest.NewRequest(http.MethodPost, "/api/v1/auth/login", bytes.NewReader(body)), httptest.NewRecorder()
	request.RemoteAddr = netip.AddrPortFrom(netip.MustParseAddr(address), 443).String()
	s.server.ServeHTTP(answer, request)
	return reply{s.t, answer.Code, answer.Header(), answer.Body.Bytes()}
}

func TestAStrangerLocksAPersonOutOnlyWhereTheStrangerIs(t *testing.T) {
	s := newSite(t)
	s.quickMember("Crew 1", domain.Crew)
	for n := range 10 {
		s.loginFrom(fmt.Sprintf("2001:db8::%d", n+1), "Crew 1", "wrong").fails(http.StatusUnauthorized, "bad_login")
	}
	s.clock.Set(start.Add(12 * time.Second))
	refused := s.loginFrom("2001:db8::99", "CREW 1", password)
	refused.fails(http.StatusTooManyRequests, "slow_down")
	same(t, "Retry-After", refused.header.Get("Retry-After"), "18")
	decoded[account.Session](s.loginFrom("192.0.2.1", "Crew 1", password))
}

func TestGuessingFromManyAddressesIsSlowedButNotAtThePersonsOwn(t *testing.T) {
	s := newSite(t)
	s.quickMember("Crew 1", domain.Crew)
	decoded[account.Session](s.loginFrom("192.0.2.1", "Crew 1", password))
	for n := range 100 {
		s.loginFrom(fmt.Sprint("198.51.100.", n), "Crew 1", "wrong").fails(http.StatusUnauthorized, "bad_login")
	}
	s.loginFrom("203.0.113.1", "Crew 1", password).fails(http.StatusTooManyRequests, "slow_down")
	decoded[account.Session](s.loginFrom("192.0.2.1", "Crew 1", password))

	s.loginFrom("192.0.2.1", "a password typed as a name", "").fails(http.StatusUnauthorized, "bad_login")
	same(t, "audited in bulk", s.audited("failed to sign in"), "[Someone unknown Crew 1 Crew 1 Crew 1]")
	trail := s.get("admin", "/audit")
	same(t, "the count, and the typed name", fmt.Sprint(trail.mentions("100 times this hour"), trail.mentions("typed")), "true false")
}

func TestGuessingAtOneEnrolmentCodeStopsNoOther(t *testing.T) {
	s := newSite(t)
	guessed, other := s.invite(s.person("Crew 1", domain.Crew).ID), s.person("Crew 2", domain.Crew).ID
	for n := range 10 {
		s.public("/auth/enrol", data{"code": fmt.Sprint(guessed[:5], n)}).fails(http.StatusUnauthorized, "bad_code")
	}
	for _, code := range []string{guessed, "another guess"} {
		s.public("/auth/enrol", data{"code": code}).fails(http.StatusTooManyRequests, "slow_down")
	}
	code := s.invite(other)
	for code[:4] == guessed[:4] {
		code = s.invite(other)
	}
	decoded[account.Session](s.public("/auth/enrol", data{"code": code}))
}
