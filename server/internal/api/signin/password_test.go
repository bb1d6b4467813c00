package signin_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

const nextPassword = "a quite different phrase"

func changePassword(s *Site, on account.Session, present, next string) Reply {
	return s.PostAs(on, "/auth/password", Data{"password": present, "new_password": next})
}

func TestAPersonChangesTheirOwnPasswordAndOnlyThatDeviceStaysSignedIn(t *testing.T) {
	s := NewSite(t)
	officer := s.PersonWithPassword("Officer 1", domain.Officer)
	here, elsewhere, colleague, code := s.Device(officer), s.Device(officer),
		s.Device(s.Person("Officer 2", domain.Officer)), s.Invite(officer.ID)
	program, err := s.Accounts.Issue(t.Context(), officer.Author(), time.Hour)
	Must(t, err)

	Same(t, "others", Decoded[account.OtherSignIns](changePassword(s, here, Password, nextPassword)),
		account.OtherSignIns{Ended: 1})
	Same(t, "the other device, at once", s.SignedIn(elsewhere), false)
	s.Restart(func() {})
	Same(t, "here, a colleague and a program",
		fmt.Sprint(s.SignedIn(s.Renewed(here, 1)), s.SignedIn(colleague),
			s.SignedIn(account.Session{AccessToken: program})), "true true true")
	s.Refresh(elsewhere).Fails(http.StatusUnauthorized, "bad_token")
	s.Public("/auth/enrol", Data{"code": code}).Fails(http.StatusUnauthorized, "bad_code")
	s.Login("Officer 1").Fails(http.StatusUnauthorized, "bad_login")
	Decoded[account.Session](s.Public("/auth/login", Data{"user": "Officer 1", "password": nextPassword}))
	Same(t, "audited", s.Audited("changed own password"), "[Officer 1]")
}

func TestACrewsOtherPhoneGoesOnSendingUnlessTheyAskToSignItOut(t *testing.T) {
	s := NewSite(t)
	crew := s.PersonWithPassword("Crew 1", domain.Crew)
	here, phone := s.Device(crew), s.Device(crew)
	Same(t, "others", Decoded[account.OtherSignIns](changePassword(s, here, Password, nextPassword)),
		account.OtherSignIns{Kept: 1})
	unsent := Data{"records": []any{s.Record("crew.signed_on", Data{"unit": "A1"})}}
	Same(t, "its record", Decoded[SyncReply](s.PostAs(phone, "/sync", unsent)).Receipts[0].Result, domain.Stored)

	asked := s.PostAs(here, "/auth/password",
		Data{"password": nextPassword, "new_password": Password, "sign_out_others": true})
	Same(t, "others", Decoded[account.OtherSignIns](asked), account.OtherSignIns{Ended: 1})
	Same(t, "signed in", s.SignedIn(phone), false)
	Same(t, "what it still held",
		Decoded[SyncReply](s.SendForReview(phone, "?insist=1", s.Status("A1", "on_scene"))).Receipts[0].Result,
		domain.Review)
}

func TestGuessesAtThePresentPasswordShareTheCountOfSigningIn(t *testing.T) {
	s := NewSite(t)
	phone := s.Device(s.PersonWithPassword("Crew 1", domain.Crew))
	for range 5 {
		changePassword(s, phone, "a guess", nextPassword).Fails(http.StatusBadRequest, "wrong_password")
		s.Public("/auth/login", Data{"user": "Crew 1", "password": "a guess"}).Fails(http.StatusUnauthorized,
			"bad_login")
	}
	changePassword(s, phone, Password, nextPassword).Fails(http.StatusTooManyRequests, "slow_down")
	Same(t, "signed in, and audited",
		fmt.Sprint(s.SignedIn(phone), s.Get("admin", "/audit").Mentions("while changing the password")), "true true")
	s.Clock.Set(Minute(1))
	Decoded[account.Session](s.Login("Crew 1"))
}

func TestAChangeOfPasswordThatCannotBeMadeSaysWhyAndEndsNothing(t *testing.T) {
	s := NewSite(t)
	officer := s.PersonWithPassword("Officer 1", domain.Officer)
	here, elsewhere := s.Device(officer), s.Device(officer)
	for next, want := range map[string]string{
		"short":  "A password needs 10 to 256 characters.",
		Password: "The new password is the same as the present one. Choose another.",
	} {
		Same(t, next, changePassword(s, here, Password, next).Fails(http.StatusBadRequest, "invalid"), want)
	}
	Same(t, "the other device", s.SignedIn(elsewhere), true)
	changePassword(s, s.Device(s.Person("Crew 1", domain.Crew)), "", nextPassword).Fails(http.StatusConflict,
		"no_password")
}

func TestAChallengeWonWithTheOldPasswordDiesWithIt(t *testing.T) {
	s := NewSite(t)
	desk, _, recovery := s.ProtectedAdmin()
	asked := Challenged(s.Login("Admin 1"))
	Decoded[Data](changePassword(s, desk, Password, nextPassword))
	s.AnswerChallenge(asked, recovery[0]).Fails(http.StatusUnauthorized, "bad_code")
	again := Challenged(s.Public("/auth/login", Data{"user": "Admin 1", "password": nextPassword}))
	Decoded[account.Session](s.AnswerChallenge(again, recovery[0]))
}
