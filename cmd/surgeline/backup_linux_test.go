package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/surgeline/surgeline/sync"
)

// limitFiles has the kernel refuse the process any write past a size, in any file.
func (p *process) limitFiles(bytes uint64) {
	var limit unix.Rlimit
	must(p.t, unix.Prlimit(p.cmd.Process.Pid, unix.RLIMIT_FSIZE, nil, &limit))
	limit.Cur = min(bytes, limit.Max)
	must(p.t, unix.Prlimit(p.cmd.Process.Pid, unix.RLIMIT_FSIZE, &limit, nil))
}

func TestAFullDiskGives503AndNoReceiptAndServiceResumesWhenThereIsRoom(t *testing.T) {
	t.Parallel()
	dir := initialised(t, "charles")
	server := serve(t, dir)
	officer := surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer")
	opened := record("incident.opened", data{"incident": "C", "location": "1 Invented Street"})
	must(t, server.sync(officer, opened))
	wal, err := os.Stat(filepath.Join(dir, sync.DatabaseFile+"-wal"))
	must(t, err)
	// There is room for only a part of the next commit.
	server.limitFiles(uint64(wal.Size()) + 1000)

	status := record("unit.status", data{"unit": "A1", "status": "on_scene"})
	for what, err := range map[string]error{
		"a record": server.sync(officer, status), "the record again": server.sync(officer, status),
		"a read that cannot be audited": server.call(officer, "/incidents/C", nil, &data{}),
	} {
		if err == nil || !strings.Contains(err.Error(), `503 {"status":503,"code":"unavailable"`) {
			t.Errorf("%s: %v", what, err)
		}
	}
	var state struct{ Units []struct{ ID, Status string } }
	must(t, server.call(officer, "/state", nil, &state))
	stored := func(r data) int {
		return len(slices.DeleteFunc(server.records(officer), func(l logged) bool { return l.ID != r["id"] }))
	}
	if state.Units[0].Status != "available" || stored(status) != 0 {
		t.Errorf("a record with no receipt took effect: %+v", state)
	}

	server.limitFiles(unix.RLIM_INFINITY)
	eventually(t, "the record is taken", func() bool { return server.sync(officer, status) == nil })
	server.kill()
	server = serve(t, dir)
	if stored(opened) != 1 || stored(status) != 1 {
		t.Errorf("stored: %+v", server.records(officer))
	}
}

func TestWhatRootRestoresOrRotatesBelongsToTheFoldersOwner(t *testing.T) {
	t.Parallel()
	const owner = 4321
	source, dir := initialised(t, "charles"), t.TempDir()
	if os.Chown(dir, owner, owner) != nil {
		t.Skip("only root can give a folder away")
	}
	surgeline(t, "restore", "--data", dir, "--keys", filepath.Join(source, sync.KeysFile), backedUp(t, source))
	surgeline(t, "keys", "rotate", "--data", dir)
	for _, name := range []string{sync.DatabaseFile, sync.KeysFile, "serve.lock"} {
		info, err := os.Stat(filepath.Join(dir, name))
		must(t, err)
		if uid := info.Sys().(*syscall.Stat_t).Uid; uid != owner {
			t.Errorf("%s belongs to %d", name, uid)
		}
	}
}
