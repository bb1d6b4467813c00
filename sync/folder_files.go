package sync

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"syscall"

	"github.com/gofrs/flock"
)

// lockFolder takes the lock that only one process at a time may hold: to serve, restore or change keys.
func lockFolder(dir string) (*flock.Flock, error) {
	lock := flock.New(filepath.Join(dir, lockFile))
	locked, err := lock.TryLock()
	if err == nil && !locked {
		err = fmt.Errorf("another Surgeline is serving %s; stop it first", dir)
	}
	return lock, err
}

// flushFolders makes the renames in them survive a power cut.
func flushFolders(dirs ...string) error {
	if runtime.GOOS == "windows" {
		return nil // Windows cannot flush a folder.
	}
	for _, name := range dirs {
		dir, err := os.Open(name)
		if err != nil {
			return err
		}
		err = errors.Join(dir.Sync(), dir.Close())
		// Some network file systems cannot either, and say so with EINVAL.
		if err != nil && !errors.Is(err, syscall.EINVAL) && !errors.Is(err, errors.ErrUnsupported) {
			return err
		}
	}
	return nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
