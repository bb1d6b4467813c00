package keeping_test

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
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

// onDay moves the clock, past the end of every token.
func onDay(s *Site, day int) {
	s.Clock.Set(Start.AddDate(0, 0, day))
	for who := range s.Tokens {
		a, err := s.Accounts.Named(s.T.Context(), who)
		Must(s.T, err)
		as := a.Author()
		if strings.ToUpper(who) == who {
			as.Unit = who
		}
		s.Tokens[who], err = s.Accounts.Issue(s.T.Context(), as, 48*time.Hour)
		Must(s.T, err)
	}
}

func awaitSweep(s *Site) {
	s.T.Helper()
	s.Await("a sweep ends", func() bool { return s.Retention.Status().Swept.Equal(s.Clock.Now()) })
}

// sealedTexts is each stored text as it lies on the disk.
func sealedTexts(s *Site) map[int64][]byte {
	texts := map[int64][]byte{}
	Must(s.T, sync.Each(s.T.Context(), s.Folder.Read, func(rows *sql.Rows) error {
		var seq int64
		var sealed []byte
		err := rows.Scan(&seq, &sealed)
		texts[seq] = sealed
		return err
	}, `SELECT seq, sealed FROM texts`))
	return texts
}

// tracesOf counts the texts of which any 32 bytes are in the database's file or its WAL.
func tracesOf(s *Site, texts map[int64][]byte) int {
	const piece = 16
	pieces, found := map[[piece]byte]int64{}, map[int64]bool{}
	for seq, sealed := range texts {
		for i := 0; i+piece <= len(sealed); i += piece {
			pieces[[piece]byte(sealed[i:])] = seq
		}
	}
	for _, suffix := range []string{"", "-wal"} {
		content, err := os.ReadFile(filepath.Join(s.Dir, sync.DatabaseFile+suffix))
		Must(s.T, err)
		for i := 0; i+piece <= len(content); i++ {
			if seq, ok := pieces[[piece]byte(content[i:])]; ok {
				found[seq] = true
			}
		}
	}
	return len(found)
}

func TestRetentionErasesOldTextSaysSoAndLeavesTheFiguresWhole(t *testing.T) {
	s := NewSite(t)
	// What is undecided must still be known once it has left memory.
	s.Log.CheckpointEvery(1)
	s.Send("dispatcher", "incident.opened", Data{"incident": "CA1", "location": "1 Invented Street"})
	s.WaitAtHospital("A1", "Older")
	form := s.Record("shortform.completed",
		Data{"patient": "PA1", "form": Data{"chief_complaint": "Fall", "last_name": "Oldest"}})
	first := s.Sync("A1", form).Receipts[0]
	unread := s.Record("unknown.kind", Data{"note": "Undecided"})
	s.Sync("A1", unread)
	s.Clock.Set(Minute(40))
	s.Send("A1", "patient.transferred", Data{"patient": "PA1", "hospital": "H1", "received_by": "Nurse"})
	s.Send("A1", "unit.status", Data{"unit": "A1", "status": "available"})
	onDay(s, 20)
	s.WaitAtHospital("A2", "Newer")
	onDay(s, 31)
	s.Retention.Start()
	awaitSweep(s)
	Same(t, "with no period chosen", s.Get("officer", "/patients/PA1").Mentions("Oldest"), true)

	const report = "/report?from=2026-01-05&to=2026-01-06"
	figures, log := Decoded[Data](s.Get("officer", report)), s.Logged("shortform.completed")
	Same(t, "due", Decoded[Data](s.Get("admin", "/keeping/retention?days=30")), Data{"records": 4})
	Decoded[Data](s.Post("admin", "/keeping/retention", Data{"days": 30}))
	s.Await("the text is erased", func() bool { return s.Retention.Status().Held == 1 })
	s.Restart(func() {})
	Same(t, "figures", Decoded[Data](s.Get("officer", report)), figures)
	Same(t, "log", s.Logged("shortform.completed"), log)

	again := s.Sync("A1", form).Receipts[0]
	Same(t, "the resent form", fmt.Sprint(again.Repeat, again.Seq), fmt.Sprint(true, first.Seq))
	for _, path := range []string{"/patients/PA1", "/records/" + first.ID, "/incidents/CA1"} {
		if got := s.Get("officer", path); Decoded[Data](got)["erased"] != true || got.Mentions("Old") ||
			got.Mentions("Invented") || got.Mentions("Nurse") {
			t.Errorf("%s: %s", path, got.Body)
		}
	}
	s.Get("officer", "/patients/PA1/sheet.pdf").Fails(http.StatusGone, "erased")
	s.Get("officer", "/patients/PA1/nemsis.xml").Fails(http.StatusGone, "erased")
	if got := s.Get("officer", "/patients/PA2"); !got.Mentions("Newer") || got.Mentions("erased") {
		t.Errorf("a newer patient: %s", got.Body)
	}
	trail := s.Get("admin", "/audit")
	Same(t, "audited", trail.Mentions("changed how long patient text is kept") && trail.Mentions("4 records, from"),
		true)

	path := fmt.Sprint("/records/", unread["id"])
	s.Retention.Start()
	awaitSweep(s)
	Same(t, "an undecided record is kept", s.Get("officer", path).Mentions("Undecided"), true)
	s.Send("officer", "record.resolved", Data{"record": unread["id"], "outcome": "dismissed"})
	s.Clock.Set(s.Clock.Now().Add(time.Hour))
	awaitSweep(s)
	Same(t, "a decided record is kept", s.Get("officer", path).Mentions("Undecided"), false)
}

