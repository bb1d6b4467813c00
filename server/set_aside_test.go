package server_test

import (
	"net/http"
	"path/filepath"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
)

const badOffset = "2026-01-05T14:03:00+24:00"

type upkeep struct {
	SetAside int `json:"set_aside"`
}

func TestATimeThatCannotBeWrittenAgainGoesToReviewAndStopsNothing(t *testing.T) {
	s := newSite(t)
	status := s.send("A1", "unit.status", data{"unit": "A1", "status": "on_scene"})
	for who, record := range map[string]data{
		"A1":      s.record("record.amended", data{"record": status.ID, "reason": "Slip", "at": badOffset}),
		"officer": s.record("level.set", data{"level": "II", "reason": "Storm", "until": badOffset}),
	} {
		r := s.sync(who, record).Receipts[0]
		same(t, who, []any{r.Result, r.Code, r.Message}, "[review invalid A time in the record's data is not like 2026-01-05T14:03:00Z.]")
	}
	s.restart(func() {})
	must(t, s.verified())
	same(t, "set aside", decoded[upkeep](s.get("officer", "/state")).SetAside, 0)
}

func TestAStoredRowThatCannotBeUsedIsSetAsideAndTheServerStarts(t *testing.T) {
	for harm, statement := range map[string]string{
		"no data":                   `UPDATE records SET data = '' WHERE seq = ?`,
		"not JSON":                  `UPDATE records SET data = '{"unit":' WHERE seq = ?`,
		"an unknown kind":           `UPDATE records SET kind = 'unit.teleported' WHERE seq = ?`,
		"no time":                   `UPDATE records SET at = 'noon' WHERE seq = ?`,
		"data that panics the fold": `UPDATE records SET kind = 'feed.noted', data = '{}' WHERE seq = ?`,
	} {
		t.Run(harm, func(t *testing.T) {
			s := newSite(t)
			s.commit(7)
			level := s.state("officer").Level.ID
			harmed := s.send("A9", "unit.status", data{"unit": "A9", "status": "available"})
			s.waiting("A1", "Invented")
			_, err := s.Folder.Write.Exec(statement, harmed.Seq)
			must(t, err)
			s.restart(func() {})
			check := func() {
				st := s.state("officer")
				same(t, "the rest", []any{st.Level.ID, len(st.Patients), len(st.Inbox), st.Inbox[0].ID, st.Inbox[0].Result}, []any{level, 1, 1, harmed.ID, "review"})
				for _, who := range []string{"officer", "admin"} {
					same(t, "counted for the "+who, decoded[upkeep](s.get(who, "/state")).SetAside, 1)
				}
				for _, path := range []string{"/records", "/records/" + harmed.ID, "/log.jsonl", "/report"} {
					s.readRaw(path)
				}
			}
			check()
			s.Log.CheckpointEvery(1)
			s.send("A9", "unit.confirmed", data{"unit": "A9"})
			s.restart(func() {})
			check()
			must(t, s.Folder.Backup(t.Context(), filepath.Join(t.TempDir(), "copy.db")))
		})
	}
}

func TestAFirstPlanThatCannotBeReadLeavesAServerThatTakesRecordsAndANewPlan(t *testing.T) {
	s := newSite(t)
	_, err := s.Folder.Write.Exec(`UPDATE records SET data = '{"source":"levels: ["}' WHERE seq = 1`)
	must(t, err)
	s.restart(func() {})
	same(t, "set aside", decoded[upkeep](s.get("admin", "/state")).SetAside, 1)
	s.waiting("A1", "Invented")
	p, err := plan.Builtin("charles")
	must(t, err)
	same(t, "a new plan", s.post("admin", "/plans", p.Source).status, http.StatusOK)
	same(t, "patients", len(s.state("officer").Patients), 1)
}
