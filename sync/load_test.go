package sync

import "testing"

func TestARowThatCannotBeReadIsSetAsideAndTheRestLoads(t *testing.T) {
	l := newTestLog(t)
	receipts := l.send(dispatcher, status("A1", "on_scene", 1), status("A2", "on_scene", 1)).Receipts
	_, err := l.folder.Write.Exec(`UPDATE records SET at = 'noon' WHERE seq = ?`, receipts[0].Seq)
	must(t, err)
	l.restart()
	equal(t, "the unit of the damaged row", l.statusOf("A1") == "on_scene", false)
	equal(t, "the other unit", l.statusOf("A2"), "on_scene")
}
