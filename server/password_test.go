package server_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

const nextPassword = "a quite different phrase"

func (s *site) changePassword(on account.Session, present, next string) reply {
	return s.as(on, "/auth/password", data{"password": present, "new_password": next})
}

func TestAPersonChangesTheirOwnPasswordAndOnlyThatDeviceStaysSignedIn(t *testing.T) {
	s := newSite(t)
	officer := s.quickMember("Officer 1", domain.Officer)
	here, elsewhere, colleague, code := s.device(officer), s.device(officer), s.device(s.person("Officer 2", domain.Officer)), s.invite(officer.ID)
	program, err := s.Accounts.Issue(t.Context(), officer.Author(), time.Hour)
	must(t, err)

	same(t, "others", decoded[account.OtherSignIns](s.changePassword(here, password, nextPassword)), account.OtherSignIns{Ended: 1})
	same(t, "the other device, at once", s.signedIn(elsewhere), false)
	s.restart(func() {})
	same(t, "here, a colleague and a program",
		fmt.Sprint(s.signedIn(s.renewed(here, 1)), s.signedIn(colleague), s.signedIn(account.Session{AccessToken: program})), "true true true")
	s.refresh(elsewhere).fails(http.StatusUnauthorized, "bad_token")
	s.public("/auth/enrol", data{"code": code}).fails(http.StatusUnauthorized, "bad_code")
	s.login("Officer 1").fails(http.StatusUnauthorized, "bad_login")
	decoded[account.Session](s.public("/auth/login", data{"user": "Officer 1", "password": nextPassword}))
	same(t, "audited", s.audited("changed own password"), "[Officer 1]")
}

func TestACrewsOtherPhoneGoesOnSendingUnlessTheyAskToSignItOut(t *testing.T) {
	s := newSite(t)
	crew := s.quickMember("Crew 1", domain.Crew)
	here, phone := s.device(crew), s.device(crew)
	same(t, "others", decoded[account.OtherSignIns](s.changePassword(here, password, nextPassword)), account.OtherSignIns{Kept: 1})
	unsent := data{"records": []any{s.record("crew.signed_on", data{"unit": "A1"})}}
	same(t, "its record", decoded[syncReply](s.as(phone, "/sync", unsent)).Receipts[0].Result, domain.Stored)

	asked := s.as(here, "/auth/password", data{"password": nextPassword, "new_password": password, "sign_out_others": true})
	same(t, "others", decoded[account.OtherSignIns](asked), account.OtherSignIns{Ended: 1})
	same(t, "signed in", s.signedIn(phone), false)
	same(t, "what it still held", decoded[syncReply](s.handIn(phone, "?insist=1", s.status("A1", "on_scene"))).Receipts[0].Result, domain.Review)
}

func TestGuessesAtThePresentPasswordShareTheCountOfSigningIn(t *testing.T) {
	s := newSite(t)
	phone := s.device(s.quickMember("Crew 1", domain.Crew))
	for range 5 {
		s.changePassword(phone, "a guess", nextPassword).fails(http.StatusBadRequest, "wrong_password")
		s.public("/auth/login", data{"user": "Crew 1", "password": "a guess"}).fails(http.StatusUnauthorized, "bad_login")
	}
	s.changePassword(phone, password, nextPassword).fails(http.StatusTooManyRequests, "slow_down")
	same(t, "signed in, and audited", fmt.Sprint(s.signedIn(phone), s.get("admin", "/audit").mentions("while changing the password")), "true true")
	s.clock.Set(minute(1))
	decoded[account.Session](s.login("Crew 1"))
}

func TestAChangeOfPasswordThatCannotBeMadeSaysWhyAndEndsNothing(t *testing.T) {
	s := newSite(t)
	officer := s.quickMember("Officer 1", domain.Officer)
	here, elsewhere := s.device(officer), s.device(officer)
	for next, want := range map[string]string{
		"short":  "A password needs 10 to 256 characters.",
		password: "The new password is the same as the present one. Choose another.",
	} {
		same(t, next, s.changePassword(here, password, next).fails(http.StatusBadRequest, "invalid"), want)
	}
	same(t, "the other device", s.signedIn(elsewhere), true)
	s.changePassword(s.device(s.person("Crew 1", domain.Crew)), "", nextPassword).fails(http.StatusConflict, "no_password")
}

func TestAChallengeWonWithTheOldPasswordDiesWithIt(t *testing.T) {
	s := newSite(t)
	desk, _, recovery := s.protectedAdmin()
	asked := challenged(s.login("Admin 1"))
	decoded[data](s.changePassword(desk, password, nextPassword))
	s.answer(asked, recovery[0]).fails(http.StatusUnauthorized, "bad_code")
	again := challenged(s.public("/auth/login", data{"user": "Admin 1", "password": nextPassword}))
	decoded[account.Session](s.answer(again, recovery[0]))
}
