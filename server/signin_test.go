package server_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/surgeline/surgeline/server/account"
)

const password = "correct horse battery"

func (s *site) member(user string) account.Session {
	decoded[data](s.post("admin", "/accounts", data{"user": user, "role": "crew", "password": password}))
	return decoded[account.Session](s.public("/auth/login", data{"user": user, "password": password}))
}

func (s *site) refresh(session account.Session) reply {
	return s.public("/auth/refresh", data{"refresh_token": session.RefreshToken})
}

func (s *site) signedIn(session account.Session) bool {
	return s.request(session.AccessToken, http.MethodGet, "/state", nil).status == http.StatusOK
}

func TestTheSetupLinkMakesOneAdminAndWorksOnce(t *testing.T) {
	s := newSite(t)
	code, err := s.Accounts.SetupCode(t.Context())
	must(t, err)
	s.public("/auth/setup", data{"code": "", "user": "first", "password": password}).fails(http.StatusUnauthorized, "bad_code")
	s.public("/auth/setup", data{"code": code, "user": "first", "password": "short"}).fails(http.StatusBadRequest, "invalid")
	session := decoded[account.Session](s.public("/auth/setup", data{"code": code, "user": "first", "role": "officer", "password": password}))
	same(t, "role", session.Account.Role, "admin")
	for _, again := range []string{code, ""} {
		s.public("/auth/setup", data{"code": again, "user": "second", "password": password}).fails(http.StatusUnauthorized, "bad_code")
	}
}

func TestSignInIgnoresTheCaseOfANameAndNeverSaysWhichPartWasWrong(t *testing.T) {
	s := newSite(t)
	s.member("Crew 1")
	s.token("officer") // An account with no password.
	decoded[account.Session](s.public("/auth/login", data{"user": " crew 1", "password": password}))
	s.post("admin", "/accounts", data{"user": "CREW 1", "role": "crew", "password": password}).fails(http.StatusConflict, "name_taken")
	for user, guess := range map[string]string{"Crew 1": "wrong password", "nobody": password, "officer": ""} {
		s.public("/auth/login", data{"user": user, "password": guess}).fails(http.StatusUnauthorized, "bad_login")
	}
}

func TestGuessingSlowsOnlyThatAccountFromThatAddress(t *testing.T) {
	s := newSite(t)
	s.member("Crew 1")
	for range 10 {
		s.public("/auth/login", data{"user": "Crew 1", "password": "wrong"}).fails(http.StatusUnauthorized, "bad_login")
	}
	s.public("/auth/login", data{"user": "Crew 1", "password": password}).fails(http.StatusTooManyRequests, "slow_down")
	same(t, "a colleague at the same address", s.signedIn(s.member("Crew 2")), true)
	s.clock.Set(minute(1))
	decoded[account.Session](s.public("/auth/login", data{"user": "Crew 1", "password": password}))
}

func TestARefreshTokenRotatesSurvivesALostReplyAndEndsTheDeviceWhenReused(t *testing.T) {
	s := newSite(t)
	first := s.member("Crew 1")
	otherDevice := decoded[account.Session](s.public("/auth/login", data{"user": "Crew 1", "password": password}))
	s.clock.Set(minute(16))
	same(t, "after 15 minutes", s.signedIn(first), false)

	lost, second := decoded[account.Session](s.refresh(first)), decoded[account.Session](s.refresh(first))
	same(t, "rotated, and the same after a lost reply", second.RefreshToken != first.RefreshToken && second.RefreshToken == lost.RefreshToken, true)
	third := decoded[account.Session](s.refresh(second))
	same(t, "signed in", s.signedIn(third), true)

	s.refresh(first).fails(http.StatusUnauthorized, "bad_token")
	s.restart(func() {})
	same(t, "signed in after the reuse", s.signedIn(third), false)
	s.refresh(third).fails(http.StatusUnauthorized, "bad_token")
	decoded[account.Session](s.refresh(otherDevice))
}

func TestATokenThatThisServerDidNotSignIsRefused(t *testing.T) {
	s := newSite(t)
	claims := jwt.MapClaims{"sub": "someone", "role": "officer", "exp": start.Add(time.Hour).Unix()}
	unsigned, err := jwt.NewWithClaims(jwt.SigningMethodNone, claims).SignedString(jwt.UnsafeAllowNoneSignatureType)
	must(t, err)
	otherKey, err := jwt.NewWithClaims(jwt.SigningMethodHS256, claims).SignedString([]byte("secret"))
	must(t, err)
	for _, token := range []string{unsigned, otherKey, s.member("Crew 1").RefreshToken} {
		s.request(token, http.MethodGet, "/state", nil).fails(http.StatusUnauthorized, "bad_token")
	}
}
