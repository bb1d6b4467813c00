package cad

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"time"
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
		if at, ours := setAsideAt(entry); !ours || !at.Before(before) {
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

func setAsideAt(entry fs.DirEntry) (at time.Time, ours bool) {
	match := asideName.FindStringSubmatch(entry.Name())
	if match == nil || !entry.Type().IsRegular() {
		return at, false
	}
	at, err := time.Parse(asideTime, match[1])
	return at, err == nil
}
