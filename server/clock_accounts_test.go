package server_test

import (
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

func TestAFastClockSignsNoPhoneOutAndLengthensNoSignIn(t *testing.T) {
	s := stopwatchSite(t)
	crew := s.person("Crew 1", domain.Crew)
	busy, quiet, lost := s.device(crew), s.device(crew), s.device(crew)
	s.beOut(oneYear)
	busy, lost = s.renewed(busy, 1), s.renewed(lost, 1)
	same(t, "renewed while fast", s.signedIn(busy), true)
	s.beOut(0)
	same(t, "a token that the fast clock dated", s.signedIn(lost), false)
	same(t, "renewed once right", s.signedIn(s.renewed(busy, 1)) && s.signedIn(s.renewed(quiet, 1)), true)
	s.at(31 * 24 * 60)
	same(t, "unheard for a month", s.refresh(lost).status, http.StatusUnauthorized)
}

func TestAFastClockNeitherDeletesNorLengthensAnEnrolmentCode(t *testing.T) {
	s := stopwatchSite(t)
	before := s.invite(s.person("Crew 1", domain.Crew).ID)
	s.beOut(oneYear)
	during := s.invite(s.person("Crew 2", domain.Crew).ID)
	s.beOut(0)
	decoded[data](s.public("/auth/enrol", data{"code": before}))
	s.at(25 * 60)
	s.public("/auth/enrol", data{"code": during}).fails(http.StatusUnauthorized, "bad_code")
}

func TestAFastClockNeitherRevivesNorLengthensAStepOfASignIn(t *testing.T) {
	s := stopwatchSite(t)
	_, _, recovery := s.protectedAdmin()
	spent := challenged(s.login("Admin 1"))
	decoded[data](s.answer(spent, recovery[0]))
	s.beOut(oneYear)
	decoded[data](s.answer(challenged(s.login("Admin 1")), recovery[1]))
	unspent := challenged(s.login("Admin 1"))
	s.beOut(0)
	for _, step := range []account.Challenge{spent, unspent} {
		same(t, "status", s.answer(step, recovery[2]).status, http.StatusUnauthorized)
	}
	decoded[data](s.answer(challenged(s.login("Admin 1")), recovery[2]))
}

func TestSigningOutEverywhereEndsALostSignInWhoseEpochAFastClockGave(t *testing.T) {
	s := stopwatchSite(t)
	crew, restore := s.person("Crew 1", domain.Crew), s.rewinder()
	s.beOut(oneYear)
	_, err := s.Accounts.SignOutEverywhere(t.Context(), crew.ID)
	must(t, err)
	phone := s.device(crew)
	s.beOut(0)
	restore(true)
	_, err = s.Accounts.SignOutEverywhere(t.Context(), crew.ID)
	must(t, err)
	same(t, "renewal", s.refresh(phone).status, http.StatusUnauthorized)
}
