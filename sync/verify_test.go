package sync

import (
	"strings"
	"testing"
)

func TestVerifyNamesWhatWasChanged(t *testing.T) {
	for change, want := range map[string]string{
		`UPDATE records SET author_name = 'Another' WHERE seq = 3`: "chain breaks at record 3",
		`DELETE FROM records WHERE seq = 3`:                        "record 3 is missing",
		`UPDATE texts SET sealed = zeroblob(80)`:                   "cannot be decrypted",
	} {
		l := newTestLog(t)
		l.send(dispatcher, status("A1", "on_scene", 1), call(), status("A1", "available", 2))
		_, err := l.verify()
		must(t, err)
		_, err = l.folder.Write.Exec(change)
		must(t, err)
		if _, err := l.verify(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("after %s: got %v, want %q", change, err, want)
		}
	}
}
