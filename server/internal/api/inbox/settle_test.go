package inbox_test

import (
	"slices"
	gosync "sync"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestOfficersWhoSettleAtOnceStoreEachSettlementOnce(t *testing.T) {
	s := NewSite(t)
	var records []any
	for range 500 {
		records = append(records, s.Record("no.such", Data{}))
	}
	s.Sync("A1", records...)
	loose := readAll(s, "/loose-ends?kind=inbox&limit=500").LooseEnds
	replies := make([]string, 4)
	var officers gosync.WaitGroup
	for i := range replies {
		officers.Go(func() { replies[i] = settleLoose(s, loose) })
	}
	officers.Wait()
	slices.Sort(replies)
	Same(t, "replies", replies, "[{0 300} {0 300} {0 300} {300 0}]")
	Same(t, "stored", s.Count(`SELECT count(*) FROM records WHERE kind = 'record.resolved'`), 300)
}
