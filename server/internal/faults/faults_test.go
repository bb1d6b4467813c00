package faults_test

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	gosync "sync"
	"testing"
	"time"

	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

func TestTenRetriesOfAnAssignmentMakeOneNotification(t *testing.T) {
	s := NoticeSite(t)
	phones := s.PushService("A1")
	record := s.Record("assignment.made", Data{"assignment": "S", "unit": "A1", "incident": "C"})
	s.Token("dispatcher")
	var retries gosync.WaitGroup
	for range 10 {
		retries.Go(func() { s.Sync("dispatcher", record) })
	}
	retries.Wait()
	s.AwaitNotices()
	s.Restart(func() {})
	s.Sync("dispatcher", record)
	s.AwaitNotices()
	Same(t, "rows and banners", []any{len(s.Logged("assignment.made")), BannersOn(phones)},
		[]any{1, "A1 New assignment for A1"})
}

func TestTheScreenAnExportAndANoticeAgreeAcrossMidnightAndAChangeOfTheClocks(t *testing.T) {
	for name, c := range map[string]struct{ rise, clock, from, to, day string }{
		"midnight": {
			"2026-01-06T04:50:00Z", "23:50", "2026-01-05 23:50 EST", "2026-01-06 00:20 EST", "Mon 5 Jan 2026 EST",
		},
		"forward": {
			"2026-03-08T06:50:00Z", "01:50", "2026-03-08 01:50 EST", "2026-03-08 03:20 EDT", "Sun 8 Mar 2026 EST",
		},
		"back": {
			"2026-11-01T05:50:00Z", "01:50", "2026-11-01 01:50 EDT", "2026-11-01 01:20 EST", "Sun 1 Nov 2026 EDT",
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := NoticeSite(t)
			rise, err := time.Parse(time.RFC3339, c.rise)
			Must(t, err)
			s.Clock.Set(rise)
			box := s.Postbox("starttls")
			s.CommitUnits(4)
			s.AwaitNotices()
			since := "Stretched since " + c.clock
			ContainsAll(t, s.State("officer").Level.Explanation, since)
			ContainsAll(t, box.Take()[0].Body, since, c.clock+" on "+c.day)

			s.Clock.Set(rise.Add(30 * time.Minute))
			s.CommitUnits(0)
			episode := c.from + " to " + c.to + ", 0.5 hours"
			ContainsAll(t, s.ReportSection("episodes", "").Parts[0].Summary, episode)
			ContainsAll(t, string(s.Get("chief", "/report.csv").Body), c.from, c.to)
		})
	}
}

// stalledDownload stops at its first byte until it is let go, as a browser on a dead line does.
type stalledDownload struct {
	*httptest.ResponseRecorder
	stall func()
}

func (w stalledDownload) Write(page []byte) (int, error) {
	w.stall()
	return w.ResponseRecorder.Write(page)
}

func walBytes(s *Site) int64 {
	info, err := os.Stat(filepath.Join(s.Dir, sync.DatabaseFile+"-wal"))
	Must(s.T, err)
	return info.Size()
}

func TestLongExportsHoldUpNoWriteAndTheWALShrinksAfterwards(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", "Lastname")
	resume := make(chan struct{})
	var stalled, exports gosync.WaitGroup
	for _, path := range []string{"/log.jsonl", "/log.jsonl", "/report.csv", "/records"} {
		request := httptest.NewRequest(http.MethodGet, "/api/v1"+path, nil)
		request.Header.Set("Authorization", "Bearer "+s.Token("officer"))
		download := stalledDownload{httptest.NewRecorder(), gosync.OnceFunc(func() {
			stalled.Done()
			<-resume
		})}
		stalled.Add(1)
		exports.Go(func() {
			s.Server.ServeHTTP(download, request)
			if download.Code != http.StatusOK {
				t.Errorf("%s: %d %s", path, download.Code, download.Body)
			}
		})
		stalled.Wait()
	}
	defer exports.Wait()
	defer close(resume)

	// A backup reads one snapshot from start to end, and the WAL must keep all that is written meanwhile.
	backup, err := s.Folder.Read.BeginTx(t.Context(), nil)
	Must(t, err)
	Must(t, backup.QueryRow(`SELECT count(*) FROM records`).Scan(new(int)))
	_, err = s.Folder.Write.Exec(`CREATE TABLE a_busy_hour AS SELECT zeroblob(17 << 20)`)
	Must(t, err)
	for range 5 {
		s.Send("A2", "unit.status", Data{"unit": "A2", "status": "on_scene"})
	}
	grown := walBytes(s)
	Must(t, backup.Rollback())

	// The downloads are still stalled, and must not be holding a snapshot of their own.
	for range 3 {
		s.Send("A2", "unit.status", Data{"unit": "A2", "status": "available"})
	}
	if now := walBytes(s); grown < 17<<20 || now > 16<<20 {
		t.Fatalf("the WAL grew to %d bytes and is now %d", grown, now)
	}
	Same(t, "records", len(s.Logged("unit.status")), 9)
}
