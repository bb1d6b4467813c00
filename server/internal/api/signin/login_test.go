package signin_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestTheSetupLinkMakesOneAdminAndWorksOnce(t *testing.T) {
	s := NewSite(t)
	code, err := s.Accounts.SetupCode(t.Context())
	Must(t, err)
	s.Public("/auth/setup", Data{"code": "", "user": "first", "password": Password}).Fails(http.StatusUnauthorized,
		"bad_code")
	s.Public("/auth/setup", Data{"code": code, "user": "first", "password": "short"}).Fails(http.StatusBadRequest,
		"invalid")
	session := Decoded[account.Session](s.Public("/auth/setup",
		Data{"code": code, "user": "first", "role": "officer", "password": Password}))
	Same(t, "role", session.Account.Role, "admin")
	for _, again := range []string{code, ""} {
		s.Public("/auth/setup",
			Data{"code": again, "user": "second", "password": Password}).Fails(http.StatusUnauthorized, "bad_code")
	}
}

func TestSignInIgnoresTheCaseOfANameAndNeverSaysWhichPartWasWrong(t *testing.T) {
	s := NewSite(t)
	s.Member("Crew 1")
	s.Token("officer") // An account with no password.
	Decoded[account.Session](s.Public("/auth/login", Data{"user": " crew 1", "password": Password}))
	s.Post("admin", "/accounts",
		Data{"user": "CREW 1", "role": "crew", "password": Password}).Fails(http.StatusConflict, "name_taken")
	for user, guess := range map[string]string{"Crew 1": "wrong password", "nobody": Password, "officer": ""} {
		s.Public("/auth/login", Data{"user": user, "password": guess}).Fails(http.StatusUnauthorized, "bad_login")
	}
}

func TestGuessingSlowsOnlyThatAccountFromThatAddress(t *testing.T) {
	s := NewSite(t)
	s.Member("Crew 1")
	for range 10 {
		s.Public("/auth/login", Data{"user": "Crew 1", "password": "wrong"}).Fails(http.StatusUnauthorized, "bad_login")
	}
	s.Public("/auth/login", Data{"user": "Crew 1", "password": Password}).Fails(http.StatusTooManyRequests, "slow_down")
	Same(t, "a colleague at the same address", s.SignedIn(s.Member("Crew 2")), true)
	s.Clock.Set(Minute(1))
	Decoded[account.Session](s.Public("/auth/login", Data{"user": "Crew 1", "password": Password}))
}

func TestAnEnrolmentCodeSignsOnePhoneInOnceWithinADay(t *testing.T) {
	s := NewSite(t)
	person := Decoded[account.Person](s.Post("admin", "/accounts", Data{"user": "Crew 1", "role": "crew"}))
	replaced, code := s.Invite(person.ID), s.Invite(person.ID)
	phone := Decoded[account.Session](s.Public("/auth/enrol",
		Data{"code": strings.ToLower(strings.NewReplacer("-", " ", "O", "0").Replace(code))}))
	Same(t, "signed in", fmt.Sprint(phone.Account.Name, s.SignedIn(phone)), "Crew 1true")
	stale := s.Invite(person.ID)
	s.Clock.Set(Minute(24 * 60))
	for _, spent := range []string{replaced, code, stale, ""} {
		s.Public("/auth/enrol", Data{"code": spent}).Fails(http.StatusUnauthorized, "bad_code")
	}
}
