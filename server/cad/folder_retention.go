package cad

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const asideTime = "20060102T150405Z"

// asideName matches the names that setAside gives, to a file and to its reasons.
var asideName = regexp.MustCompile(`^(\d{8}T\d{6}Z)-[A-Z2-7]{6}-`)

// EraseSetAside deletes the files that were set aside before a time, since they hold addresses in the
// clear, and counts them. It leaves any file that it did not put there.
func (l *Link) EraseSetAside(before time.Time) (erased int, err error) {
	watched := l.Status().Folder
	if watched == "" {
		return 0, nil
	}
	dir := filepath.Join(watched, AsideFolder)
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		at, ours := setAsideAt(entry)
		if ours && at.After(l.log.Now()) {
			err = cmp.Or(l.redate(dir, entry.Name(), at), err)
		}
		if !ours || !at.Before(before) {
			continue
		}
		if failure := os.Remove(filepath.Join(dir, entry.Name())); failure != nil {
			err = failure
		} else {
			erased++
		}
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return erased, fmt.Errorf("the files in %s cannot be erased: %w", dir, withoutName(err))
	}
	return erased, nil
}

// redate renames a file that was dated by a fast clock, so that it is erased on time.
func (l *Link) redate(dir, name string, at time.Time) error {
	var explained bool
	err := l.log.View(func(s *domain.State) error { at, explained = s.RightTime(at); return nil })
	if err != nil || !explained {
		return err
	}
	return os.Rename(filepath.Join(dir, name), filepath.Join(dir, at.UTC().Format(asideTime)+name[len(asideTime):]))
}

func setAsideAt(entry fs.DirEntry) (at time.Time, ours bool) {
	match := asideName.FindStringSubmatch(entry.Name())
	if match == nil || !entry.Type().IsRegular() {
		return at, false
	}
	at, err := time.Parse(asideTime, match[1])
	return at, err == nil
}
