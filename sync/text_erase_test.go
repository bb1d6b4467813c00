package sync

import (
	"errors"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestAnErasedTextLeavesTheDiskAndAResendDoesNotBringItBack(t *testing.T) {
	l, sent := newTestLog(t), call()
	seq := l.sendOne(sent).Seq
	sealed, err := l.store.Text(t.Context(), seq)
	must(t, err)
	erased := func() bool {
		erased, err := l.Erased(t.Context(), domain.Text{seq})
		must(t, err)
		return erased
	}

	noAudit := errors.New("the audit failed")
	err = l.folder.EraseTexts(t.Context(), []int64{seq}, func(Querier) error { return noAudit })
	equal(t, "the audit's error", errors.Is(err, noAudit), true)
	equal(t, "erased with no audit", erased(), false)

	must(t, l.folder.EraseTexts(t.Context(), []int64{seq}, func(Querier) error { return nil }))
	emptied, err := l.folder.EmptyWAL(t.Context())
	must(t, err)
	equal(t, "the WAL was emptied", emptied, true)
	equal(t, "the ciphertext is on disk", l.onDisk(sealed), false)
	equal(t, "a repeat", l.sendOne(sent).Repeat, true)
	equal(t, "erased", erased(), true)
	_, err = l.verify()
	must(t, err)
}
