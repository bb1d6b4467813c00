package main

import (
	"path/filepath"
	"testing"

	"github.com/surgeline/surgeline/sync"
)

func TestKeysRotateOnlyWhileStoppedAndOnlyTheNewFileRestoresEveryBackup(t *testing.T) {
	t.Parallel()
	dir := initialised(t, "charles")
	keys, server := filepath.Join(dir, sync.KeysFile), serve(t, dir)
	old := surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer")
	must(t, server.sync(old, record("incident.opened", data{"incident": "C", "location": "1 Invented Street"})))
	earlier, oldKeys := backedUp(t, dir), writeFile(t, "keys.json", string(contentOf(t, keys)))
	failsWith(t, "stop it first", "keys", "rotate", "--data", dir)
	server.kill()
	failsWith(t, "keys rotate", "keys", "retire", "--data", dir)
	surgeline(t, "keys", "rotate", "--data", dir)
	surgeline(t, "keys", "retire", "--data", dir)
	later := backedUp(t, dir)
	failsWith(t, "rotated to generation 2", "restore", "--data", t.TempDir(), "--keys", oldKeys, later)

	// Naming the old keys does not take the folder back to them.
	for _, restore := range [][]string{{"--keys", keys, "--data", t.TempDir()}, {"--keys", oldKeys, "--data", dir}} {
		surgeline(t, append([]string{"restore", earlier}, restore...)...)
		server, current := serve(t, restore[3]), surgeline(t, "token", "--data", restore[3], "--user", "officer", "--role", "officer")
		var scene struct{ Location string }
		must(t, server.call(current, "/incidents/C", nil, &scene))
		if err := server.call(old, "/state", nil, &data{}); err == nil || scene.Location != "1 Invented Street" {
			t.Errorf("%v: the address is %q, and a retired token gets %v", restore, scene.Location, err)
		}
	}
}
