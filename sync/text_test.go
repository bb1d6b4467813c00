package sync

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

// onDisk reports whether any file of the folder holds some bytes.
func (l *testLog) onDisk(text []byte) bool {
	l.t.Helper()
	files, err := os.ReadDir(l.folder.Dir)
	must(l.t, err)
	for _, file := range files {
		content, err := os.ReadFile(filepath.Join(l.folder.Dir, file.Name()))
		must(l.t, err)
		if bytes.Contains(content, text) {
			return true
		}
	}
	return false
}

func TestPatientTextIsReadBackButIsNeverOnDiskInTheClear(t *testing.T) {
	l := newTestLog(t)
	receipt := l.sendOne(call())
	equal(t, "result", receipt.Result, domain.Stored)
	fields, err := l.Fields(t.Context(), domain.Text{receipt.Seq}, "address")
	must(t, err)
	equal(t, "the address", string(fields["address"]), `"`+address+`"`)
	equal(t, "the number is on disk", l.onDisk([]byte("26-1")), true)
	equal(t, "the address is on disk", l.onDisk([]byte(address)), false)
}
