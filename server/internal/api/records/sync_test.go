package records_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	gosync "sync"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

func verdicts(r SyncReply) (all []string) {
	for _, receipt := range r.Receipts {
		all = append(all, strings.TrimSuffix(fmt.Sprint(receipt.Result, ":", receipt.Code), ":"))
	}
	return all
}

func TestOneBadRecordNeverFailsItsBatchAndEachIsKeptOnce(t *testing.T) {
	s := NewSite(t)
	batch := []any{
		s.Status("A1", "en_route"), 42, Data{"id": "not a uuid"}, s.Record("unit.flew", Data{}),
		s.Status("Z9", "on_scene"),
		s.Record("unit.status", Data{"unit": "A1", "status": "on_scene", "notes": strings.Repeat("x", 256<<10)}),
		s.Status("A2", "on_scene"), s.Record("level.changed", Data{"level": "V"}),
		s.Record("handoff.cancelled", Data{"handoff": "X"}), s.Status("A1", "transporting"),
	}
	first := s.Sync("A1", batch...)
	Same(t, "verdicts", verdicts(first),
		"[stored review:invalid review:invalid review:invalid review:invalid review:invalid "+
			"review:not_permitted review:not_permitted refused:invalid stored]")
	Same(t, "the id as it was sent", first.Receipts[2].ID, "not a uuid")
	for i, again := range s.Sync("A1", batch...).Receipts {
		want := first.Receipts[i]
		want.Repeat = true
		Same(t, "repeat", again, want)
	}
	board := s.State("officer")
	Same(t, "statuses", fmt.Sprint(board.Unit("A1").Status, " ", board.Unit("A2").Status), "transporting available")
	Same(t, "in review", len(board.Inbox), 7)
}

func TestTheSameRecordIsKnownHoweverItsJSONIsSpelt(t *testing.T) {
	s := NewSite(t)
	first := json.RawMessage(`{"id":"01941f29-7c00-7000-8000-3f6a1c2b9d10","kind":"unit.status","at":"2026-01-05T14:00:00Z","data":{"unit":"A1","status":"on_scene"}}`)
	second := json.RawMessage(`{"data":{"status":"on_scene","unit":"\u00411"},"at":"2026-01-05T09:00:00.000-05:00","kind":"unit.status","id":"01941F29-7C00-7000-8000-3F6A1C2B9D10"}`)
	got := s.Sync("A1", first, second).Receipts
	Same(t, "second", fmt.Sprint(got[1].Seq, got[1].Repeat), fmt.Sprint(got[0].Seq, true))
}

func TestAReusedIDGoesToReviewAndBothVersionsSurvive(t *testing.T) {
	s := NewSite(t)
	original, edited := s.Status("A1", "on_scene"), s.Status("A1", "available")
	edited["id"] = original["id"]
	got := s.Sync("A1", original, edited, edited, original)
	Same(t, "verdicts", verdicts(got), "[stored review:id_reused review:id_reused stored]")
	Same(t, "rows", len(s.Logged("unit.status")), 2)
	board := s.State("officer")
	Same(t, "status", board.Unit("A1").Status, "on_scene")
	Same(t, "the edit is kept", s.Get("officer", "/records/"+board.Inbox[0].ID).Mentions(`"available"`), true)
}

func TestAnotherAuthorsRejectedCopyDoesNotBlockTheRealRecord(t *testing.T) {
	s := NewSite(t)
	record := s.Status("A1", "on_scene")
	Same(t, "from the wrong crew", verdicts(s.Sync("A2", record)), "[review:not_permitted]")
	Same(t, "from the right one", verdicts(s.Sync("A1", record)), "[stored]")
}

func TestTenRetriesAtOnceMakeOneRowAndOneReceipt(t *testing.T) {
	s := NewSite(t)
	record := s.Status("A1", "on_scene")
	s.Token("A1")
	receipts := make([]sync.Receipt, 10)
	var all gosync.WaitGroup
	for i := range receipts {
		all.Go(func() { receipts[i] = s.Sync("A1", record).Receipts[0] })
	}
	all.Wait()
	firsts := 0
	for _, r := range receipts {
		Same(t, "signature", r.Signature, receipts[0].Signature)
		if !r.Repeat {
			firsts++
		}
	}
	Same(t, "firsts and rows", fmt.Sprint(firsts, len(s.Logged("unit.status"))), "1 1")
}

