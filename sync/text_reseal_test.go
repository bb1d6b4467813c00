package sync

import (
	"bytes"
	"testing"

	"github.com/surgeline/surgeline/sync/keys"
)

func TestResealingPutsEachTextUnderTheNewestKeyOnce(t *testing.T) {
	l, sent := newTestLog(t), call()
	seq := l.sendOne(sent).Seq
	oldKeys := l.folder.Keys
	l.close()
	folder, err := OpenFolder(t.Context(), l.folder.Dir)
	must(t, err)
	must(t, folder.ChangeKeys(t.Context(), (*keys.Keys).Rotated))
	l.open(folder)

	for _, want := range []int{1, 0} {
		count, err := folder.ResealTexts(t.Context())
		must(t, err)
		equal(t, "texts resealed", count, want)
	}
	sealed, err := l.store.Text(t.Context(), seq)
	must(t, err)
	_, err = newSealer(oldKeys).open(seq, sealed)
	equal(t, "the old keys open it", err == nil, false)
	whole, err := l.Whole(t.Context(), seq)
	must(t, err)
	equal(t, "the text is unchanged", bytes.Equal(whole, sent), true)
}
