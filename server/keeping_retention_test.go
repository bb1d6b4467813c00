package server_test

import (
	"bytes"
	"database/sql"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/cad"
	"github.com/surgeline/surgeline/sync"
)

// onDay moves the clock, past the end of every token.
func (s *site) onDay(day int) {
	s.clock.Set(start.AddDate(0, 0, day))
	for who := range s.tokens {
		a, err := s.Accounts.Named(s.t.Context(), who)
		must(s.t, err)
		as := a.Author()
		if strings.ToUpper(who) == who {
			as.Unit = who
		}
		s.tokens[who], err = s.Accounts.Issue(s.t.Context(), as, 48*time.Hour)
		must(s.t, err)
	}
}

func (s *site) swept() {
	s.t.Helper()
	s.await("a sweep ends", func() bool { return s.Retention.Status().Swept.Equal(s.clock.Now()) })
}

// sealedTexts is each stored text as it lies on the disk.
func (s *site) sealedTexts() map[int64][]byte {
	texts := map[int64][]byte{}
	must(s.t, sync.Each(s.t.Context(), s.Folder.Read, func(rows *sql.Rows) error {
		var seq int64
		var sealed []byte
		err := rows.Scan(&seq, &sealed)
		texts[seq] = sealed
		return err
	}, `SELECT seq, sealed FROM texts`))
	return texts
}

// tracesOf counts the texts of which any 32 bytes are in the database's file or its WAL.
func (s *site) tracesOf(texts map[int64][]byte) int {
	const piece = 16
	pieces, found := map[[piece]byte]int64{}, map[int64]bool{}
	for seq, sealed := range texts {
		for i := 0; i+piece <= len(sealed); i += piece {
			pieces[[piece]byte(sealed[i:])] = seq
		}
	}
	for _, suffix := range []string{"", "-wal"} {
		content, err := os.ReadFile(filepath.Join(s.dir, sync.DatabaseFile+suffix))
		must(s.t, err)
		for i := 0; i+piece <= len(content); i++ {
			if seq, ok := pieces[[piece]byte(content[i:])]; ok {
				found[seq] = true
			}
		}
	}
	return len(found)
}

func TestRetentionErasesOldTextSaysSoAndLeavesTheFiguresWhole(t *testing.T) {
	s := newSite(t)
	// What is undecided must still be known once it has left memory.
	s.Log.CheckpointEvery(1)
	s.send("dispatcher", "incident.opened", data{"incident": "CA1", "location": "1 Invented Street"})
	s.waiting("A1", "Older")
	form := s.record("shortform.completed", data{"patient": "PA1", "form": data{"chief_complaint": "Fall", "last_name": "Oldest"}})
	first := s.sync("A1", form).Receipts[0]
	unread := s.record("unknown.kind", data{"note": "Undecided"})
	s.sync("A1", unread)
	s.clock.Set(minute(40))
	s.send("A1", "patient.transferred", data{"patient": "PA1", "hospital": "H1", "received_by": "Nurse"})
	s.send("A1", "unit.status", data{"unit": "A1", "status": "available"})
	s.onDay(20)
	s.waiting("A2", "Newer")
	s.onDay(31)
	s.Retention.Start()
	s.swept()
	same(t, "with no period chosen", s.get("officer", "/patients/PA1").mentions("Oldest"), true)

	const report = "/report?from=2026-01-05&to=2026-01-06"
	figures, log := decoded[data](s.get("officer", report)), s.log("shortform.completed")
	same(t, "due", decoded[data](s.get("admin", "/keeping/retention?days=30")), data{"records": 4})
	decoded[data](s.post("admin", "/keeping/retention", data{"days": 30}))
	s.await("the text is erased", func() bool { return s.Retention.Status().Held == 1 })
	s.restart(func() {})
	same(t, "figures", decoded[data](s.get("officer", report)), figures)
	same(t, "log", s.log("shortform.completed"), log)

	again := s.sync("A1", form).Receipts[0]
	same(t, "the resent form", fmt.Sprint(again.Repeat, again.Seq), fmt.Sprint(true, first.Seq))
	for _, path := range []string{"/patients/PA1", "/records/" + first.ID, "/incidents/CA1"} {
		if got := s.get("officer", path); decoded[data](got)["erased"] != true || got.mentions("Old") || got.mentions("Invented") || got.mentions("Nurse") {
			t.Errorf("%s: %s", path, got.body)
		}
	}
	s.get("officer", "/patients/PA1/sheet.pdf").fails(http.StatusGone, "erased")
	s.get("officer", "/patients/PA1/nemsis.xml").fails(http.StatusGone, "erased")
	if got := s.get("officer", "/patients/PA2"); !got.mentions("Newer") || got.mentions("erased") {
		t.Errorf("a newer patient: %s", got.body)
	}
	trail := s.get("admin", "/audit")
	same(t, "audited", trail.mentions("changed how long patient text is kept") && trail.mentions("4 records, from"), true)

	path := fmt.Sprint("/records/", unread["id"])
	s.Retention.Start()
	s.swept()
	same(t, "an undecided record is kept", s.get("officer", path).mentions("Undecided"), true)
	s.send("officer", "record.resolved", data{"record": unread["id"], "outcome": "dismissed"})
	s.clock.Set(s.clock.Now().Add(time.Hour))
	s.swept()
	same(t, "a decided record is kept", s.get("officer", path).mentions("Undecided"), false)
}

