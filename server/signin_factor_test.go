package server_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/pquerna/otp/totp"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

func (s *site) as(session account.Session, path string, body any) reply {
	return s.request(session.AccessToken, http.MethodPost, path, body)
}

func (s *site) codeOf(secret string) string {
	code, err := totp.GenerateCode(secret, s.clock.Now())
	must(s.t, err)
	return code
}

func challenged(r reply) account.Challenge {
	r.t.Helper()
	same(r.t, "status, and whether it gave tokens", fmt.Sprint(r.status, r.mentions("_token")), "202 false")
	return decoded[account.Challenge](r)
}

func (s *site) login(user string) reply {
	return s.public("/auth/login", data{"user": user, "password": password})
}

func (s *site) answer(c account.Challenge, code string) reply {
	return s.public("/auth/second-factor", data{"challenge": c.Challenge, "code": code})
}

// protectedAdmin is Admin 1, who is signed in and has just set up a second factor.
func (s *site) protectedAdmin() (desk account.Session, secret string, recovery []string) {
	return s.protect(s.quickMember("Admin 1", domain.Admin))
}

func (s *site) protect(admin account.Account) (desk account.Session, secret string, recovery []string) {
	desk = s.device(admin)
	begun := decoded[account.Challenge](s.as(desk, "/second-factor/begin", data{}))
	confirmed := s.as(desk, "/second-factor/confirm", data{"challenge": begun.Challenge, "code": s.codeOf(begun.Secret)})
	return desk, begun.Secret, decoded[account.Session](confirmed).RecoveryCodes
}

func TestASecondFactorCountsOnlyOnceConfirmedAndEndsTheAdminsOtherDevices(t *testing.T) {
	s := newSite(t)
	desk := s.device(s.quickMember("Admin 1", domain.Admin))
	begun := decoded[account.Challenge](s.as(desk, "/second-factor/begin", data{}))
	same(t, "the QR code", strings.HasPrefix(begun.URI, "otpauth://totp/") && strings.Contains(begun.URI, begun.Secret), true)
	s.as(desk, "/second-factor/confirm", data{"challenge": begun.Challenge, "code": "12345"}).fails(http.StatusBadRequest, "invalid")
	s.answer(begun, s.codeOf(begun.Secret)).fails(http.StatusUnauthorized, "bad_code")
	other := decoded[account.Session](s.login("Admin 1"))
	same(t, "before", s.signedIn(other), true)

	decoded[data](s.as(desk, "/second-factor/confirm", data{"challenge": begun.Challenge, "code": s.codeOf(begun.Secret)}))
	same(t, "after", fmt.Sprint(s.signedIn(s.renewed(desk, 1)), s.signedIn(other)), "true false")
	var readable bool
	must(t, s.Folder.Read.QueryRow(`SELECT instr(sealed, CAST(? AS BLOB)) > 0 FROM account_secrets`, begun.Secret).Scan(&readable))
	same(t, "stored in the clear", readable, false)
}

func TestEachCodeEachRecoveryCodeAndEachChallengeWorksOnce(t *testing.T) {
	s := newSite(t)
	desk, secret, recovery := s.protectedAdmin()
	asked := challenged(s.login("Admin 1"))
	same(t, "the secret is given away", asked.Secret, "")
	s.answer(asked, s.codeOf(secret)).fails(http.StatusUnauthorized, "bad_code")
	s.clock.Set(minute(1))
	same(t, "signed in", s.signedIn(decoded[account.Session](s.answer(asked, s.codeOf(secret)))), true)
	s.answer(asked, recovery[0]).fails(http.StatusUnauthorized, "bad_code")

	s.restart(func() {})
	asked = challenged(s.login("Admin 1"))
	s.answer(asked, s.codeOf(secret)).fails(http.StatusUnauthorized, "bad_code")
	decoded[account.Session](s.answer(asked, strings.ToLower(recovery[0])))
	asked = challenged(s.login("Admin 1"))
	s.answer(asked, recovery[0]).fails(http.StatusUnauthorized, "bad_code")
	standing := decoded[account.FactorStanding](s.request(desk.AccessToken, http.MethodGet, "/second-factor", nil))
	same(t, "recovery codes left", standing.RecoveryCodesLeft, 9)
	s.clock.Set(minute(11))
	s.answer(asked, s.codeOf(secret)).fails(http.StatusUnauthorized, "bad_code")
}

func TestGuessesAtAFactorAreCountedAcrossChallengesAndLeaveRecoveryCodesWorking(t *testing.T) {
	s := newSite(t)
	_, secret, recovery := s.protectedAdmin()
	s.clock.Set(minute(1))
	for range 5 {
		s.answer(challenged(s.login("Admin 1")), "12345").fails(http.StatusUnauthorized, "bad_code")
	}
	asked := challenged(s.login("Admin 1"))
	same(t, "Retry-After", s.answer(asked, s.codeOf(secret)).header.Get("Retry-After"), "300")
	decoded[account.Session](s.answer(asked, recovery[3]))
}

