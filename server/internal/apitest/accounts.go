package apitest

import (
	"encoding/base64"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"

	"golang.org/x/crypto/argon2"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

const Password = "correct horse battery"

// Member adds a crew member with Password, and signs them in.
func (s *Site) Member(user string) account.Session {
	Decoded[Data](s.Post("admin", "/accounts", Data{"user": user, "role": "crew", "password": Password}))
	return Decoded[account.Session](s.Public("/auth/login", Data{"user": user, "password": Password}))
}

func (s *Site) Refresh(session account.Session) Reply {
	return s.Public("/auth/refresh", Data{"refresh_token": session.RefreshToken})
}

func (s *Site) SignedIn(session account.Session) bool {
	return s.Request(session.AccessToken, http.MethodGet, "/state", nil).Status == http.StatusOK
}

// Person adds someone with no password, which spares the hashing.
func (s *Site) Person(user string, role domain.Role) account.Account {
	a, err := s.Accounts.Create(s.T.Context(), account.Account{User: user, Role: role}, account.Password{})
	Must(s.T, err)
	return a
}

// Device signs a person in on a new device.
func (s *Site) Device(a account.Account) account.Session {
	session, err := s.Accounts.SignIn(s.T.Context(), a, "Phone")
	Must(s.T, err)
	return session
}

// Renewed refreshes a session some number of times.
func (s *Site) Renewed(session account.Session, times int) account.Session {
	s.T.Helper()
	for range times {
		session = Decoded[account.Session](s.Refresh(session))
	}
	return session
}

func (s *Site) Revoke(session account.Session) {
	caller, err := s.Accounts.Verify(session.AccessToken)
	Must(s.T, err)
	Decoded[Data](s.Post("admin", "/devices/"+caller.Device+"/revoke", nil))
}

// TakeBackup gives a function that restores the backup. If lost is set, all of the folder but the keys is deleted
// first.
func (s *Site) TakeBackup() func(lost bool) {
	backup := filepath.Join(s.T.TempDir(), "backup.db")
	Must(s.T, s.Folder.Backup(s.T.Context(), backup))
	return func(lost bool) {
		s.Restart(func() {
			files, err := os.ReadDir(s.Dir)
			Must(s.T, err)
			for _, file := range files {
				if lost && file.Name() != sync.KeysFile {
					Must(s.T, os.RemoveAll(filepath.Join(s.Dir, file.Name())))
				}
			}
			_, err = sync.Restore(s.T.Context(), s.Dir, backup, "", s.Clock.Now())
			Must(s.T, err)
		})
	}
}

func (s *Site) Invite(id string) string {
	return Decoded[account.Enrolment](s.Post("admin", "/accounts/"+id+"/enrolment", nil)).Code
}

type AuditPage struct {
	Entries []account.AuditEntry
	Actions []string
}

func (s *Site) Trail(query string) AuditPage {
	return Decoded[AuditPage](s.Get("admin", "/audit?"+query))
}

// Audited names who did something, newest first.
func (s *Site) Audited(action string) (names []string) {
	for _, entry := range s.Trail("order=newest&action=" + url.QueryEscape(action)).Entries {
		names = append(names, entry.Name)
	}
	return names
}

func (s *Site) SendForReview(phone account.Session, query string, records ...Data) Reply {
	return s.Request(phone.RefreshToken, http.MethodPost, "/sync/review"+query,
		Data{"records": append([]Data{}, records...)})
}

// PersonWithPassword has the usual password, hashed at the least cost, since a test tries it a hundred times.
func (s *Site) PersonWithPassword(user string, role domain.Role) account.Account {
	a, salt, encode := s.Person(user, role), []byte("some salt"), base64.RawStdEncoding.EncodeToString
	hash := fmt.Sprintf("$argon2id$v=19$m=8,t=1,p=1$%s$%s", encode(salt),
		encode(argon2.IDKey([]byte(Password), salt, 1, 8, 1, 32)))
	_, err := s.Folder.Write.Exec(`UPDATE accounts SET password = ? WHERE id = ?`, hash, a.ID)
	Must(s.T, err)
	return a
}