func TestARequestBeyondTheLimitsIsRefusedWhole(t *testing.T) {
	s := NewSite(t)
	var records []any
	for range 501 {
		records = append(records, s.Status("A1", "on_scene"))
	}
	s.Post("A1", "/sync", Data{"records": records}).Fails(http.StatusRequestEntityTooLarge, "too_large")
	s.Post("A1", "/sync", Data{
		"records": records[:1], "padding": strings.Repeat("x", 4<<20),
	}).Fails(http.StatusRequestEntityTooLarge, "too_large")
	s.Post("A1", "/sync", `{"records": [`).Fails(http.StatusBadRequest, "invalid")
	s.Post("A1", "/sync", `{"records": 5}`).Fails(http.StatusBadRequest, "invalid")
	Same(t, "rows", len(s.Logged("unit.status")), 0)
	Same(t, "receipts at the limit", len(s.Sync("A1", records[:500]...).Receipts), 500)
}

func TestTheRecordsOfOneCommitAreAppliedBeforeTheLevelIsJudged(t *testing.T) {
	s := NewSite(t)
	var records []any
	for _, status := range []string{"dispatched", "available"} {
		for n := 1; n <= 10; n++ {
			records = append(records, s.Status(fmt.Sprint("A", n), status))
		}
	}
	s.Sync("dispatcher", records...)
	s.CommitUnits(8)
	Same(t, "levels", s.Levels(), "[II@0]")
}

func TestTimersThatFellDueWhileTheServerWasDownFireAtTheirOwnInstants(t *testing.T) {
	s := NewSite(t)
	s.Clock.Set(Minute(7))
	s.CommitUnits(8)
	s.Restart(func() { s.Clock.Set(Minute(300)) })
	Same(t, "levels", s.Levels(), "[II@7 III@127 IV@247]")
}

func TestAQuietSpellAndAnOfficersHoldSurviveARestart(t *testing.T) {
	s := SiteWithPlan(t, "charles")
	s.CommitUnits(8)
	s.Clock.Set(Minute(10))
	s.CommitUnits(0)
	s.Restart(func() { s.Clock.Set(Minute(50)) })
	s.Restart(func() { s.Clock.Set(Minute(120)) })
	s.Send("officer", "level.set", Data{"level": "2", "reason": "Storm", "until": Minute(400)})
	s.Restart(func() { s.Clock.Set(Minute(500)) })
	Same(t, "levels", s.Levels(), "[2@0 1@100 2@120 1@400]")
}

func TestAFailedCommitGivesNoReceiptAndLeavesNoTrace(t *testing.T) {
	s := NewSite(t)
	record := s.Record("level.set", Data{"level": "V", "reason": "Test"})
	s.Token("officer")
	_, err := s.Folder.Write.Exec(`CREATE TRIGGER full BEFORE INSERT ON records WHEN new.kind = 'level.changed' BEGIN SELECT raise(FAIL, 'disk full'); END`)
	Must(t, err)
	s.Post("officer", "/sync", Data{"records": []any{record}}).Fails(http.StatusServiceUnavailable, "unavailable")
	Same(t, "level and rows", fmt.Sprint(s.State("officer").Level.ID, len(s.Logged("level.set"))), "normal0")

	_, err = s.Folder.Write.Exec(`DROP TRIGGER full`)
	Must(t, err)
	Same(t, "a repeat", s.Sync("officer", record).Receipts[0].Repeat, false)
	Same(t, "levels", s.Levels(), "[V@0]")
}