func TestMovingOrRemovingAFactorTakesOneOfItsCodes(t *testing.T) {
	s := newSite(t)
	desk, _, recovery := s.protectedAdmin()
	s.as(desk, "/second-factor/begin", data{}).fails(http.StatusBadRequest, "invalid")
	moved := decoded[account.Challenge](s.as(desk, "/second-factor/begin", data{"code": recovery[0]}))
	decoded[data](s.as(desk, "/second-factor/confirm", data{"challenge": moved.Challenge, "code": s.codeOf(moved.Secret)}))
	s.as(desk, "/second-factor/remove", data{"code": recovery[1]}).fails(http.StatusBadRequest, "invalid")
	s.clock.Set(minute(1))
	decoded[data](s.as(desk, "/second-factor/remove", data{"code": s.codeOf(moved.Secret)}))
	same(t, "by password alone", s.signedIn(decoded[account.Session](s.login("Admin 1"))), true)
}

func TestOnceRequiredNoAdminGetsInWithoutAFactorAndNobodyElseIsAsked(t *testing.T) {
	s := newSite(t)
	s.post("admin", "/second-factor/policy", data{"required": true}).fails(http.StatusBadRequest, "invalid")
	desk, _, recovery := s.protectedAdmin()
	colleague := s.device(s.quickMember("Admin 2", domain.Admin))
	s.quickMember("Crew 1", domain.Crew)
	decoded[data](s.as(desk, "/second-factor/policy", data{"required": true}))
	same(t, "signed in", fmt.Sprint(s.signedIn(desk), s.signedIn(colleague), s.signedIn(decoded[account.Session](s.login("Crew 1")))), "true false true")
	s.as(desk, "/second-factor/remove", data{"code": recovery[0]}).fails(http.StatusBadRequest, "invalid")

	byPassword, byCode := challenged(s.login("Admin 2")), challenged(s.public("/auth/enrol", data{"code": s.invite(colleague.Account.ID)}))
	entered := decoded[account.Session](s.answer(byCode, s.codeOf(byCode.Secret)))
	same(t, "set up at sign-in", fmt.Sprint(s.signedIn(entered), len(entered.RecoveryCodes)), "true 10")
	s.answer(byPassword, s.codeOf(byPassword.Secret)).fails(http.StatusUnauthorized, "bad_code")
	same(t, "audited", s.audited("set up second factor"), "[Admin 2 Admin 1]")
}

func TestAResetByAnotherProcessEndsSignInsAtOnceAndLetsTheAdminBackIn(t *testing.T) {
	s := newSite(t)
	desk, _, recovery := s.protectedAdmin()
	asked := challenged(s.login("Admin 1"))
	folder, err := sync.OpenFolder(t.Context(), s.dir)
	must(t, err)
	defer folder.Close()
	command, err := account.Open(t.Context(), folder, s.clock.Now)
	must(t, err)

	fresh, err := command.ResetPassword(t.Context(), "admin 1")
	must(t, err)
	same(t, "signed in", s.signedIn(desk), false)
	s.answer(asked, recovery[0]).fails(http.StatusUnauthorized, "bad_code")
	challenged(s.public("/auth/login", data{"user": "Admin 1", "password": fresh}))
	must(t, command.ResetFactor(t.Context(), "Admin 1"))
	same(t, "back in", s.signedIn(decoded[account.Session](s.public("/auth/login", data{"user": "Admin 1", "password": fresh}))), true)
}

func TestASignInUnderWayIsStoppedByANewPasswordOrANewSecondFactor(t *testing.T) {
	s := newSite(t)
	checked := func(user string) account.Proof {
		proof, err := s.Accounts.Prove(t.Context(), user, password)
		must(t, err)
		return proof
	}
	crew, admin := s.quickMember("Crew 1", domain.Crew), s.quickMember("Admin 1", domain.Admin)
	byCrew, byAdmin := checked("Crew 1"), checked("Admin 1")
	decoded[data](s.post("admin", "/accounts/"+crew.ID, data{"password": "another " + password}))
	_, err := s.Accounts.SignInOn(t.Context(), byCrew, "Phone")
	same(t, "after a new password", err, account.ErrDenied)

	s.protect(admin)
	_, err = s.Accounts.SignInOn(t.Context(), byAdmin, "Phone")
	same(t, "after a second factor", err, account.ErrDenied)
	decoded[data](s.post("admin", "/accounts/"+admin.ID, data{"password": "another " + password}))
	_, err = s.Accounts.Challenge(t.Context(), byAdmin, "by password", nil)
	same(t, "a challenge after a new password", err, account.ErrDenied)
}
