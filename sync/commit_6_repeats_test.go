package sync

import (
	"bytes"
	"encoding/json"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestARepeatGetsItsFirstReceiptHoweverItIsSpacedAndAfterARestart(t *testing.T) {
	l := newTestLog(t)
	sent := status("A1", "on_scene", 1)
	first := l.sendOne(sent)
	l.restart()
	var spaced bytes.Buffer
	must(t, json.Indent(&spaced, sent, "", "  "))
	again := l.sendOne(spaced.Bytes())
	equal(t, "a repeat", again.Repeat, true)
	equal(t, "position", again.Seq, first.Seq)
	equal(t, "signature", again.Signature, first.Signature)
	equal(t, "rows", len(l.stored()), 1)
}

func TestAnIDUsedAgainWithOtherContentGoesToReviewOnce(t *testing.T) {
	l := newTestLog(t)
	sent := status("A1", "on_scene", 1)
	changed := bytes.Replace(sent, []byte("on_scene"), []byte("en_route"), 1)
	receipts := l.send(dispatcher, sent, changed, changed).Receipts
	equal(t, "code", receipts[1].Code, domain.IDReused)
	equal(t, "a repeat in the same commit", receipts[2].Repeat, true)
	equal(t, "a repeat in a later commit", l.sendOne(changed).Seq, receipts[1].Seq)
	equal(t, "the unit", l.statusOf("A1"), "on_scene")
}

func TestOneAuthorsRecordInReviewDoesNotUseUpAnIDForAnother(t *testing.T) {
	l := newTestLog(t)
	sent := status("A1", "on_scene", 1)
	broken := bytes.Replace(sent, []byte("on_scene"), []byte("nowhere"), 1)
	equal(t, "the broken record", l.send(other, broken).Receipts[0].Result, domain.Review)
	equal(t, "the sound record", l.sendOne(sent).Result, domain.Stored)
}

func TestARecordWithNoIDIsStoredOnce(t *testing.T) {
	l := newTestLog(t)
	first := l.sendOne(json.RawMessage(`{"kind":"unit.status"}`))
	equal(t, "position", l.sendOne(json.RawMessage(`{ "kind": "unit.status" }`)).Seq, first.Seq)
}
