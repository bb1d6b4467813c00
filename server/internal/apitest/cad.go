package apitest

import (
	"os"
	"path/filepath"
	"time"

	"github.com/surgeline/surgeline/server/cad"
)

// DropFolder is a watched folder that is scanned as the site's clock is moved.
type DropFolder struct {
	*Site
	Watcher *cad.Watcher
	Path    string
}

func (s *Site) NewDropFolder() DropFolder {
	path := s.T.TempDir()
	watcher, err := s.CAD.Watch(path)
	Must(s.T, err)
	return DropFolder{s, watcher, path}
}

func (f DropFolder) Leave(name, content string) {
	Must(f.T, os.WriteFile(filepath.Join(f.Path, name), []byte(content), 0o600))
}

func (f DropFolder) ScanFor(d time.Duration) {
	f.Watcher.Scan(f.T.Context())
	f.Clock.Set(f.Clock.Now().Add(d))
	f.Watcher.Scan(f.T.Context())
}

func (f DropFolder) Files(within ...string) (names []string) {
	entries, err := os.ReadDir(filepath.Join(append([]string{f.Path}, within...)...))
	Must(f.T, err)
	for _, entry := range entries {
		if !entry.IsDir() {
			names = append(names, entry.Name())
		}
	}
	return names
}
