package server_test

import (
	"crypto/hmac"
	"encoding/base64"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/sync"
)

// workDays has A1 finish a call a day, and gives the records of the first.
func (s *site) workDays(days int) (first []any) { return s.workDaysFrom(0, days) }

func (s *site) workDaysFrom(from, days int) (first []any) {
	for _, who := range []string{"A1", "officer", "dispatcher"} {
		caller, err := s.Accounts.Verify(s.token(who))
		must(s.t, err)
		s.tokens[who], err = s.Accounts.Issue(s.t.Context(), caller.Author, time.Duration(days+1)*24*time.Hour)
		must(s.t, err)
	}
	for day := from; day < days; day++ {
		var records []any
		patient, call := fmt.Sprint("P", day), fmt.Sprint("C", day)
		for i, r := range []struct {
			kind string
			body data
		}{
			{"unit.status", data{"unit": "A1", "status": "on_scene", "incident": call}},
			{"patient.added", data{"patient": patient, "unit": "A1", "incident": call, "care": "bls"}},
			{"unit.status", data{"unit": "A1", "status": "at_hospital", "hospital": "H1"}},
			{"shortform.completed", data{"patient": patient, "form": data{"chief_complaint": "Fall " + patient}}},
			{"patient.transferred", data{"patient": patient, "hospital": "H1"}},
			{"unit.status", data{"unit": "A1", "status": "available"}},
			{"report.filed", data{"report": patient}},
		} {
			s.clock.Set(minute(day*24*60 + i*10))
			records = append(records, s.record(r.kind, r.body))
		}
		s.sync("A1", records...)
		if day == from {
			first = records
		}
	}
	return first
}

// checkpointed waits for the checkpoint that may follow a commit's answer, by waiting for one more commit.
func (s *site) checkpointed() {
	must(s.t, s.Log.Administer(s.t.Context(), func(*domain.State, time.Time) error { return nil }))
}

func (s *site) verified() error {
	_, err := s.Folder.Verify(s.t.Context(), func(int64, string) {})
	return err
}

func TestWhatIsShelvedIsStillReadReportedExportedAndCorrected(t *testing.T) {
	s := newSite(t)
	first := s.workDays(12)
	answers := func() (all []string) {
		for _, path := range []string{"/report?from=2026-01-05", "/log.jsonl", "/forecast", "/patients/P0", "/records/" + first[3].(data)["id"].(string)} {
			r := s.get("officer", path)
			same(t, path, r.status, http.StatusOK)
			all = append(all, string(r.body))
		}
		return all
	}
	before := answers()
	s.Log.CheckpointEvery(10)
	must(t, s.Log.Administer(t.Context(), func(*domain.State, time.Time) error { return nil }))
	s.restart(func() {})
	if s.count(`SELECT count(*) FROM pages WHERE page = 'label'`) < 5 {
		t.Fatal("little was shelved")
	}
	same(t, "answers", answers(), before)

	s.restart(func() {})
	same(t, "a repeat", s.sync("A1", first...).Receipts[0].Repeat, true)
	s.send("officer", "record.amended", data{"record": first[4].(data)["id"], "reason": "Wrong patient", "void": true})
	same(t, "held again", s.state("officer").unit("A1").Patients, []string{"P0"})
	s.restart(func() {})
	same(t, "held after a restart", s.state("officer").unit("A1").Patients, []string{"P0"})
	must(t, s.verified())
}

func TestATokenIsCheckedAgainstTheRosterInTheCheckpoint(t *testing.T) {
	s := newSite(t)
	s.Log.CheckpointEvery(10)
	s.workDays(3)
	decoded[data](s.post("admin", "/roster", data{"units": []data{{"id": "E1", "type": "engine", "retired": true}}}))
	for as, want := range map[domain.Author]bool{{Unit: "A2"}: false, {Unit: "E1"}: true, {Hospital: "H2"}: false, {Unit: "A99"}: true, {Hospital: "A2"}: true} {
		unlisted, err := agency.Unlisted(s.Folder, as)
		must(t, err)
		same(t, fmt.Sprintf("%+v is unlisted", as), unlisted, want)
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
			s := newSite(t)
			s.Log.CheckpointEvery(10)
			s.workDays(6)
			s.commit(0)
			must(t, s.verified())
			_, err := s.Folder.Write.Exec(harm)
			must(t, err)
			if err := s.verified(); err == nil || !regexp.MustCompile(want).MatchString(err.Error()) {
				t.Fatalf("got %v", err)
			}
		})
	}
}

func TestADamagedCheckpointCostsOnlyTime(t *testing.T) {
	s := newSite(t)
	s.Log.CheckpointEvery(10)
	s.workDays(6)
	s.commit(0)
	s.checkpointed()
	_, err := s.Folder.Write.Exec(`UPDATE checkpoint SET state = x'00'`)
	must(t, err)
	same(t, "found", errors.Is(s.verified(), sync.ErrCheckpointDiffers), true)
	s.restart(func() {})
	same(t, "an old form", s.get("officer", "/patients/P0").mentions("Fall P0"), true)
	must(t, s.verified())
}

func TestAReceiptIsSignedAsThoseThatPhonesKeep(t *testing.T) {
	s := newSite(t)
	s.waiting("A1", "Lastname")
	for _, r := range s.sync("A1", s.status("A1", "available"), s.status("A1", "dispatched"), s.status("A2", "dispatched")).Receipts {
		var digest []byte
		var author string
		must(t, s.Folder.Read.QueryRow(`SELECT digest, author FROM records WHERE seq = ?`, r.Seq).Scan(&digest, &author))
		want := s.Folder.Keys.For("receipts").Sign(fmt.Appendf(nil, "%x %q %q %q %q %q %d", digest, author, r.Result, r.Code, r.Message, r.Flags, r.ReceivedAt.UnixNano()))
		if got, _ := base64.RawURLEncoding.DecodeString(r.Signature); !hmac.Equal(got, want[:16]) {
			t.Errorf("%+v has another signature", r)
		}
	}
}

func TestAPhoneCanAskThatNothingBeJudgedUntilItHasResent(t *testing.T) {
	s := newSite(t)
	post := func(cursor string) syncReply {
		return decoded[syncReply](s.post("A1", "/sync", data{"cursor": cursor, "hold_if_restored": true, "records": []any{s.status("A1", "on_scene")}}))
	}
	held := post("900.abc")
	same(t, "held", []any{held.Resend, len(held.Receipts), len(s.log("unit.status"))}, []any{true, 0, 0})
	taken := post(held.Cursor)
	same(t, "taken", []any{taken.Resend, len(taken.Receipts), len(s.log("unit.status"))}, []any{false, 1, 1})
}

func TestReadingEveryOldPatientDoesNotKeepThemAllInMemory(t *testing.T) {
	s := newSite(t)
	s.Log.CheckpointEvery(4)
	s.workDays(30)
	for day := range 30 {
		same(t, "an old form", s.get("officer", fmt.Sprint("/patients/P", day)).mentions(fmt.Sprint("Fall P", day)), true)
	}
	must(t, s.Log.View(func(state *domain.State) error {
		if state.InMemory() > 100 {
			t.Errorf("memory holds %d of %d records", state.InMemory(), state.Seq())
		}
		return nil
	}))
	must(t, s.verified())
}
