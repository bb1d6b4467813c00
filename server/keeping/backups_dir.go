package keeping

import (
	"errors"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/sync"
)

const backupTime = "20060102T150405Z"

// backupDir is one agency's scheduled backups in a folder that may hold anything else. They are recognised by their
// whole name, which includes the fingerprint of the agency's keys.
type backupDir struct{ dir, prefix string }

type backup struct {
	at    time.Time
	bytes int64
}

func backupDirOf(f *sync.Folder, dir string) backupDir {
	return backupDir{dir, "surgeline-" + f.Keys.Fingerprint()[:8] + "-"}
}

func (d backupDir) nameAt(at time.Time) string { return d.prefix + at.UTC().Format(backupTime) + ".db" }

func (d backupDir) pathAt(at time.Time) string { return filepath.Join(d.dir, d.nameAt(at)) }

// list returns the backups, newest first, and removes any that a crash left unfinished. One dated after now is neither
// listed nor removed, since the clock was wrong then or is wrong now.
func (d backupDir) list(now time.Time) (found []backup, err error) {
	if err := os.MkdirAll(d.dir, 0o700); err != nil {
		return nil, err
	}
	if err := sync.RemoveAbandoned(d.dir, d.prefix); err != nil {
		slog.Warn("unfinished backups could not be removed", "folder", d.dir, "error", err)
	}
	entries, err := os.ReadDir(d.dir)
	for _, entry := range slices.Backward(entries) {
		info, failure := entry.Info()
		if failure != nil || !info.Mode().IsRegular() {
			continue
		}
		// Anything else fails the comparison below.
		at, _ := time.Parse(backupTime+".db", strings.TrimPrefix(entry.Name(), d.prefix))
		if entry.Name() == d.nameAt(at) && !at.After(now) {
			found = append(found, backup{at, info.Size()})
		}
	}
	return found, err
}

func (d backupDir) remove(old []backup) (err error) {
	for _, b := range old {
		err = errors.Join(err, os.Remove(d.pathAt(b.at)))
	}
	return err
}