func TestErasedTextLeavesNoTraceInTheFileOrItsWAL(t *testing.T) {
	s := NewSite(t)
	const days = 4
	var byDay [days]map[int64][]byte
	for day := range days {
		onDay(s, day)
		var records []any
		for n := range 230 {
			// Some overflow their page, and some are kept for review among the rest.
			kind, length := "incident.opened", n*37%500
			if n%50 == 7 {
				length = 9000
			} else if n%23 == 0 {
				kind = "unknown.kind"
			}
			records = append(records, s.Record(kind,
				Data{"incident": fmt.Sprint(day, "-", n), "location": "Street", "notes": strings.Repeat("x", length)}))
		}
		s.Sync("dispatcher", records...)
		byDay[day] = sealedTexts(s)
	}
	Same(t, "traces before", tracesOf(s, byDay[0]), 230)
	s.Clock.Set(Start.AddDate(0, 0, days))
	Decoded[Data](s.Post("admin", "/keeping/retention", Data{"days": 10}))
	awaitSweep(s)
	for day, erased := range byDay {
		s.Clock.Set(Start.AddDate(0, 0, day+10).Add(time.Minute))
		awaitSweep(s)
		left := sealedTexts(s)
		for seq := range left {
			delete(erased, seq)
		}
		Same(t, "erased", len(erased), 221*(day+1))
		// A sweep that finds the WAL in use leaves it to the next.
		for tries := 0; tracesOf(s, erased) > 0; tries++ {
			Same(t, "traces remain", tries == 10, false)
			s.Clock.Set(s.Clock.Now().Add(time.Hour))
			awaitSweep(s)
		}
	}
}

func TestRetentionErasesTheCADFilesThatItSetAsideAndNoOthers(t *testing.T) {
	s := NewSite(t)
	dir := t.TempDir()
	watcher, err := s.CAD.Watch(dir)
	Must(t, err)
	aside := filepath.Join(dir, cad.AsideFolder)
	Must(t, os.WriteFile(filepath.Join(aside, "20200101T000000Z-notes.txt"), nil, 0o600))
	for _, day := range []int{0, 5} {
		Must(t, os.WriteFile(filepath.Join(dir, fmt.Sprint("call-", day)), bytes.Repeat([]byte("no message\n"), 3),
			0o600))
		for _, wait := range []time.Duration{0, time.Minute, 10 * time.Minute} {
			s.Clock.Set(Start.AddDate(0, 0, day).Add(wait))
			watcher.Scan(t.Context())
		}
	}
	before := NamesIn(t, aside)
	Same(t, "files set aside", len(before), 5)
	Decoded[Data](s.Post("admin", "/keeping/retention", Data{"days": 4}))
	awaitSweep(s)
	Same(t, "files left", NamesIn(t, aside), append(before[:1], before[3:]...))
}

func TestARetentionPeriodIsCheckedAndAFlagFixesIt(t *testing.T) {
	s := NewSite(t)
	for _, body := range []Data{{}, {"days": -1}, {"days": 1.5}, {"days": "30"}, {"days": 1 << 40}} {
		s.Post("admin", "/keeping/retention", body).Fails(http.StatusBadRequest, "invalid")
	}
	Must(t, s.Retention.Fix(t.Context(), 90))
	s.Post("admin", "/keeping/retention", Data{"days": 0}).Fails(http.StatusConflict, "set_by_flag")
	Same(t, "days", keepingStatus(s).Retention.Days, 90)
}
