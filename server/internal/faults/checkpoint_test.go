package faults_test

import (
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/agency"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

// workDays has A1 finish a call a day, and gives the records of the first.
func workDays(s *Site, days int) (first []any) { return s.WorkDaysFrom(0, days) }

// awaitCheckpoint waits for the checkpoint that may follow a commit's answer, by waiting for one more commit.
func awaitCheckpoint(s *Site) {
	Must(s.T, s.Log.Administer(s.T.Context(), func(*domain.State, time.Time) error { return nil }))
}

func TestWhatIsShelvedIsStillReadReportedExportedAndCorrected(t *testing.T) {
	s := NewSite(t)
	first := workDays(s, 12)
	answers := func() (all []string) {
		for _, path := range []string{
			"/report?from=2026-01-05", "/log.jsonl", "/forecast", "/patients/P0",
			"/records/" + first[3].(Data)["id"].(string),
		} {
			r := s.Get("officer", path)
			Same(t, path, r.Status, http.StatusOK)
			all = append(all, string(r.Body))
		}
		return all
	}
	before := answers()
	s.Log.CheckpointEvery(10)
	Must(t, s.Log.Administer(t.Context(), func(*domain.State, time.Time) error { return nil }))
	s.Restart(func() {})
	if s.Count(`SELECT count(*) FROM pages WHERE page = 'label'`) < 5 {
		t.Fatal("little was shelved")
	}
	Same(t, "answers", answers(), before)

	s.Restart(func() {})
	Same(t, "a repeat", s.Sync("A1", first...).Receipts[0].Repeat, true)
	s.Send("officer", "record.amended", Data{"record": first[4].(Data)["id"], "reason": "Wrong patient", "void": true})
	Same(t, "held again", s.State("officer").Unit("A1").Patients, []string{"P0"})
	s.Restart(func() {})
	Same(t, "held after a restart", s.State("officer").Unit("A1").Patients, []string{"P0"})
	Must(t, s.Verify())
}

func TestATokenIsCheckedAgainstTheRosterInTheCheckpoint(t *testing.T) {
	s := NewSite(t)
	s.Log.CheckpointEvery(10)
	workDays(s, 3)
	Decoded[Data](s.Post("admin", "/roster", Data{"units": []Data{{"id": "E1", "type": "engine", "retired": true}}}))
	for as, want := range map[domain.Author]bool{
		{Unit: "A2"}: false, {Unit: "E1"}: true, {Hospital: "H2"}: false, {Unit: "A99"}: true, {Hospital: "A2"}: true,
	} {
		unlisted, err := agency.Unlisted(s.Folder, as)
		Must(t, err)
		Same(t, fmt.Sprintf("%+v is unlisted", as), unlisted, want)
	}
}

func TestVerifyFindsEachKindOfHarm(t *testing.T) {
	for harm, want := range map[string]string{
		`UPDATE records SET data = replace(data, 'H1', 'H2') WHERE seq = 5`:                               "chain breaks at record 5",
		`UPDATE records SET author_name = 'Another' WHERE seq = 7`:                                        "chain breaks at record 7",
		`UPDATE records SET link = NULL`:                                                                  "chain breaks at record 1",
		`INSERT INTO settings VALUES ('chained', '2020-01-01T00:00:00Z')`:                                 "chain breaks at record 1:",
		`DELETE FROM records WHERE seq = 9`:                                                               "record 9 is missing",
		`DELETE FROM records WHERE seq > 20`:                                                              "ends at record 20",
		`UPDATE texts SET sealed = (SELECT max(sealed) FROM texts)`:                                       "text of record \\d+ cannot be decrypted",
		`UPDATE pages SET body = (SELECT max(body) FROM pages WHERE page = 'facts') WHERE page = 'facts'`: "checkpoint does not give the same state: the reports'",
	} {
		t.Run(want, func(t *testing.T) {
			s := NewSite(t)
			s.Log.CheckpointEvery(10)
			workDays(s, 6)
			s.CommitUnits(0)
			Must(t, s.Verify())
			_, err := s.Folder.Write.Exec(harm)
			Must(t, err)
			if err := s.Verify(); err == nil || !regexp.MustCompile(want).MatchString(err.Error()) {
				t.Fatalf("got %v", err)
			}
		})
	}
}

func TestADamagedCheckpointCostsOnlyTime(t *testing.T) {
	s := NewSite(t)
	s.Log.CheckpointEvery(10)
	workDays(s, 6)
	s.CommitUnits(0)
	awaitCheckpoint(s)
	_, err := s.Folder.Write.Exec(`UPDATE checkpoint SET state = x'00'`)
	Must(t, err)
	Same(t, "found", errors.Is(s.Verify(), sync.ErrCheckpointDiffers), true)
	s.Restart(func() {})
	Same(t, "an old form", s.Get("officer", "/patients/P0").Mentions("Fall P0"), true)
	Must(t, s.Verify())
}

func TestReadingEveryOldPatientDoesNotKeepThemAllInMemory(t *testing.T) {
	s := NewSite(t)
	s.Log.CheckpointEvery(4)
	workDays(s, 30)
	for day := range 30 {
		Same(t, "an old form", s.Get("officer", fmt.Sprint("/patients/P", day)).Mentions(fmt.Sprint("Fall P", day)),
			true)
	}
	Must(t, s.Log.View(func(state *domain.State) error {
		if state.InMemory() > 100 {
			t.Errorf("memory holds %d of %d records", state.InMemory(), state.Seq())
		}
		return nil
	}))
	Must(t, s.Verify())
}
