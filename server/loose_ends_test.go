package server_test

import (
	"fmt"
	"net/http"
	"slices"
	gosync "sync"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

type totals struct {
	InboxTotal   int                `json:"inbox_total"`
	InboxWaiting int                `json:"inbox_waiting"`
	LooseEnds    domain.LooseCounts `json:"loose_ends"`
	Inbox        []domain.InboxItem
}

type pages struct {
	Inbox     []domain.InboxItem
	LooseEnds []domain.LooseEnd `json:"loose_ends"`
	Next      *string
}

// readAll follows next to the last page.
func (s *site) readAll(path string) (all pages) {
	for after := ""; ; {
		page := decoded[pages](s.get("officer", path+after))
		all.Inbox, all.LooseEnds = append(all.Inbox, page.Inbox...), append(all.LooseEnds, page.LooseEnds...)
		if page.Next == nil {
			return all
		}
		after = "&after=" + *page.Next
	}
}

func (s *site) settleLoose(ends []domain.LooseEnd) string {
	var ids []data
	for _, end := range ends {
		ids = append(ids, data{"kind": end.Kind, "record": end.Record})
	}
	return fmt.Sprint(decoded[struct{ Settled, Skipped int }](s.post("officer", "/loose-ends/settle", data{"loose_ends": ids})))
}

func TestAFloodInReviewLeavesTheStateSmallAndEveryItemReachable(t *testing.T) {
	s := newSite(t)
	s.Log.CheckpointEvery(200)
	for range 3 {
		var records []any
		for range 400 {
			records = append(records, s.record("no.such", data{}))
		}
		s.sync("A1", records...)
	}
	s.restart(func() {})
	st := decoded[totals](s.get("officer", "/state"))
	same(t, "the state", []any{len(st.Inbox), st.InboxTotal, st.InboxWaiting, st.LooseEnds.Inbox}, "[50 1200 200 1000]")
	ids := map[string]bool{}
	for _, item := range s.readAll("/inbox?limit=170").Inbox {
		ids[item.ID] = true
	}
	same(t, "paged", len(ids), 1200)
	same(t, "another author's", len(s.readAll("/inbox?author=nobody").Inbox), 0)

	loose := s.readAll("/loose-ends?kind=inbox&limit=500").LooseEnds
	same(t, "settled", s.settleLoose(loose[500:]), "{500 0}")
	same(t, "again, with one more", s.settleLoose(loose[499:999]), "{1 499}")
	same(t, "left", decoded[totals](s.get("officer", "/state")).InboxTotal, 699)
	must(t, s.verified())
}

func TestLooseEndsAreListedFromTheArchiveAndSettledTogether(t *testing.T) {
	s := newSite(t)
	s.Log.CheckpointEvery(10)
	s.send("dispatcher", "incident.opened", data{"incident": "CA1"})
	s.clock.Set(minute(1))
	s.waiting("A1", "Invented")
	s.clock.Set(minute(30))
	s.send("A1", "unit.status", data{"unit": "A1", "status": "available"})
	s.workDaysFrom(1, 12)
	s.restart(func() {})
	same(t, "in view", len(s.state("officer").unit("A1").Patients), 0)
	loose := s.readAll("/loose-ends?limit=1").LooseEnds
	same(t, "listed", []any{len(loose), loose[1].Patient, loose[1].Hospital, loose[2].Incident}, "[3 PA1 H1 CA1]")
	same(t, "with no text", s.get("officer", "/loose-ends").mentions("Invented"), false)
	same(t, "settled", s.settleLoose(loose), "{3 0}")
	same(t, "left", decoded[totals](s.get("officer", "/state")).LooseEnds, "{0 0 0}")
	same(t, "the form is kept", s.get("officer", "/patients/PA1").mentions("Invented"), true)
	must(t, s.verified())

	s.get("officer", "/loose-ends?kind=units").fails(http.StatusBadRequest, "invalid")
	s.post("officer", "/loose-ends/settle", data{"loose_ends": slices.Repeat([]data{{"kind": "call"}}, 501)}).fails(http.StatusRequestEntityTooLarge, "too_large")
}

func TestOfficersWhoSettleAtOnceStoreEachSettlementOnce(t *testing.T) {
	s := newSite(t)
	var records []any
	for range 500 {
		records = append(records, s.record("no.such", data{}))
	}
	s.sync("A1", records...)
	loose := s.readAll("/loose-ends?kind=inbox&limit=500").LooseEnds
	replies := make([]string, 4)
	var officers gosync.WaitGroup
	for i := range replies {
		officers.Go(func() { replies[i] = s.settleLoose(loose) })
	}
	officers.Wait()
	slices.Sort(replies)
	same(t, "replies", replies, "[{0 300} {0 300} {0 300} {300 0}]")
	same(t, "stored", s.count(`SELECT count(*) FROM records WHERE kind = 'record.resolved'`), 300)
}
