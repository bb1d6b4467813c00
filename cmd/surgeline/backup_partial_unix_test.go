//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/surgeline/surgeline/sync"
)

func partialsIn(t *testing.T, dir string) []string {
	found, err := filepath.Glob(filepath.Join(dir, sync.PartialPrefix+"*"))
	must(t, err)
	return found
}

// pausedWhileCopying stops a command's process while it has an unfinished copy in a folder. A command that is too quick
// for that is undone and run again, so the outcome does not depend on timing.
func pausedWhileCopying(t *testing.T, dir string, undo func(), args ...string) *process {
	copying := func() bool {
		return slices.ContainsFunc(partialsIn(t, dir), func(path string) bool { return !strings.HasSuffix(path, ".lock") })
	}
	for range 1000 {
		p := &process{t: t, cmd: exec.Command(os.Args[0], args...)}
		p.cmd.Env = append(os.Environ(), "SURGELINE_TEST_AS_COMMAND=1")
		must(t, p.cmd.Start())
		pid, ended := p.cmd.Process.Pid, false
		var status syscall.WaitStatus
		for !ended && !copying() {
			changed, _ := syscall.Wait4(pid, &status, syscall.WNOHANG, nil)
			ended = changed == pid
		}
		if !ended {
			must(t, syscall.Kill(pid, syscall.SIGSTOP))
			for changed := 0; changed != pid; {
				changed, _ = syscall.Wait4(pid, &status, syscall.WUNTRACED, nil) // A signal can interrupt it.
			}
			ended = status.Exited()
		}
		if ended && status.ExitStatus() != 0 {
			t.Fatalf("%v failed", args)
		}
		if !ended && copying() {
			t.Cleanup(p.kill)
			return p
		}
		if !ended {
			p.kill()
		}
		undo()
	}
	t.Fatalf("%v was never seen copying", args)
	return nil
}

func pausedBackup(t *testing.T, dir, target string) *process {
	file := filepath.Join(target, "monday.db")
	return pausedWhileCopying(t, target, func() { _ = os.Remove(file) }, "backup", "--data", dir, file)
}

func noPartialsIn(t *testing.T, dirs ...string) {
	t.Helper()
	for _, dir := range dirs {
		if left := partialsIn(t, dir); len(left) > 0 {
			t.Errorf("left behind: %v", left)
		}
	}
}

func TestTheNextBackupRemovesAKilledOnesCopyButNotARunningOnes(t *testing.T) {
	t.Parallel()
	dir, other, target := initialised(t, "charles"), initialised(t, "charles"), t.TempDir()
	backup := pausedBackup(t, dir, target)
	writing := partialsIn(t, target)
	surgeline(t, "backup", "--data", other, filepath.Join(target, "tuesday.db"))
	if got := partialsIn(t, target); !slices.Equal(got, writing) {
		t.Fatalf("a running backup had %v, and now has %v", writing, got)
	}
	backup.kill()
	surgeline(t, "backup", "--data", other, filepath.Join(target, "wednesday.db"))
	noPartialsIn(t, target)
}

func TestAStartRemovesWhatAKilledBackupLeftInAnotherFolder(t *testing.T) {
	t.Parallel()
	dir, target := initialised(t, "charles"), t.TempDir()
	pausedBackup(t, dir, target).kill()
	serve(t, dir)
	noPartialsIn(t, dir, target)
}

func TestAStartRemovesWhatAKilledRestoreOrRotationLeft(t *testing.T) {
	t.Parallel()
	dir := initialised(t, "charles")
	other := t.TempDir()
	restore := []string{"restore", "--data", other, "--keys", filepath.Join(dir, sync.KeysFile), backedUp(t, dir)}
	pausedWhileCopying(t, other, func() {}, restore...).kill()
	// The kill may have come between two moves, so what it left is put in a folder that is sure to start.
	for _, path := range partialsIn(t, other) {
		must(t, os.Rename(path, filepath.Join(dir, filepath.Base(path))))
	}
	for _, name := range []string{"keys.json-1", "keys.json-1.lock", "keys.json-2.lock"} {
		must(t, os.WriteFile(filepath.Join(dir, sync.PartialPrefix+name), nil, 0o600))
	}
	serve(t, dir)
	noPartialsIn(t, dir)
}

func TestAnEarlierVersionsCopyIsRemovedOnlyWhereNobodyCanBeWritingIt(t *testing.T) {
	t.Parallel()
	dir := initialised(t, "charles")
	for _, name := range []string{"keys.json", "surgeline.db-1", "surgeline.db-1-journal", "monday.db-1"} {
		must(t, os.WriteFile(filepath.Join(dir, sync.PartialPrefix+name), nil, 0o600))
	}
	server := serve(t, dir)
	server.kill()
	manual := filepath.Join(dir, sync.PartialPrefix+"monday.db-1")
	if left := partialsIn(t, dir); !slices.Equal(left, []string{manual}) || !strings.Contains(server.log.String(), "monday.db-1") {
		t.Errorf("left: %v\n%s", left, &server.log)
	}
}
