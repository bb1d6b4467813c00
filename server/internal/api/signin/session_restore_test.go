package signin_test

import (
	"encoding/base64"
	"fmt"
	"net/http"
	"strings"
	gosync "sync"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestAPhoneNewerThanTheBackupCarriesOnAndReuseIsStillCaught(t *testing.T) {
	s := NewSite(t)
	crew := s.Person("Crew 1", domain.Crew)
	before, program := s.Device(crew), s.Token("officer")
	restore := s.TakeBackup()
	copied := s.Renewed(before, 1)
	later, unseenDevice, unseenAccount := s.Renewed(copied, 3), s.Device(crew),
		s.Device(s.Person("Crew 2", domain.Crew))
	restore(true)

	Same(t, "tokens from before the backup", s.SignedIn(before) && s.SignedIn(account.Session{AccessToken: program}),
		true)
	for _, phone := range []account.Session{later, unseenDevice, unseenAccount} {
		fresh := s.Renewed(phone, 2)
		sent := s.Request(fresh.AccessToken, http.MethodPost, "/sync",
			Data{"records": []Data{s.Record("crew.signed_on", Data{"unit": "A1"})}})
		Same(t, phone.Account.Name, fmt.Sprint(Decoded[SyncReply](sent).Receipts[0].Result, fresh.Account),
			fmt.Sprint(domain.Stored, phone.Account))
	}
	Same(t, "audited", s.Audited("came back after a restore"), "[Crew 2 Crew 1]")
	s.Refresh(copied).Fails(http.StatusUnauthorized, "bad_token")
	Same(t, "signed in after a copy was used", s.SignedIn(later), false)
	Same(t, "audited", s.Audited("was signed out for a copied token"), "[Crew 1]")
}

func TestARestoreRevivesNoSignInThatHadEnded(t *testing.T) {
	s := NewSite(t)
	s.Token("admin")
	crew, leaver := s.Person("Crew 1", domain.Crew), s.Person("Crew 2", domain.Crew)
	known := s.Device(crew)
	restore := s.TakeBackup()
	unseen, retired, kept := s.Device(crew), s.Device(leaver), s.Device(crew)
	s.Revoke(known)
	s.Revoke(unseen)
	Decoded[Data](s.Post("admin", "/accounts/"+leaver.ID, Data{"retired": true}))
	restore(false)

	for _, phone := range []account.Session{known, unseen, retired} {
		Same(t, "signed in", s.SignedIn(phone), false)
		s.Refresh(phone).Fails(http.StatusUnauthorized, "bad_token")
	}
	Same(t, "listed", s.Get("admin", "/devices").Mentions("Crew"), false)
	s.Renewed(kept, 1)
}

func TestADeviceThatARestoreLostCanStillBeEndedAndGainsNothing(t *testing.T) {
	s := NewSite(t)
	s.Token("admin")
	crew, demoted, idle := s.Person("Crew 1", domain.Crew), s.Person("Officer 1", domain.Officer),
		s.Person("Crew 2", domain.Crew)
	restore := s.TakeBackup()
	demoted = Decoded[account.Account](s.Post("admin", "/accounts/"+demoted.ID, Data{"role": "crew"}))
	stolen, forgotten := s.Device(crew), s.Device(idle)
	refused := []account.Session{
		stolen, s.Device(demoted), s.Device(s.Person("Admin 2", domain.Admin)),
		s.Device(s.Person("Crew 3", domain.Crew)),
	}
	restore(true)

	s.Person("crew 3", domain.Chief)
	Decoded[Data](s.Post("admin", "/accounts/"+crew.ID+"/sign-out", nil))
	Same(t, "signed in", fmt.Sprint(s.SignedIn(stolen), s.SignedIn(s.Device(crew))), "false true")
	for _, phone := range refused {
		s.Refresh(phone).Fails(http.StatusUnauthorized, "bad_token")
		receipt := Decoded[SyncReply](s.SendForReview(phone, "?insist=1", s.Status("A1", "on_scene"))).Receipts[0]
		Same(t, phone.Account.Name+" reaches review", receipt.Result, domain.Review)
	}
	s.Clock.Set(Start.Add(31 * 24 * time.Hour))
	s.Refresh(forgotten).Fails(http.StatusUnauthorized, "bad_token")
}

func TestARefreshTokenOfTheFirstFormatStillWorks(t *testing.T) {
	s := NewSite(t)
	phone := s.Device(s.Person("Crew 1", domain.Crew))
	text := strings.Join(strings.Split(phone.RefreshToken, ".")[:3], ".")
	phone.RefreshToken = text + "." +
		base64.RawURLEncoding.EncodeToString(s.Folder.Keys.For("refresh tokens").Sign([]byte(text)))
	Same(t, "signed in", s.SignedIn(s.Renewed(phone, 1)), true)
	Decoded[Data](s.SendForReview(phone, "?insist=1", s.Status("A1", "on_scene")))
	Same(t, "author", s.State("officer").Inbox[0].Author, "Crew 1")
}

func TestACrowdRenewingAtOnceEachGetsItsOwnSuccessor(t *testing.T) {
	s := NewSite(t)
	crew := s.Person("Crew 1", domain.Crew)
	var crowd gosync.WaitGroup
	for range 300 {
		crowd.Go(func() {
			first, err := s.Accounts.SignIn(t.Context(), crew, "Phone")
			second, _ := s.Accounts.Refresh(t.Context(), first.RefreshToken)
			again, _ := s.Accounts.Refresh(t.Context(), first.RefreshToken)
			if err != nil || second.RefreshToken == "" || second.RefreshToken == first.RefreshToken ||
				again.RefreshToken != second.RefreshToken {
				t.Errorf("a phone was not renewed: %v", err)
			}
		})
	}
	crowd.Wait()
	var stored int
	Must(t, s.Folder.Read.QueryRow(`SELECT count(*) FROM devices WHERE generation = 2`).Scan(&stored))
	Same(t, "renewals on disk", stored, 300)
}

func TestAPhoneStaysSignedInWhileNothingCanBeWritten(t *testing.T) {
	s := NewSite(t)
	phone := s.Device(s.Person("Crew 1", domain.Crew))
	for _, readOnly := range []string{"ON", "OFF"} {
		_, err := s.Folder.Write.Exec(`PRAGMA query_only = ` + readOnly)
		Must(t, err)
		phone = s.Renewed(phone, 3)
		Same(t, "signed in", s.SignedIn(phone), true)
	}
}
