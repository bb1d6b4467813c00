package faults_test

import (
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestAFastClockSignsNoPhoneOutAndLengthensNoSignIn(t *testing.T) {
	s := stopwatchSite(t)
	crew := s.Person("Crew 1", domain.Crew)
	busy, quiet, lost := s.Device(crew), s.Device(crew), s.Device(crew)
	s.setClockError(oneYear)
	busy = s.Renewed(busy, 1)
	lost = s.Renewed(lost, 1)
	Same(t, "renewed while fast", s.SignedIn(busy), true)
	s.setClockError(0)
	Same(t, "a token that the fast clock dated", s.SignedIn(lost), false)
	Same(t, "renewed once right", s.SignedIn(s.Renewed(busy, 1)) && s.SignedIn(s.Renewed(quiet, 1)), true)
	s.at(31 * 24 * 60)
	Same(t, "unheard for a month", s.Refresh(lost).Status, http.StatusUnauthorized)
}

func TestAFastClockNeitherDeletesNorLengthensAnEnrolmentCode(t *testing.T) {
	s := stopwatchSite(t)
	before := s.Invite(s.Person("Crew 1", domain.Crew).ID)
	s.setClockError(oneYear)
	during := s.Invite(s.Person("Crew 2", domain.Crew).ID)
	s.setClockError(0)
	Decoded[Data](s.Public("/auth/enrol", Data{"code": before}))
	s.at(25 * 60)
	s.Public("/auth/enrol", Data{"code": during}).Fails(http.StatusUnauthorized, "bad_code")
}

func TestAFastClockNeitherRevivesNorLengthensAStepOfASignIn(t *testing.T) {
	s := stopwatchSite(t)
	_, _, recovery := s.ProtectedAdmin()
	spent := Challenged(s.Login("Admin 1"))
	Decoded[Data](s.AnswerChallenge(spent, recovery[0]))
	s.setClockError(oneYear)
	Decoded[Data](s.AnswerChallenge(Challenged(s.Login("Admin 1")), recovery[1]))
	unspent := Challenged(s.Login("Admin 1"))
	s.setClockError(0)
	for _, step := range []account.Challenge{spent, unspent} {
		Same(t, "status", s.AnswerChallenge(step, recovery[2]).Status, http.StatusUnauthorized)
	}
	Decoded[Data](s.AnswerChallenge(Challenged(s.Login("Admin 1")), recovery[2]))
}

func TestSigningOutEverywhereEndsALostSignInWhoseEpochAFastClockGave(t *testing.T) {
	s := stopwatchSite(t)
	crew, restore := s.Person("Crew 1", domain.Crew), s.TakeBackup()
	s.setClockError(oneYear)
	_, err := s.Accounts.SignOutEverywhere(t.Context(), crew.ID)
	Must(t, err)
	phone := s.Device(crew)
	s.setClockError(0)
	restore(true)
	_, err = s.Accounts.SignOutEverywhere(t.Context(), crew.ID)
	Must(t, err)
	Same(t, "renewal", s.Refresh(phone).Status, http.StatusUnauthorized)
}
