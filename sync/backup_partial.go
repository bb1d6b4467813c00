package sync

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"
)

// lockSuffix ends the name of the file that is locked for as long as a partial copy is being written. The copy itself
// is not locked, because on some systems that would shut SQLite out of it.
const lockSuffix = ".lock"

// partialSuffixes end the names of all that belongs to a partial copy, but for its lock.
var partialSuffixes = []string{"", "-journal", "-wal", "-shm"}

// partialFile is a temporary name for a file that is being written. The system frees its lock when the process ends,
// even by a kill, so a copy whose lock is free has been abandoned.
type partialFile struct {
	// path is absolute, since SQLite would take a relative name that starts with "file:" for a URI.
	path string
	lock *flock.Flock
}

// newPartial reserves a name beside target. It makes no file of that name.
func newPartial(target string) (*partialFile, error) {
	dir, err := filepath.Abs(filepath.Dir(target))
	if err != nil {
		return nil, err
	}
	for {
		file, err := os.CreateTemp(dir, fmt.Sprintf("%s%.50s-*%s", PartialPrefix, filepath.Base(target), lockSuffix))
		if err != nil {
			return nil, withoutPath(err)
		}
		_ = file.Chmod(0o644) // So that a server can test a lock that root left. Not every file system has modes.
		_ = file.Close()      // It is empty.
		p := partialAt(file.Name()[:len(file.Name())-len(lockSuffix)])
		locked, err := p.lock.TryLock()
		// On a file system with no locks the copy goes ahead, since no sweep can take its lock either.
		if (locked || err != nil) && exists(p.lock.Path()) {
			return p, nil
		}
		_ = p.lock.Unlock() // A sweep came before the lock was taken, and removes the file.
	}
}

func partialAt(path string) *partialFile {
	return &partialFile{path, flock.New(path+lockSuffix, flock.SetFlag(os.O_RDONLY))}
}

// withoutPath leaves out a temporary name, which would mean nothing to the reader.
func withoutPath(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return failure.Err
	}
	return err
}

// remove takes away whatever is still under the name. The lock's file goes last, so that a sweep can finish the job.
func (p *partialFile) remove() error {
	if err := p.removeCopy(); err != nil {
		return errors.Join(err, p.lock.Unlock())
	}
	_ = os.Remove(p.lock.Path()) // Windows removes it only once it is closed.
	return errors.Join(p.lock.Unlock(), removeIfThere(p.lock.Path()))
}

func (p *partialFile) removeCopy() (err error) {
	for _, suffix := range partialSuffixes {
		err = errors.Join(err, removeIfThere(p.path+suffix))
	}
	return err
}

// discard is remove for a caller that has its own outcome to report. What it cannot remove is left to a sweep.
func (p *partialFile) discard() { _ = p.remove() }

func removeIfThere(path string) error {
	if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
