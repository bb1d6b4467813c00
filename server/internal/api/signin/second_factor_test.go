package signin_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

func TestASecondFactorCountsOnlyOnceConfirmedAndEndsTheAdminsOtherDevices(t *testing.T) {
	s := NewSite(t)
	desk := s.Device(s.PersonWithPassword("Admin 1", domain.Admin))
	begun := Decoded[account.Challenge](s.PostAs(desk, "/second-factor/begin", Data{}))
	Same(t, "the QR code", strings.HasPrefix(begun.URI, "otpauth://totp/") && strings.Contains(begun.URI, begun.Secret),
		true)
	s.PostAs(desk, "/second-factor/confirm",
		Data{"challenge": begun.Challenge, "code": "12345"}).Fails(http.StatusBadRequest, "invalid")
	s.AnswerChallenge(begun, s.FactorCode(begun.Secret)).Fails(http.StatusUnauthorized, "bad_code")
	other := Decoded[account.Session](s.Login("Admin 1"))
	Same(t, "before", s.SignedIn(other), true)

	Decoded[Data](s.PostAs(desk, "/second-factor/confirm",
		Data{"challenge": begun.Challenge, "code": s.FactorCode(begun.Secret)}))
	Same(t, "after", fmt.Sprint(s.SignedIn(s.Renewed(desk, 1)), s.SignedIn(other)), "true false")
	var readable bool
	Must(t, s.Folder.Read.QueryRow(`SELECT instr(sealed, CAST(? AS BLOB)) > 0 FROM account_secrets`,
		begun.Secret).Scan(&readable))
	Same(t, "stored in the clear", readable, false)
}

func TestEachCodeEachRecoveryCodeAndEachChallengeWorksOnce(t *testing.T) {
	s := NewSite(t)
	desk, secret, recovery := s.ProtectedAdmin()
	asked := Challenged(s.Login("Admin 1"))
	Same(t, "the secret is given away", asked.Secret, "")
	s.AnswerChallenge(asked, s.FactorCode(secret)).Fails(http.StatusUnauthorized, "bad_code")
	s.Clock.Set(Minute(1))
	Same(t, "signed in", s.SignedIn(Decoded[account.Session](s.AnswerChallenge(asked, s.FactorCode(secret)))), true)
	s.AnswerChallenge(asked, recovery[0]).Fails(http.StatusUnauthorized, "bad_code")

	s.Restart(func() {})
	asked = Challenged(s.Login("Admin 1"))
	s.AnswerChallenge(asked, s.FactorCode(secret)).Fails(http.StatusUnauthorized, "bad_code")
	Decoded[account.Session](s.AnswerChallenge(asked, strings.ToLower(recovery[0])))
	asked = Challenged(s.Login("Admin 1"))
	s.AnswerChallenge(asked, recovery[0]).Fails(http.StatusUnauthorized, "bad_code")
	standing := Decoded[account.FactorStanding](s.Request(desk.AccessToken, http.MethodGet, "/second-factor", nil))
	Same(t, "recovery codes left", standing.RecoveryCodesLeft, 9)
	s.Clock.Set(Minute(11))
	s.AnswerChallenge(asked, s.FactorCode(secret)).Fails(http.StatusUnauthorized, "bad_code")
}

func TestGuessesAtAFactorAreCountedAcrossChallengesAndLeaveRecoveryCodesWorking(t *testing.T) {
	s := NewSite(t)
	_, secret, recovery := s.ProtectedAdmin()
	s.Clock.Set(Minute(1))
	for range 5 {
		s.AnswerChallenge(Challenged(s.Login("Admin 1")), "12345").Fails(http.StatusUnauthorized, "bad_code")
	}
	asked := Challenged(s.Login("Admin 1"))
	Same(t, "Retry-After", s.AnswerChallenge(asked, s.FactorCode(secret)).Header.Get("Retry-After"), "300")
	Decoded[account.Session](s.AnswerChallenge(asked, recovery[3]))
}

func TestMovingOrRemovingAFactorTakesOneOfItsCodes(t *testing.T) {
	s := NewSite(t)
	desk, _, recovery := s.ProtectedAdmin()
	s.PostAs(desk, "/second-factor/begin", Data{}).Fails(http.StatusBadRequest, "invalid")
	moved := Decoded[account.Challenge](s.PostAs(desk, "/second-factor/begin", Data{"code": recovery[0]}))
	Decoded[Data](s.PostAs(desk, "/second-factor/confirm",
		Data{"challenge": moved.Challenge, "code": s.FactorCode(moved.Secret)}))
	s.PostAs(desk, "/second-factor/remove", Data{"code": recovery[1]}).Fails(http.StatusBadRequest, "invalid")
	s.Clock.Set(Minute(1))
	Decoded[Data](s.PostAs(desk, "/second-factor/remove", Data{"code": s.FactorCode(moved.Secret)}))
	Same(t, "by password alone", s.SignedIn(Decoded[account.Session](s.Login("Admin 1"))), true)
}

