package sync

import (
	"encoding/json"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func TestTheTextThatAReceiptSignsIsAsReleased(t *testing.T) {
	r := Receipt{ReceivedAt: time.Unix(5, 7), Verdict: domain.Verdict{Result: domain.Stored}}
	equal(t, "with no flags", string(r.signedText([]byte{1, 171}, "a")), `01ab "a" "stored" "" "" [] 5000000007`)
	r.Message, r.Flags = `"<é>"`, []domain.Code{"one", "two"}
	equal(t, "with flags", string(r.signedText(nil, "a")), ` "a" "stored" "" "\"<é>\"" ["one" "two"] 5000000007`)
}

func TestAReceiptHoldsOnlyUnchangedAndForItsOwnRecordAndAuthor(t *testing.T) {
	l := newTestLog(t)
	sent := status("A1", "on_scene", 1)
	receipt := l.sendOne(sent)
	changed := receipt
	changed.Result = domain.Refused
	holds := func(r Receipt, of json.RawMessage, by domain.Author) bool {
		digest := l.parseBatch(by, []json.RawMessage{of}, nil).records[0].digest
		return l.verifyReceipt(string(r.AppendJSON(nil)), digest, by) != nil
	}
	equal(t, "as it was given", holds(receipt, sent, dispatcher), true)
	equal(t, "changed", holds(changed, sent, dispatcher), false)
	equal(t, "for another record", holds(receipt, status("A1", "on_scene", 1), dispatcher), false)
	equal(t, "for another author", holds(receipt, sent, other), false)
}
