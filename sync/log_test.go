package sync

import (
	"strings"
	"testing"
)

func TestOnlyOneLogOpensAFolderAtATime(t *testing.T) {
	l := newTestLog(t)
	_, err := Open(t.Context(), l.folder, l.time)
	if err == nil || !strings.Contains(err.Error(), "another Surgeline is serving") {
		t.Fatalf("a second opening gave %v", err)
	}
	l.restart()
}
