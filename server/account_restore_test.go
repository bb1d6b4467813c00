package server_test

import (
	"encoding/base64"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	gosync "sync"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

// person adds someone with no password, and device signs them in without one, which spares the hashing.
func (s *site) person(user string, role domain.Role) account.Account {
	a, err := s.Accounts.Create(s.t.Context(), account.Account{User: user, Role: role}, account.Password{})
	must(s.t, err)
	return a
}

func (s *site) device(a account.Account) account.Session {
	session, err := s.Accounts.SignIn(s.t.Context(), a, "Phone")
	must(s.t, err)
	return session
}

func (s *site) renewed(session account.Session, times int) account.Session {
	s.t.Helper()
	for range times {
		session = decoded[account.Session](s.refresh(session))
	}
	return session
}

func (s *site) revoke(session account.Session) {
	caller, err := s.Accounts.Verify(session.AccessToken)
	must(s.t, err)
	decoded[data](s.post("admin", "/devices/"+caller.Device+"/revoke", nil))
}

// rewinder takes a backup, and gives a function that restores it: over the folder, or after losing all of it but the keys.
func (s *site) rewinder() func(lost bool) {
	backup := filepath.Join(s.t.TempDir(), "backup.db")
	must(s.t, s.Folder.Backup(s.t.Context(), backup))
	return func(lost bool) {
		s.restart(func() {
			files, err := os.ReadDir(s.dir)
			must(s.t, err)
			for _, file := range files {
				if lost && file.Name() != sync.KeysFile {
					must(s.t, os.RemoveAll(filepath.Join(s.dir, file.Name())))
				}
			}
			_, err = sync.Restore(s.t.Context(), s.dir, backup, "", s.clock.Now())
			must(s.t, err)
		})
	}
}

func TestAPhoneNewerThanTheBackupCarriesOnAndReuseIsStillCaught(t *testing.T) {
	s := newSite(t)
	crew := s.person("Crew 1", domain.Crew)
	before, program := s.device(crew), s.token("officer")
	restore := s.rewinder()
	copied := s.renewed(before, 1)
	later, unseenDevice, unseenAccount := s.renewed(copied, 3), s.device(crew), s.device(s.person("Crew 2", domain.Crew))
	restore(true)

	same(t, "tokens from before the backup", s.signedIn(before) && s.signedIn(account.Session{AccessToken: program}), true)
	for _, phone := range []account.Session{later, unseenDevice, unseenAccount} {
		fresh := s.renewed(phone, 2)
		sent := s.request(fresh.AccessToken, http.MethodPost, "/sync", data{"records": []data{s.record("crew.signed_on", data{"unit": "A1"})}})
		same(t, phone.Account.Name, fmt.Sprint(decoded[syncReply](sent).Receipts[0].Result, fresh.Account), fmt.Sprint(domain.Stored, phone.Account))
	}
	same(t, "audited", s.audited("came back after a restore"), "[Crew 2 Crew 1]")
	s.refresh(copied).fails(http.StatusUnauthorized, "bad_token")
	same(t, "signed in after a copy was used", s.signedIn(later), false)
	same(t, "audited", s.audited("was signed out for a copied token"), "[Crew 1]")
}

func TestARestoreRevivesNoSignInThatHadEnded(t *testing.T) {
	s := newSite(t)
	s.token("admin")
	crew, leaver := s.person("Crew 1", domain.Crew), s.person("Crew 2", domain.Crew)
	known := s.device(crew)
	restore := s.rewinder()
	unseen, retired, kept := s.device(crew), s.device(leaver), s.device(crew)
	s.revoke(known)
	s.revoke(unseen)
	decoded[data](s.post("admin", "/accounts/"+leaver.ID, data{"retired": true}))
	restore(false)

	for _, phone := range []account.Session{known, unseen, retired} {
		same(t, "signed in", s.signedIn(phone), false)
		s.refresh(phone).fails(http.StatusUnauthorized, "bad_token")
	}
	same(t, "listed", s.get("admin", "/devices").mentions("Crew"), false)
	s.renewed(kept, 1)
}

func TestADeviceThatARestoreLostCanStillBeEndedAndGainsNothing(t *testing.T) {
	s := newSite(t)
	s.token("admin")
	crew, demoted, idle := s.person("Crew 1", domain.Crew), s.person("Officer 1", domain.Officer), s.person("Crew 2", domain.Crew)
	restore := s.rewinder()
	demoted = decoded[account.Account](s.post("admin", "/accounts/"+demoted.ID, data{"role": "crew"}))
	stolen, forgotten := s.device(crew), s.device(idle)
	refused := []account.Session{stolen, s.device(demoted), s.device(s.person("Admin 2", domain.Admin)), s.device(s.person("Crew 3", domain.Crew))}
	restore(true)

	s.person("crew 3", domain.Chief)
	decoded[data](s.post("admin", "/accounts/"+crew.ID+"/sign-out", nil))
	same(t, "signed in", fmt.Sprint(s.signedIn(stolen), s.signedIn(s.device(crew))), "false true")
	for _, phone := range refused {
		s.refresh(phone).fails(http.StatusUnauthorized, "bad_token")
		receipt := decoded[syncReply](s.handIn(phone, "?insist=1", s.status("A1", "on_scene"))).Receipts[0]
		same(t, phone.Account.Name+" reaches review", receipt.Result, domain.Review)
	}
	s.clock.Set(start.Add(31 * 24 * time.Hour))
	s.refresh(forgotten).fails(http.StatusUnauthorized, "bad_token")
}

func TestARefreshTokenOfTheFirstFormatStillWorks(t *testing.T) {
	s := newSite(t)
	phone := s.device(s.person("Crew 1", domain.Crew))
	text := strings.Join(strings.Split(phone.RefreshToken, ".")[:3], ".")
	phone.RefreshToken = text + "." + base64.RawURLEncoding.EncodeToString(s.Folder.Keys.For("refresh tokens").Sign([]byte(text)))
	same(t, "signed in", s.signedIn(s.renewed(phone, 1)), true)
	decoded[data](s.handIn(phone, "?insist=1", s.status("A1", "on_scene")))
	same(t, "author", s.state("officer").Inbox[0].Author, "Crew 1")
}

func TestACrowdRenewingAtOnceEachGetsItsOwnSuccessor(t *testing.T) {
	s := newSite(t)
	crew := s.person("Crew 1", domain.Crew)
	var crowd gosync.WaitGroup
	for range 300 {
		crowd.Go(func() {
			first, err := s.Accounts.SignIn(t.Context(), crew, "Phone")
			second, _ := s.Accounts.Refresh(t.Context(), first.RefreshToken)
			again, _ := s.Accounts.Refresh(t.Context(), first.RefreshToken)
			if err != nil || second.RefreshToken == "" || second.RefreshToken == first.RefreshToken || again.RefreshToken != second.RefreshToken {
				t.Errorf("a phone was not renewed: %v", err)
			}
		})
	}
	crowd.Wait()
	var stored int
	must(t, s.Folder.Read.QueryRow(`SELECT count(*) FROM devices WHERE generation = 2`).Scan(&stored))
	same(t, "renewals on disk", stored, 300)
}

func TestAPhoneStaysSignedInWhileNothingCanBeWritten(t *testing.T) {
	s := newSite(t)
	phone := s.device(s.person("Crew 1", domain.Crew))
	for _, readOnly := range []string{"ON", "OFF"} {
		_, err := s.Folder.Write.Exec(`PRAGMA query_only = ` + readOnly)
		must(t, err)
		phone = s.renewed(phone, 3)
		same(t, "signed in", s.signedIn(phone), true)
	}
}
