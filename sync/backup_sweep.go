package sync

import (
	"errors"
	"io/fs"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const (
	// targetNote names a partial file in a data folder that holds the path of the folder that a backup is going to.
	// A start reads it to find what a killed backup left there, even if no later backup goes to the same place.
	targetNote = "backup-target"
	// sweepWithin keeps a network folder that does not answer from stopping a start or a backup.
	sweepWithin = 5 * time.Second
)

// noteTarget writes a targetNote. It ignores failures, since a backup must work on a data folder that it can only read.
func noteTarget(dataDir, target string) (forget func()) {
	dir, err := filepath.Abs(filepath.Dir(target))
	if err != nil {
		return func() {}
	}
	note, err := newPartial(filepath.Join(dataDir, targetNote))
	if err != nil {
		return func() {}
	}
	_ = os.WriteFile(note.path, []byte(dir), 0o644) // A server must be able to read what root left.
	return note.discard
}

// sweepDataFolder removes abandoned partial copies. The caller holds the folder's lock, so no restore or rotation is
// writing one.
func sweepDataFolder(dir string) {
	sweep(dir, DatabaseFile+"-", KeysFile)
	keysPath := filepath.Join(dir, KeysFile)
	if target, err := filepath.EvalSymlinks(keysPath); err == nil && target != keysPath {
		sweep(filepath.Dir(target), KeysFile)
	}
}

// sweep is RemoveAbandoned, and only logs a failure, which must not stop a start or a backup.
func sweep(dir string, own ...string) {
	if err := RemoveAbandoned(dir, own...); err != nil {
		slog.Warn("unfinished copies could not be removed", "folder", dir, "error", err)
	}
}

// RemoveAbandoned removes the partial copies in a folder whose writers have ended. Earlier versions took no lock, so
// a copy with none is removed only if the name that it was to have starts with one of own, which are names that the
// caller knows nobody else to be writing.
func RemoveAbandoned(dir string, own ...string) error {
	paths, err := partialsIn(dir)
	for _, path := range paths {
		name := strings.TrimPrefix(filepath.Base(path), PartialPrefix)
		isOwn := slices.ContainsFunc(own, func(start string) bool { return strings.HasPrefix(name, start) })
		err = errors.Join(err, partialAt(path).removeIfAbandoned(isOwn))
	}
	return err
}

// partialsIn gives each partial copy's path once. A folder that is gone has none.
func partialsIn(dir string) (paths []string, err error) {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, PartialPrefix) || !entry.Type().IsRegular() {
			continue
		}
		for _, suffix := range partialSuffixes {
			name = strings.TrimSuffix(name, suffix)
		}
		paths = append(paths, filepath.Join(dir, strings.TrimSuffix(name, lockSuffix)))
	}
	slices.Sort(paths)
	return slices.Compact(paths), err
}

func (p *partialFile) removeIfAbandoned(isOwn bool) error {
	locked, err := p.lock.TryLock()
	switch {
	case locked:
		if err := p.sweepNotedFolder(); err != nil {
			return errors.Join(err, p.lock.Unlock())
		}
		return p.remove()
	case err == nil:
		return nil // It is being written.
	case !errors.Is(err, fs.ErrNotExist) && !isOwn:
		return err
	case isOwn:
		return p.remove()
	case exists(p.path):
		slog.Warn("an earlier version began this copy; delete it unless that backup is still running", "file", p.path)
	}
	return nil
}

// sweepNotedFolder does nothing unless the file is a targetNote.
func (p *partialFile) sweepNotedFolder() error {
	if !strings.HasPrefix(filepath.Base(p.path), PartialPrefix+targetNote+"-") {
		return nil
	}
	noted, _ := os.ReadFile(p.path) // Its writer may have been killed before it wrote anything.
	dir := string(noted)
	if !filepath.IsAbs(dir) {
		return nil
	}
	swept := make(chan error, 1)
	go func() { swept <- RemoveAbandoned(dir) }()
	select {
	case err := <-swept:
		return err
	case <-time.After(sweepWithin):
		return &fs.PathError{Op: "sweep", Path: dir, Err: os.ErrDeadlineExceeded}
	}
}
