package keeping_test

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
)

type keptStatus struct {
	Backups   keeping.BackupStatus
	Retention keeping.RetentionStatus
	SetAside  []string `json:"set_aside"`
}

func keepingStatus(s *Site) keptStatus { return Decoded[keptStatus](s.Get("admin", "/keeping")) }

func TestScheduledBackupsKeepTheNewestTouchNothingElseAndShowAFailure(t *testing.T) {
	s := NewSite(t)
	dir, ours := t.TempDir(), "surgeline-"+s.Folder.Keys.Fingerprint()[:8]+"-"
	others := []string{
		"monday.db", "surgeline-00000000-20200101T000000Z.db", ours + "20200101T000000Z.db.gz",
		ours + "20990101T000000Z.db",
	}
	for _, name := range append(others, sync.PartialPrefix+ours+"left-by-a-crash") {
		Must(t, os.WriteFile(filepath.Join(dir, name), nil, 0o600))
	}
	schedule := keeping.Schedule{Folder: dir, Every: time.Hour, Keep: 2}
	s.Backups.Start(schedule)
	for _, at := range []time.Time{Start, Minute(60), Minute(120)} {
		s.Clock.Set(at)
		s.Await("a backup is made", func() bool { return s.Backups.Status().Last.Equal(at) })
	}
	newest := ours + "20260105T160000Z.db"
	want := []string{others[0], others[1], others[2], ours + "20260105T150000Z.db", newest, others[3]}
	Same(t, "files", NamesIn(t, dir), want)

	s.Restart(func() {
		_, err := sync.Restore(t.Context(), s.Dir, filepath.Join(dir, newest), "", Minute(120))
		Must(t, err)
		s.Clock.Set(Minute(150))
	})
	s.Backups.Start(schedule)
	s.Await("the schedule is picked up", func() bool { return s.Backups.Status().Next.Equal(Minute(180)) })
	Same(t, "files after a restart", NamesIn(t, dir), want)

	// The folder's disk goes away, and comes back.
	Must(t, os.Rename(dir, dir+".away"))
	Must(t, os.WriteFile(dir, nil, 0o600))
	s.Clock.Set(Minute(180))
	s.Await("the backup fails", func() bool { return s.Backups.Status().Failures == 1 })
	if got := keepingStatus(s).Backups; !strings.Contains(got.Fault, dir) || !got.Last.Equal(Minute(120)) {
		t.Errorf("status: %+v", got)
	}
	Must(t, os.Remove(dir))
	Must(t, os.Rename(dir+".away", dir))
	s.Clock.Set(Minute(185))
	s.Await("it is tried again", func() bool { return s.Backups.Status().Last.Equal(Minute(185)) })
	Same(t, "fault", keepingStatus(s).Backups.Fault, "")
}

func TestARestoreOverTheOldDataLetsNobodyBackInAndKeepsTheRetentionPeriod(t *testing.T) {
	s := NewSite(t)
	backup := filepath.Join(t.TempDir(), "backup.db")
	known, untouched := s.Token("A1"), s.Token("A3")
	leaver, err := s.Accounts.Create(t.Context(), account.Account{User: "Crew 9", Role: "crew"}, account.Password{})
	Must(t, err)
	Must(t, s.Folder.Backup(t.Context(), backup))
	revoked := []string{known, s.Token("A2")}
	for _, token := range revoked {
		caller, err := s.Accounts.Verify(token)
		Must(t, err)
		Must(t, s.Accounts.SignOut(t.Context(), caller.Device))
	}
	Decoded[Data](s.Post("admin", "/accounts/"+leaver.ID, Data{"retired": true}))
	Decoded[Data](s.Post("admin", "/keeping/retention", Data{"days": 30}))

	s.Restart(func() {
		done, err := keeping.Restore(t.Context(), sync.Restoration{Dir: s.Dir, Backup: backup, Now: Start})
		Must(t, err)
		Same(t, "carried", done.Carried, true)
	})
	for _, token := range revoked {
		s.Request(token, http.MethodGet, "/state", nil).Fails(http.StatusUnauthorized, "bad_token")
	}
	Decoded[Data](s.Request(untouched, http.MethodGet, "/state", nil))
	_, err = s.Accounts.Named(t.Context(), "Crew 9")
	Same(t, "the retired account", err, account.ErrUnknown)
	Same(t, "days and old folders", fmt.Sprint(keepingStatus(s).Retention.Days, len(keepingStatus(s).SetAside)), "30 1")
}

func TestConfirmingTheClockIsAudited(t *testing.T) {
	s := NewSite(t)
	Decoded[Data](s.Post("admin", "/keeping/clock", Data{"now": s.Clock.Now()}))
	Same(t, "audited", s.Audited("confirmed the server's clock"), "[admin]")
}
