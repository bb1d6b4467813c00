package sync

import (
	"testing"
	"time"
)

func TestAStartGivesTheSameStateFromACheckpointADamagedOneOrNone(t *testing.T) {
	l := newTestLog(t)
	l.CheckpointEvery(5)
	for i := range 40 {
		l.send(dispatcher, status("A1", "on_scene", i*3600), status("A1", "available", i*3600+60))
		l.time.Set(start.Add(time.Duration(i) * time.Hour))
	}
	l.sendOne(status("A2", "on_scene", 39*3600))
	labels, err := l.store.Labels(t.Context())
	must(t, err)
	equal(t, "something was archived", len(labels) > 0, true)

	for _, damage := range []string{`SELECT 1`, `UPDATE checkpoint SET state = x'00'`, `DELETE FROM checkpoint`} {
		_, err := l.folder.Write.Exec(damage)
		must(t, err)
		l.restart()
		equal(t, "the units after "+damage, l.statusOf("A1")+" "+l.statusOf("A2"), "available on_scene")
		_, err = l.verify()
		must(t, err)
	}
}
