package inbox_test

import (
	"fmt"
	"net/http"
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain"
	. "github.com/surgeline/surgeline/server/internal/apitest"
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
func readAll(s *Site, path string) (all pages) {
	for after := ""; ; {
		page := Decoded[pages](s.Get("officer", path+after))
		all.Inbox = append(all.Inbox, page.Inbox...)
		all.LooseEnds = append(all.LooseEnds, page.LooseEnds...)
		if page.Next == nil {
			return all
		}
		after = "&after=" + *page.Next
	}
}

func settleLoose(s *Site, ends []domain.LooseEnd) string {
	var ids []Data
	for _, end := range ends {
		ids = append(ids, Data{"kind": end.Kind, "record": end.Record})
	}
	return fmt.Sprint(Decoded[struct{ Settled, Skipped int }](s.Post("officer", "/loose-ends/settle",
		Data{"loose_ends": ids})))
}

func TestAFloodInReviewLeavesTheStateSmallAndEveryItemReachable(t *testing.T) {
	s := NewSite(t)
	s.Log.CheckpointEvery(200)
	for range 3 {
		var records []any
		for range 400 {
			records = append(records, s.Record("no.such", Data{}))
		}
		s.Sync("A1", records...)
	}
	s.Restart(func() {})
	st := Decoded[totals](s.Get("officer", "/state"))
	Same(t, "the state", []any{len(st.Inbox), st.InboxTotal, st.InboxWaiting, st.LooseEnds.Inbox}, "[50 1200 200 1000]")
	ids := map[string]bool{}
	for _, item := range readAll(s, "/inbox?limit=170").Inbox {
		ids[item.ID] = true
	}
	Same(t, "paged", len(ids), 1200)
	Same(t, "another author's", len(readAll(s, "/inbox?author=nobody").Inbox), 0)

	loose := readAll(s, "/loose-ends?kind=inbox&limit=500").LooseEnds
	Same(t, "settled", settleLoose(s, loose[500:]), "{500 0}")
	Same(t, "again, with one more", settleLoose(s, loose[499:999]), "{1 499}")
	Same(t, "left", Decoded[totals](s.Get("officer", "/state")).InboxTotal, 699)
	Must(t, s.Verify())
}

func TestLooseEndsAreListedFromTheArchiveAndSettledTogether(t *testing.T) {
	s := NewSite(t)
	s.Log.CheckpointEvery(10)
	s.Send("dispatcher", "incident.opened", Data{"incident": "CA1"})
	s.Clock.Set(Minute(1))
	s.WaitAtHospital("A1", "Invented")
	s.Clock.Set(Minute(30))
	s.Send("A1", "unit.status", Data{"unit": "A1", "status": "available"})
	s.WorkDaysFrom(1, 12)
	s.Restart(func() {})
	Same(t, "in view", len(s.State("officer").Unit("A1").Patients), 0)
	loose := readAll(s, "/loose-ends?limit=1").LooseEnds
	Same(t, "listed", []any{len(loose), loose[1].Patient, loose[1].Hospital, loose[2].Incident}, "[3 PA1 H1 CA1]")
	Same(t, "with no text", s.Get("officer", "/loose-ends").Mentions("Invented"), false)
	Same(t, "settled", settleLoose(s, loose), "{3 0}")
	Same(t, "left", Decoded[totals](s.Get("officer", "/state")).LooseEnds, "{0 0 0}")
	Same(t, "the form is kept", s.Get("officer", "/patients/PA1").Mentions("Invented"), true)
	Must(t, s.Verify())

	s.Get("officer", "/loose-ends?kind=units").Fails(http.StatusBadRequest, "invalid")
	s.Post("officer", "/loose-ends/settle",
		Data{"loose_ends": slices.Repeat([]Data{{"kind": "call"}}, 501)}).Fails(http.StatusRequestEntityTooLarge,
		"too_large")
}
