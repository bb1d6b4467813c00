package sync

import (
	"encoding/json"
	"errors"
	"testing"
)

func TestAFailedCommitLeavesNothingInTheLogTheStateOrTheFeed(t *testing.T) {
	l := newTestLog(t)
	l.sendOne(status("A1", "en_route", 1))
	records := []json.RawMessage{status("A1", "on_scene", 2), call()}
	l.failCommits(errors.New("the hook failed"))
	_, err := l.Submit(t.Context(), dispatcher, records)
	equal(t, "unavailable", errors.Is(err, ErrUnavailable), true)
	equal(t, "rows", len(l.stored()), 1)
	equal(t, "the feed", l.statusOf("A1"), "en_route")
	equal(t, "failures", l.Health().Failures, 1)

	l.failCommits(nil)
	for _, receipt := range l.send(dispatcher, records...).Receipts {
		equal(t, "a repeat", receipt.Repeat, false)
	}
	equal(t, "the feed after the retry", l.statusOf("A1"), "on_scene")
	verified, err := l.verify()
	must(t, err)
	equal(t, "texts", verified.Texts, 1)
}
