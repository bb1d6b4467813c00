package server_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	gosync "sync"
	"testing"

	"github.com/surgeline/surgeline/sync"
)

func verdicts(r syncReply) (all []string) {
	for _, receipt := range r.Receipts {
		all = append(all, strings.TrimSuffix(fmt.Sprint(receipt.Result, ":", receipt.Code), ":"))
	}
	return all
}

func TestOneBadRecordNeverFailsItsBatchAndEachIsKeptOnce(t *testing.T) {
	s := newSite(t)
	batch := []any{
		s.status("A1", "en_route"), 42, data{"id": "not a uuid"}, s.record("unit.flew", data{}), s.status("Z9", "on_scene"),
		s.record("unit.status", data{"unit": "A1", "status": "on_scene", "notes": strings.Repeat("x", 256<<10)}),
		s.status("A2", "on_scene"), s.record("level.changed", data{"level": "V"}),
		s.record("handoff.cancelled", data{"handoff": "X"}), s.status("A1", "transporting"),
	}
	first := s.sync("A1", batch...)
	same(t, "verdicts", verdicts(first), "[stored review:invalid review:invalid review:invalid review:invalid review:invalid "+
		"review:not_permitted review:not_permitted refused:invalid stored]")
	same(t, "the id as it was sent", first.Receipts[2].ID, "not a uuid")
	for i, again := range s.sync("A1", batch...).Receipts {
		want := first.Receipts[i]
		want.Repeat = true
		same(t, "repeat", again, want)
	}
	board := s.state("officer")
	same(t, "statuses", fmt.Sprint(board.unit("A1").Status, " ", board.unit("A2").Status), "transporting available")
	same(t, "in review", len(board.Inbox), 7)
}

func TestTheSameRecordIsKnownHoweverItsJSONIsSpelt(t *testing.T) {
	s := newSite(t)
	first := json.RawMessage(`{"id":"01941f29-7c00-7000-8000-3f6a1c2b9d10","kind":"unit.status","at":"2026-01-05T14:00:00Z","data":{"unit":"A1","status":"on_scene"}}`)
	second := json.RawMessage(`{"data":{"status":"on_scene","unit":"\u00411"},"at":"2026-01-05T09:00:00.000-05:00","kind":"unit.status","id":"01941F29-7C00-7000-8000-3F6A1C2B9D10"}`)
	got := s.sync("A1", first, second).Receipts
	same(t, "second", fmt.Sprint(got[1].Seq, got[1].Repeat), fmt.Sprint(got[0].Seq, true))
}

func TestAReusedIDGoesToReviewAndBothVersionsSurvive(t *testing.T) {
	s := newSite(t)
	original, edited := s.status("A1", "on_scene"), s.status("A1", "available")
	edited["id"] = original["id"]
	got := s.sync("A1", original, edited, edited, original)
	same(t, "verdicts", verdicts(got), "[stored review:id_reused review:id_reused stored]")
	same(t, "rows", len(s.log("unit.status")), 2)
	board := s.state("officer")
	same(t, "status", board.unit("A1").Status, "on_scene")
	same(t, "the edit is kept", s.get("officer", "/records/"+board.Inbox[0].ID).mentions(`"available"`), true)
}

func TestAnotherAuthorsRejectedCopyDoesNotBlockTheRealRecord(t *testing.T) {
	s := newSite(t)
	record := s.status("A1", "on_scene")
	same(t, "from the wrong crew", verdicts(s.sync("A2", record)), "[review:not_permitted]")
	same(t, "from the right one", verdicts(s.sync("A1", record)), "[stored]")
}

func TestTenRetriesAtOnceMakeOneRowAndOneReceipt(t *testing.T) {
	s := newSite(t)
	record := s.status("A1", "on_scene")
	s.token("A1")
	receipts := make([]sync.Receipt, 10)
	var all gosync.WaitGroup
	for i := range receipts {
		all.Go(func() { receipts[i] = s.sync("A1", record).Receipts[0] })
	}
	all.Wait()
	firsts := 0
	for _, r := range receipts {
		same(t, "signature", r.Signature, receipts[0].Signature)
		if !r.Repeat {
			firsts++
		}
	}
	same(t, "firsts and rows", fmt.Sprint(firsts, len(s.log("unit.status"))), "1 1")
}

func TestARequestBeyondTheLimitsIsRefusedWhole(t *testing.T) {
	s := newSite(t)
	var records []any
	for range 501 {
		records = append(records, s.status("A1", "on_scene"))
	}
	s.post("A1", "/sync", data{"records": records}).fails(http.StatusRequestEntityTooLarge, "too_large")
	s.post("A1", "/sync", data{"records": records[:1], "padding": strings.Repeat("x", 4<<20)}).fails(http.StatusRequestEntityTooLarge, "too_large")
	s.post("A1", "/sync", `{"records": [`).fails(http.StatusBadRequest, "invalid")
	s.post("A1", "/sync", `{"records": 5}`).fails(http.StatusBadRequest, "invalid")
	same(t, "rows", len(s.log("unit.status")), 0)
	same(t, "receipts at the limit", len(s.sync("A1", records[:500]...).Receipts), 500)
}

func TestTheRecordsOfOneCommitAreAppliedBeforeTheLevelIsJudged(t *testing.T) {
	s := newSite(t)
	var records []any
	for _, status := range []string{"dispatched", "available"} {
		for n := 1; n <= 10; n++ {
			records = append(records, s.status(fmt.Sprint("A", n), status))
		}
	}
	s.sync("dispatcher", records...)
	s.commit(8)
	same(t, "levels", s.levels(), "[II@0]")
}

