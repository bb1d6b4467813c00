package faults_test

import (
	"net/http"
	"path/filepath"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

const badOffset = "2026-01-05T14:03:00+24:00"

type setAsideCount struct {
	SetAside int `json:"set_aside"`
}

func TestATimeThatCannotBeWrittenAgainGoesToReviewAndStopsNothing(t *testing.T) {
	s := NewSite(t)
	status := s.Send("A1", "unit.status", Data{"unit": "A1", "status": "on_scene"})
	for who, record := range map[string]Data{
		"A1":      s.Record("record.amended", Data{"record": status.ID, "reason": "Slip", "at": badOffset}),
		"officer": s.Record("level.set", Data{"level": "II", "reason": "Storm", "until": badOffset}),
	} {
		r := s.Sync(who, record).Receipts[0]
		Same(t, who, []any{r.Result, r.Code, r.Message},
			"[review invalid A time in the record's data is not like 2026-01-05T14:03:00Z.]")
	}
	s.Restart(func() {})
	Must(t, s.Verify())
	Same(t, "set aside", Decoded[setAsideCount](s.Get("officer", "/state")).SetAside, 0)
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
			s := NewSite(t)
			s.CommitUnits(7)
			level := s.State("officer").Level.ID
			harmed := s.Send("A9", "unit.status", Data{"unit": "A9", "status": "available"})
			s.WaitAtHospital("A1", "Invented")
			_, err := s.Folder.Write.Exec(statement, harmed.Seq)
			Must(t, err)
			s.Restart(func() {})
			check := func() {
				st := s.State("officer")
				Same(t, "the rest", []any{
					st.Level.ID, len(st.Patients), len(st.Inbox), st.Inbox[0].ID, st.Inbox[0].Result,
				}, []any{level, 1, 1, harmed.ID, "review"})
				for _, who := range []string{"officer", "admin"} {
					Same(t, "counted for the "+who, Decoded[setAsideCount](s.Get(who, "/state")).SetAside, 1)
				}
				for _, path := range []string{"/records", "/records/" + harmed.ID, "/log.jsonl", "/report"} {
					readRaw(s, path)
				}
			}
			check()
			s.Log.CheckpointEvery(1)
			s.Send("A9", "unit.confirmed", Data{"unit": "A9"})
			s.Restart(func() {})
			check()
			Must(t, s.Folder.Backup(t.Context(), filepath.Join(t.TempDir(), "copy.db")))
		})
	}
}

func TestAFirstPlanThatCannotBeReadLeavesAServerThatTakesRecordsAndANewPlan(t *testing.T) {
	s := NewSite(t)
	_, err := s.Folder.Write.Exec(`UPDATE records SET data = '{"source":"levels: ["}' WHERE seq = 1`)
	Must(t, err)
	s.Restart(func() {})
	Same(t, "set aside", Decoded[setAsideCount](s.Get("admin", "/state")).SetAside, 1)
	s.WaitAtHospital("A1", "Invented")
	p, err := plan.Builtin("charles")
	Must(t, err)
	Same(t, "a new plan", s.Post("admin", "/plans", p.Source).Status, http.StatusOK)
	Same(t, "patients", len(s.State("officer").Patients), 1)
}
