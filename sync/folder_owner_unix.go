//go:build unix

package sync

import (
	"os"
	"syscall"
)

// inheritOwner gives a file that root made to the owner of its data folder, who could not otherwise serve it.
func inheritOwner(dir, path string) error {
	info, err := os.Stat(dir)
	if err != nil || os.Geteuid() != 0 {
		return err
	}
	if owner := info.Sys().(*syscall.Stat_t); owner.Uid != 0 {
		return os.Lchown(path, int(owner.Uid), int(owner.Gid))
	}
	return nil
}
