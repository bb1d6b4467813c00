package cad

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

const (
	// settleTime is how long a file must stay unchanged before it is read.
	settleTime = 2 * time.Second
	// unfinishedWait is how long an empty or cut-off file is given to be finished.
	unfinishedWait = 5 * time.Minute
	scanEvery      = 500 * time.Millisecond
)

var (
	folderAuthor = domain.Author{ID: "cad-folder", Name: "CAD folder", Role: domain.Feed}
	temporary    = regexp.MustCompile(
		`(?i)^[.~]|~$|\.(tmp|temp|part|partial|filepart|crdownload|writing|swp|lock|lck|reason\.txt)$|` +
			`^(thumbs\.db|desktop\.ini)$`)
)

// Watcher takes the files that a CAD leaves in a folder. It polls, since shared drives give no notice of changes.
// A file stays where it is until its records are committed, so a kill at any point only has it read again.
type Watcher struct {
	link *Link
	dir  string
	seen map[string]*seenFile
}

// seenFile is a file that has not changed since it was first seen. Its times are by the steady clock, so that a jump
// cannot cause a file to be read while it is being written.
type seenFile struct {
	fs.FileInfo
	since, due time.Time
}

func (s *seenFile) is(info fs.FileInfo) bool {
	return s != nil && s.Size() == info.Size() && s.ModTime().Equal(info.ModTime())
}

// Watch checks that a folder can be used. Nothing is read until Run or Scan.
func (l *Link) Watch(dir string) (*Watcher, error) {
	if _, err := os.Stat(filepath.Join(dir, sync.DatabaseFile)); err == nil {
		return nil, fmt.Errorf("%s is a data folder; give the CAD one of its own, as every file in it is taken", dir)
	}
	if err := os.Mkdir(filepath.Join(dir, AsideFolder), 0o750); err != nil && !errors.Is(err, fs.ErrExist) {
		return nil, fmt.Errorf("%s should be a folder that Surgeline may write to: %w", dir, withoutName(err))
	}
	l.tracker.change(func(s *Status) { s.Folder = dir })
	return &Watcher{link: l, dir: dir}, nil
}

// Run scans until ctx ends.
func (w *Watcher) Run(ctx context.Context) {
	for tick := time.Tick(scanEvery); ; {
		w.Scan(ctx)
		select {
		case <-ctx.Done():
			return
		case <-tick:
		}
	}
}

// Scan looks at the folder once, and takes the files that are ready, oldest first.
func (w *Watcher) Scan(ctx context.Context) {
	entries, err := os.ReadDir(w.dir)
	if err != nil {
		w.noteFolderError("The folder cannot be listed", err)
		return
	}
	now, seen := w.link.log.Steady().Now(), map[string]*seenFile{}
	var ready []*seenFile
	for _, entry := range entries {
		info, err := entry.Info()
		if err != nil || !info.Mode().IsRegular() || temporary.MatchString(info.Name()) {
			continue
		}
		file := w.seen[info.Name()]
		if !file.is(info) || now.Before(file.since) {
			file = &seenFile{info, now, now.Add(settleTime)}
		}
		seen[info.Name()] = file
		if !now.Before(file.due) {
			ready = append(ready, file)
		}
	}
	w.seen = seen
	slices.SortStableFunc(ready, func(a, b *seenFile) int { return a.ModTime().Compare(b.ModTime()) })
	for i := 0; i < len(ready) && ctx.Err() == nil; i++ {
		w.take(ctx, ready[i], now)
	}
}

func (w *Watcher) take(ctx context.Context, file *seenFile, now time.Time) {
	content, err := readUpTo(filepath.Join(w.dir, file.Name()), MaxBytes+1)
	file.due = now.Add(settleTime)
	if err != nil {
		w.noteFolderError("A file cannot be read", err)
		return
	}
	d, err := parseDocument(content)
	if mayGrow(content, d, err) && now.Sub(file.since) < unfinishedWait {
		file.due = file.since.Add(unfinishedWait)
		return
	}
	out, err := w.link.deliver(ctx, folderAuthor, d, err)
	if refusal, ok := errors.AsType[*Refusal](err); ok {
		out.Problems = []Problem{{Detail: refusal.Detail}}
	} else if err != nil {
		w.noteFolderError("A file cannot be stored yet, and will be tried again", err)
		return
	}
	if err := w.dispose(file, content, out); err != nil {
		// Wait a day, since reading it again and again would make the feed look alive.
		file.due = now.Add(24 * time.Hour)
		w.noteFolderError("A file was read but cannot be moved", err)
	} else {
		delete(w.seen, file.Name())
	}
}

func (w *Watcher) noteFolderError(what string, err error) {
	w.link.tracker.change(func(s *Status) {
		s.note("folder", fmt.Sprintf("%s: %v.", what, withoutName(err)), w.link.log.Now())
	})
}
