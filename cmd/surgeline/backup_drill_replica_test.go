package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/surgeline/surgeline/sync"
)

func (d *lossDrill) replicate() *exec.Cmd {
	cmd := exec.Command(d.litestream, "replicate", "-config", d.config)
	cmd.Stderr = os.Stderr
	must(d.t, cmd.Start())
	d.t.Cleanup(func() { stopProcess(cmd, os.Kill) })
	return cmd
}

func stopProcess(cmd *exec.Cmd, signal os.Signal) {
	_ = cmd.Process.Signal(signal)
	_ = cmd.Wait()
}

func (d *lossDrill) tryReplica() (path string, err error) {
	path = filepath.Join(d.t.TempDir(), "replica.db")
	if said, err := exec.Command(d.litestream, "restore", "-config", d.config, "-o", path, filepath.Join(d.dir, sync.DatabaseFile)).CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, said)
	}
	return path, nil
}

func (d *lossDrill) fetchReplica() string {
	path, err := d.tryReplica()
	must(d.t, err)
	return path
}

func (d *lossDrill) awaitReplica(records int) {
	eventually(d.t, "the replica catches up", func() bool {
		path, err := d.tryReplica()
		return err == nil && len(storedIDs(d.t, path)) >= records
	})
}

// storedIDs counts the stored records under each id.
func storedIDs(t *testing.T, path string) map[string]int {
	ids := map[string]int{}
	for _, id := range query(t, path, `SELECT id FROM records WHERE result = 'stored'`) {
		ids[id]++
	}
	return ids
}
