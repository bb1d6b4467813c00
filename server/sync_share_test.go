package server_test

import (
	"fmt"
	"testing"
)

func TestAnIDReusedManyTimesIsStillKnownInEachOfItsForms(t *testing.T) {
	s := newSite(t)
	s.Log.CheckpointEvery(100)
	var records []any
	for n := range 450 {
		r := s.record("unit.status", data{"unit": "A1", "status": "on_scene", "incident": fmt.Sprint("C", n)})
		r["id"] = "01941f29-7c00-7000-8000-3f6a1c2b9d10"
		records = append(records, r)
	}
	first := s.sync("A1", records...).Receipts
	same(t, "results", []any{first[0].Result, first[1].Code, first[449].Code}, "[stored id_reused id_reused]")
	s.restart(func() {})
	for i, again := range s.sync("A1", records...).Receipts {
		same(t, "resent", []any{again.Repeat, again.Seq}, []any{true, first[i].Seq})
	}
	another := s.sync("A2", records[7]).Receipts[0]
	same(t, "from someone else", []any{another.Repeat, another.Code}, "[false id_reused]")
	same(t, "the unit's call", s.state("officer").unit("A1").Incident, "C0")
	must(t, s.verified())
}