func TestErasedTextLeavesNoTraceInTheFileOrItsWAL(t *testing.T) {
	s := newSite(t)
	const days = 4
	var byDay [days]map[int64][]byte
	for day := range days {
		s.onDay(day)
		var records []any
		for n := range 230 {
			// Some overflow their page, and some are kept for review among the rest.
			kind, length := "incident.opened", n*37%500
			if n%50 == 7 {
				length = 9000
			} else if n%23 == 0 {
				kind = "unknown.kind"
			}
			records = append(records, s.record(kind, data{"incident": fmt.Sprint(day, "-", n), "location": "Street", "notes": strings.Repeat("x", length)}))
		}
		s.sync("dispatcher", records...)
		byDay[day] = s.sealedTexts()
	}
	same(t, "traces before", s.tracesOf(byDay[0]), 230)
	s.clock.Set(start.AddDate(0, 0, days))
	decoded[data](s.post("admin", "/keeping/retention", data{"days": 10}))
	s.swept()
	for day, erased := range byDay {
		s.clock.Set(start.AddDate(0, 0, day+10).Add(time.Minute))
		s.swept()
		left := s.sealedTexts()
		for seq := range left {
			delete(erased, seq)
		}
		same(t, "erased", len(erased), 221*(day+1))
		// A sweep that finds the WAL in use leaves it to the next.
		for tries := 0; s.tracesOf(erased) > 0; tries++ {
			same(t, "traces remain", tries == 10, false)
			s.clock.Set(s.clock.Now().Add(time.Hour))
			s.swept()
		}
	}
}

func TestRetentionErasesTheCADFilesThatItSetAsideAndNoOthers(t *testing.T) {
	s := newSite(t)
	dir := t.TempDir()
	watcher, err := s.CAD.Watch(dir)
	must(t, err)
	aside := filepath.Join(dir, cad.AsideFolder)
	must(t, os.WriteFile(filepath.Join(aside, "20200101T000000Z-notes.txt"), nil, 0o600))
	for _, day := range []int{0, 5} {
		must(t, os.WriteFile(filepath.Join(dir, fmt.Sprint("call-", day)), bytes.Repeat([]byte("no message\n"), 3), 0o600))
		for _, wait := range []time.Duration{0, time.Minute, 10 * time.Minute} {
			s.clock.Set(start.AddDate(0, 0, day).Add(wait))
			watcher.Scan(t.Context())
		}
	}
	before := namesIn(t, aside)
	same(t, "files set aside", len(before), 5)
	decoded[data](s.post("admin", "/keeping/retention", data{"days": 4}))
	s.swept()
	same(t, "files left", namesIn(t, aside), append(before[:1], before[3:]...))
}

func TestARetentionPeriodIsCheckedAndAFlagFixesIt(t *testing.T) {
	s := newSite(t)
	for _, body := range []data{{}, {"days": -1}, {"days": 1.5}, {"days": "30"}, {"days": 1 << 40}} {
		s.post("admin", "/keeping/retention", body).fails(http.StatusBadRequest, "invalid")
	}
	must(t, s.Retention.Fix(t.Context(), 90))
	s.post("admin", "/keeping/retention", data{"days": 0}).fails(http.StatusConflict, "set_by_flag")
	same(t, "days", s.kept().Retention.Days, 90)
}
