package server_test

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
)

var keepingRouteRoles = map[string]string{"GET /keeping": "admin", "GET /keeping/retention": "admin", "POST /keeping/retention": "admin"}

type keptStatus struct {
	Backups   keeping.BackupStatus
	Retention keeping.RetentionStatus
	SetAside  []string `json:"set_aside"`
}

func (s *site) kept() keptStatus { return decoded[keptStatus](s.get("admin", "/keeping")) }

func namesIn(t *testing.T, dir string) (names []string) {
	entries, err := os.ReadDir(dir)
	must(t, err)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func TestScheduledBackupsKeepTheNewestTouchNothingElseAndShowAFailure(t *testing.T) {
	s := newSite(t)
	dir, ours := t.TempDir(), "surgeline-"+s.Folder.Keys.Fingerprint()[:8]+"-"
	others := []string{"monday.db", "surgeline-00000000-20200101T000000Z.db", ours + "20200101T000000Z.db.gz", ours + "20990101T000000Z.db"}
	for _, name := range append(others, sync.PartialPrefix+ours+"left-by-a-crash") {
		must(t, os.WriteFile(filepath.Join(dir, name), nil, 0o600))
	}
	schedule := keeping.Schedule{Folder: dir, Every: time.Hour, Keep: 2}
	s.Backups.Start(schedule)
	for _, at := range []time.Time{start, minute(60), minute(120)} {
		s.clock.Set(at)
		s.await("a backup is made", func() bool { return s.Backups.Status().Last.Equal(at) })
	}
	newest := ours + "20260105T160000Z.db"
	want := []string{others[0], others[1], others[2], ours + "20260105T150000Z.db", newest, others[3]}
	same(t, "files", namesIn(t, dir), want)

	s.restart(func() {
		_, err := sync.Restore(t.Context(), s.dir, filepath.Join(dir, newest), "", minute(120))
		must(t, err)
		s.clock.Set(minute(150))
	})
	s.Backups.Start(schedule)
	s.await("the schedule is picked up", func() bool { return s.Backups.Status().Next.Equal(minute(180)) })
	same(t, "files after a restart", namesIn(t, dir), want)

	// The folder's disk goes away, and comes back.
	must(t, os.Rename(dir, dir+".away"))
	must(t, os.WriteFile(dir, nil, 0o600))
	s.clock.Set(minute(180))
	s.await("the backup fails", func() bool { return s.Backups.Status().Failures == 1 })
	if got := s.kept().Backups; !strings.Contains(got.Fault, dir) || !got.Last.Equal(minute(120)) {
		t.Errorf("status: %+v", got)
	}
	must(t, os.Remove(dir))
	must(t, os.Rename(dir+".away", dir))
	s.clock.Set(minute(185))
	s.await("it is tried again", func() bool { return s.Backups.Status().Last.Equal(minute(185)) })
	same(t, "fault", s.kept().Backups.Fault, "")
}

func TestARestoreOverTheOldDataLetsNobodyBackInAndKeepsTheRetentionPeriod(t *testing.T) {
	s := newSite(t)
	backup := filepath.Join(t.TempDir(), "backup.db")
	known, untouched := s.token("A1"), s.token("A3")
	leaver, err := s.Accounts.Create(t.Context(), account.Account{User: "Crew 9", Role: "crew"}, account.Password{})
	must(t, err)
	must(t, s.Folder.Backup(t.Context(), backup))
	revoked := []string{known, s.token("A2")}
	for _, token := range revoked {
		caller, err := s.Accounts.Verify(token)
		must(t, err)
		must(t, s.Accounts.SignOut(t.Context(), caller.Device))
	}
	decoded[data](s.post("admin", "/accounts/"+leaver.ID, data{"retired": true}))
	decoded[data](s.post("admin", "/keeping/retention", data{"days": 30}))

	s.restart(func() {
		done, err := keeping.Restore(t.Context(), sync.Restoration{Dir: s.dir, Backup: backup, Now: start})
		must(t, err)
		same(t, "carried", done.Carried, true)
	})
	for _, token := range revoked {
		s.request(token, http.MethodGet, "/state", nil).fails(http.StatusUnauthorized, "bad_token")
	}
	decoded[data](s.request(untouched, http.MethodGet, "/state", nil))
	_, err = s.Accounts.Named(t.Context(), "Crew 9")
	same(t, "the retired account", err, account.ErrUnknown)
	same(t, "days and old folders", fmt.Sprint(s.kept().Retention.Days, len(s.kept().SetAside)), "30 1")
}