func TestAfterARestorePhonesResendAndRequestsKeepTheirFirstResult(t *testing.T) {
	s := NewSite(t)
	s.WaitAtHospital("A1", "Drill")
	s.WaitAtHospital("A2", "Drill")
	s.Token("officer")
	backup := filepath.Join(t.TempDir(), "backup.db")
	Must(t, s.Folder.Backup(t.Context(), backup))
	handoff := func(id string) Data {
		return s.Record("handoff.requested",
			Data{"handoff": id, "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}})
	}
	kept := []any{
		handoff("early"), s.Record("level.set", Data{"level": "I", "reason": "Test"}), handoff("X"),
		s.Status("A3", "on_scene"),
	}
	before, bare := s.Sync("officer", kept...),
		s.Record("level.set", Data{"level": "V", "reason": "Sent again with no receipt"})
	Same(t, "at first", verdicts(before), "[refused:level_too_low stored stored stored]")
	resend := func(cursor string) bool {
		return Decoded[SyncReply](s.Post("officer", "/sync", Data{"cursor": cursor})).Resend
	}
	Same(t, "resend on a cursor of this log", resend(before.Cursor), false)

	s.Restart(func() {
		s.Clock.Set(Minute(5))
		_, err := sync.Restore(t.Context(), s.Dir, backup, "", Minute(5))
		Must(t, err)
	})
	s.CommitUnits(0) // Others write past the old cursor.
	Same(t, "resend after the restore", resend(before.Cursor), true)
	for i, record := range kept {
		record.(Data)["receipt"] = before.Receipts[i]
	}
	forged := handoff("forged")
	forged["receipt"] = before.Receipts[2]
	after := s.Sync("officer", append(slices.Clone(kept), bare, forged)...)
	Same(t, "resent", verdicts(after), "[refused:level_too_low stored stored stored stored refused:level_too_low]")
	Same(t, "today's level", s.State("officer").Level.ID, "normal")
	s.Send("officer", "level.set", Data{"level": "II", "reason": "Today's"})
	Same(t, "a new decision", s.State("officer").Level.ID, "II")
	Same(t, "resend on the new cursor", resend(after.Cursor), false)
}

func TestARecordSentByItselfIsRefusedAndNotIgnored(t *testing.T) {
	s := NewSite(t)
	s.Post("A1", "/sync", s.Status("A1", "on_scene")).Fails(http.StatusBadRequest, "invalid")
}

func TestTasksLeaveTheBoardsWhenTheFirstCommitAfterAFailureEndsTheirLevel(t *testing.T) {
	s := NewSite(t)
	tasks := func() int { return len(Decoded[struct{ Tasks []any }](s.Get("officer", "/state")).Tasks) }
	s.Send("officer", "level.set", Data{"level": "II", "reason": "Test"})
	raised, lower := tasks(), s.Record("level.set", Data{"level": "normal", "reason": "Test"})
	_, err := s.Folder.Write.Exec(`CREATE TRIGGER full BEFORE INSERT ON records BEGIN SELECT RAISE(ABORT, 'disk full'); END`)
	Must(t, err)
	s.Post("officer", "/sync", Data{"records": []any{lower}}).Fails(http.StatusServiceUnavailable, "unavailable")
	_, err = s.Folder.Write.Exec(`DROP TRIGGER full`)
	Must(t, err)
	s.Sync("officer", lower)
	lowered := tasks()
	s.Restart(func() {})
	if lowered != tasks() || lowered >= raised {
		t.Errorf("%d tasks, then %d, and %d after a restart", raised, lowered, tasks())
	}
}

func TestAnIDReusedManyTimesIsStillKnownInEachOfItsForms(t *testing.T) {
	s := NewSite(t)
	s.Log.CheckpointEvery(100)
	var records []any
	for n := range 450 {
		r := s.Record("unit.status", Data{"unit": "A1", "status": "on_scene", "incident": fmt.Sprint("C", n)})
		r["id"] = "01941f29-7c00-7000-8000-3f6a1c2b9d10"
		records = append(records, r)
	}
	first := s.Sync("A1", records...).Receipts
	Same(t, "results", []any{first[0].Result, first[1].Code, first[449].Code}, "[stored id_reused id_reused]")
	s.Restart(func() {})
	for i, again := range s.Sync("A1", records...).Receipts {
		Same(t, "resent", []any{again.Repeat, again.Seq}, []any{true, first[i].Seq})
	}
	another := s.Sync("A2", records[7]).Receipts[0]
	Same(t, "from someone else", []any{another.Repeat, another.Code}, "[false id_reused]")
	Same(t, "the unit's call", s.State("officer").Unit("A1").Incident, "C0")
	Must(t, s.Verify())
}