func TestOnceRequiredNoAdminGetsInWithoutAFactorAndNobodyElseIsAsked(t *testing.T) {
	s := NewSite(t)
	s.Post("admin", "/second-factor/policy", Data{"required": true}).Fails(http.StatusBadRequest, "invalid")
	desk, _, recovery := s.ProtectedAdmin()
	colleague := s.Device(s.PersonWithPassword("Admin 2", domain.Admin))
	s.PersonWithPassword("Crew 1", domain.Crew)
	Decoded[Data](s.PostAs(desk, "/second-factor/policy", Data{"required": true}))
	Same(t, "signed in", fmt.Sprint(s.SignedIn(desk), s.SignedIn(colleague),
		s.SignedIn(Decoded[account.Session](s.Login("Crew 1")))), "true false true")
	s.PostAs(desk, "/second-factor/remove", Data{"code": recovery[0]}).Fails(http.StatusBadRequest, "invalid")

	byPassword, byCode := Challenged(s.Login("Admin 2")),
		Challenged(s.Public("/auth/enrol", Data{"code": s.Invite(colleague.Account.ID)}))
	entered := Decoded[account.Session](s.AnswerChallenge(byCode, s.FactorCode(byCode.Secret)))
	Same(t, "set up at sign-in", fmt.Sprint(s.SignedIn(entered), len(entered.RecoveryCodes)), "true 10")
	s.AnswerChallenge(byPassword, s.FactorCode(byPassword.Secret)).Fails(http.StatusUnauthorized, "bad_code")
	Same(t, "audited", s.Audited("set up second factor"), "[Admin 2 Admin 1]")
}

func TestAResetByAnotherProcessEndsSignInsAtOnceAndLetsTheAdminBackIn(t *testing.T) {
	s := NewSite(t)
	desk, _, recovery := s.ProtectedAdmin()
	asked := Challenged(s.Login("Admin 1"))
	folder, err := sync.OpenFolder(t.Context(), s.Dir)
	Must(t, err)
	defer folder.Close()
	command, err := account.Open(t.Context(), folder, s.Clock.Now)
	Must(t, err)

	fresh, err := command.ResetPassword(t.Context(), "admin 1")
	Must(t, err)
	Same(t, "signed in", s.SignedIn(desk), false)
	s.AnswerChallenge(asked, recovery[0]).Fails(http.StatusUnauthorized, "bad_code")
	Challenged(s.Public("/auth/login", Data{"user": "Admin 1", "password": fresh}))
	Must(t, command.ResetFactor(t.Context(), "Admin 1"))
	Same(t, "back in",
		s.SignedIn(Decoded[account.Session](s.Public("/auth/login", Data{"user": "Admin 1", "password": fresh}))), true)
}

func TestASignInUnderWayIsStoppedByANewPasswordOrANewSecondFactor(t *testing.T) {
	s := NewSite(t)
	checked := func(user string) account.Proof {
		proof, err := s.Accounts.Prove(t.Context(), user, Password)
		Must(t, err)
		return proof
	}
	crew, admin := s.PersonWithPassword("Crew 1", domain.Crew), s.PersonWithPassword("Admin 1", domain.Admin)
	byCrew, byAdmin := checked("Crew 1"), checked("Admin 1")
	Decoded[Data](s.Post("admin", "/accounts/"+crew.ID, Data{"password": "another " + Password}))
	_, err := s.Accounts.SignInOn(t.Context(), byCrew, "Phone")
	Same(t, "after a new password", err, account.ErrDenied)

	s.Protect(admin)
	_, err = s.Accounts.SignInOn(t.Context(), byAdmin, "Phone")
	Same(t, "after a second factor", err, account.ErrDenied)
	Decoded[Data](s.Post("admin", "/accounts/"+admin.ID, Data{"password": "another " + Password}))
	_, err = s.Accounts.Challenge(t.Context(), byAdmin, "by password", nil)
	Same(t, "a challenge after a new password", err, account.ErrDenied)
}
