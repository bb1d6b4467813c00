package sync

import (
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestAReaderHoldsUpNoCommit(t *testing.T) {
	l := newTestLog(t)
	l.sendOne(status("A1", "en_route", 1))
	before := l.Health().Seq
	must(t, l.folder.Reader().View(func(s *domain.State) error {
		l.sendOne(status("A1", "on_scene", 2))
		equal(t, "the reader's position", s.Seq(), before)
		return nil
	}))
	equal(t, "the unit", l.statusOf("A1"), "on_scene")
}