func TestTimersThatFellDueWhileTheServerWasDownFireAtTheirOwnInstants(t *testing.T) {
	s := newSite(t)
	s.clock.Set(minute(7))
	s.commit(8)
	s.restart(func() { s.clock.Set(minute(300)) })
	same(t, "levels", s.levels(), "[II@7 III@127 IV@247]")
}

func TestAQuietSpellAndAnOfficersHoldSurviveARestart(t *testing.T) {
	s := siteWithPlan(t, "charles")
	s.commit(8)
	s.clock.Set(minute(10))
	s.commit(0)
	s.restart(func() { s.clock.Set(minute(50)) })
	s.restart(func() { s.clock.Set(minute(120)) })
	s.send("officer", "level.set", data{"level": "2", "reason": "Storm", "until": minute(400)})
	s.restart(func() { s.clock.Set(minute(500)) })
	same(t, "levels", s.levels(), "[2@0 1@100 2@120 1@400]")
}

func TestAFailedCommitGivesNoReceiptAndLeavesNoTrace(t *testing.T) {
	s := newSite(t)
	record := s.record("level.set", data{"level": "V", "reason": "Test"})
	s.token("officer")
	_, err := s.Folder.Write.Exec(`CREATE TRIGGER full BEFORE INSERT ON records WHEN new.kind = 'level.changed' BEGIN SELECT raise(FAIL, 'disk full'); END`)
	must(t, err)
	s.post("officer", "/sync", data{"records": []any{record}}).fails(http.StatusServiceUnavailable, "unavailable")
	same(t, "level and rows", fmt.Sprint(s.state("officer").Level.ID, len(s.log("level.set"))), "normal0")

	_, err = s.Folder.Write.Exec(`DROP TRIGGER full`)
	must(t, err)
	same(t, "a repeat", s.sync("officer", record).Receipts[0].Repeat, false)
	same(t, "levels", s.levels(), "[V@0]")
}

func TestAfterARestorePhonesResendAndRequestsKeepTheirFirstResult(t *testing.T) {
	s := newSite(t)
	s.waiting("A1", "Drill")
	s.waiting("A2", "Drill")
	s.token("officer")
	backup := filepath.Join(t.TempDir(), "backup.db")
	must(t, s.Folder.Backup(t.Context(), backup))
	handoff := func(id string) data {
		return s.record("handoff.requested", data{"handoff": id, "from_unit": "A1", "to_unit": "A2", "hospital": "H1", "patients": []string{"PA1"}})
	}
	kept := []any{handoff("early"), s.record("level.set", data{"level": "I", "reason": "Test"}), handoff("X"), s.status("A3", "on_scene")}
	before, bare := s.sync("officer", kept...), s.record("level.set", data{"level": "V", "reason": "Sent again with no receipt"})
	same(t, "at first", verdicts(before), "[refused:level_too_low stored stored stored]")
	resend := func(cursor string) bool {
		return decoded[syncReply](s.post("officer", "/sync", data{"cursor": cursor})).Resend
	}
	same(t, "resend on a cursor of this log", resend(before.Cursor), false)

	s.restart(func() {
		s.clock.Set(minute(5))
		_, err := sync.Restore(t.Context(), s.dir, backup, "", minute(5))
		must(t, err)
	})
	s.commit(0) // Others write past the old cursor.
	same(t, "resend after the restore", resend(before.Cursor), true)
	for i, record := range kept {
		record.(data)["receipt"] = before.Receipts[i]
	}
	forged := handoff("forged")
	forged["receipt"] = before.Receipts[2]
	after := s.sync("officer", append(slices.Clone(kept), bare, forged)...)
	same(t, "resent", verdicts(after), "[refused:level_too_low stored stored stored stored refused:level_too_low]")
	same(t, "today's level", s.state("officer").Level.ID, "normal")
	s.send("officer", "level.set", data{"level": "II", "reason": "Today's"})
	same(t, "a new decision", s.state("officer").Level.ID, "II")
	same(t, "resend on the new cursor", resend(after.Cursor), false)
}

func TestARecordSentByItselfIsRefusedAndNotIgnored(t *testing.T) {
	s := newSite(t)
	s.post("A1", "/sync", s.status("A1", "on_scene")).fails(http.StatusBadRequest, "invalid")
}

func TestTasksLeaveTheBoardsWhenTheFirstCommitAfterAFailureEndsTheirLevel(t *testing.T) {
	s := newSite(t)
	tasks := func() int { return len(decoded[struct{ Tasks []any }](s.get("officer", "/state")).Tasks) }
	s.send("officer", "level.set", data{"level": "II", "reason": "Test"})
	raised, lower := tasks(), s.record("level.set", data{"level": "normal", "reason": "Test"})
	_, err := s.Folder.Write.Exec(`CREATE TRIGGER full BEFORE INSERT ON records BEGIN SELECT RAISE(ABORT, 'disk full'); END`)
	must(t, err)
	s.post("officer", "/sync", data{"records": []any{lower}}).fails(http.StatusServiceUnavailable, "unavailable")
	_, err = s.Folder.Write.Exec(`DROP TRIGGER full`)
	must(t, err)
	s.sync("officer", lower)
	lowered := tasks()
	s.restart(func() {})
	if lowered != tasks() || lowered >= raised {
		t.Errorf("%d tasks, then %d, and %d after a restart", raised, lowered, tasks())
	}
}
