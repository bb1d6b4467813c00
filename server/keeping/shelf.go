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

// shelf is one agency's scheduled backups in a folder that may hold anything else. They are known
// by their whole name, which has the fingerprint of the agency's keys in it.
type shelf struct{ dir, prefix string }

type backup struct {
	at    time.Time
	bytes int64
}

func shelfOf(f *sync.Folder, dir string) shelf {
	return shelf{dir, "surgeline-" + f.Keys.Fingerprint()[:8] + "-"}
}

func (s shelf) nameAt(at time.Time) string { return s.prefix + at.UTC().Format(backupTime) + ".db" }

func (s shelf) pathAt(at time.Time) string { return filepath.Join(s.dir, s.nameAt(at)) }

// list gives the backups, newest first, and clears away any that a crash left unfinished. One dated
// after now was made by a wrong clock, or is seen by one: it is neither counted nor removed.
func (s shelf) list(now time.Time) (found []backup, err error) {
	if err := os.MkdirAll(s.dir, 0o700); err != nil {
		return nil, err
	}
	if err := sync.RemoveAbandoned(s.dir, s.prefix); err != nil {
		slog.Warn("unfinished backups could not be removed", "folder", s.dir, "error", err)
	}
	entries, err := os.ReadDir(s.dir)
	for _, entry := range slices.Backward(entries) {
		info, failure := entry.Info()
		if failure != nil || !info.Mode().IsRegular() {
			continue
		}
		at, _ := time.Parse(backupTime+".db", strings.TrimPrefix(entry.Name(), s.prefix)) // Anything else fails the comparison below.
		if entry.Name() == s.nameAt(at) && !at.After(now) {
			found = append(found, backup{at, info.Size()})
		}
	}
	return found, err
}

func (s shelf) remove(old []backup) (err error) {
	for _, b := range old {
		err = errors.Join(err, os.Remove(s.pathAt(b.at)))
	}
	return err
}
