package server_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/cad"
)

// dropFolder is a watched folder that is scanned as the site's clock is moved.
type dropFolder struct {
	*site
	watcher *cad.Watcher
	path    string
}

func (s *site) dropFolder() dropFolder {
	path := s.t.TempDir()
	watcher, err := s.CAD.Watch(path)
	must(s.t, err)
	return dropFolder{s, watcher, path}
}

func (f dropFolder) leave(name, content string) {
	must(f.t, os.WriteFile(filepath.Join(f.path, name), []byte(content), 0o600))
}

func (f dropFolder) scanFor(d time.Duration) {
	f.watcher.Scan(f.t.Context())
	f.clock.Set(f.clock.Now().Add(d))
	f.watcher.Scan(f.t.Context())
}

func (f dropFolder) files(within ...string) (names []string) {
	entries, err := os.ReadDir(filepath.Join(append([]string{f.path}, within...)...))
	must(f.t, err)
	for _, entry := range entries {
		if !entry.IsDir() {
			names = append(names, entry.Name())
		}
	}
	return names
}

const (
	a1Line = `{"unit": "A1", "status": "on_scene", "at": "2026-01-05T13:00:00Z"}` + "\n"
	a2XML  = `<?xml version="1.0"?><batch><!-- é --><m unit="A2" status="on_scene" at="2026-01-05T13:00:00Z"><n><![CDATA[é]]>&amp;</n></m></batch>`
)

func TestAHalfWrittenFileIsNotRead(t *testing.T) {
	f := newSite(t).dropFolder()
	f.leave("a.json.tmp", a1Line)
	f.leave(".a.json", a1Line)
	for lines := 1; lines <= 4; lines++ {
		f.leave("growing", strings.Repeat(a1Line, lines))
		f.scanFor(time.Second)
	}
	must(t, os.Remove(filepath.Join(f.path, "growing")))
	for _, whole := range []string{a2XML, "\ufeff[" + a1Line + `, {"incident": "é\u00e9", "at": 1767618000, "area": null, "lat": -1.5e1}]`} {
		for end := range len(whole) {
			f.leave("slow", whole[:end])
			f.scanFor(3 * time.Second)
			same(t, whole[:end], f.files(), "[.a.json a.json.tmp slow]")
		}
	}
	same(t, "messages read", f.linkStatus().Messages, 0)
	f.leave("slow", a2XML)
	f.scanFor(2 * time.Second)
	same(t, "once finished", []any{f.files(), f.state("officer").unit("A2").Status}, "[[.a.json a.json.tmp] on_scene]")
}

func TestABadFileIsSetAsideWithItsReasonAndCanBeMovedBack(t *testing.T) {
	f := newSite(t).dropFolder()
	f.leave("mixed.json", a1Line+strings.Replace(a1Line, "A1", "T9", 1))
	f.leave("cut.xml", strings.TrimSuffix(a2XML, "</batch>"))
	f.scanFor(2 * time.Second)
	aside := f.files(cad.AsideFolder)
	reason, err := os.ReadFile(filepath.Join(f.path, cad.AsideFolder, aside[1]))
	must(t, err)
	same(t, string(reason), []any{aside[1], strings.HasPrefix(string(reason), `Line 2: The unit "T9" is not known.`)}, []any{aside[0] + ".reason.txt", true})
	same(t, "left, and the good message", []any{f.files(), f.state("officer").unit("A1").Status}, "[[cut.xml] on_scene]")

	f.mapCAD("units: {T9: A9}")
	must(t, os.Rename(filepath.Join(f.path, cad.AsideFolder, aside[0]), filepath.Join(f.path, aside[0])))
	f.leave("notes.txt", "Not a message")
	f.scanFor(5 * time.Minute)
	same(t, "left, set aside, and statuses of A1, A9 and A2", []any{f.files(), f.linkStatus().SetAside, len(f.log("unit.status"))}, "[[] 3 3]")
}

func TestAFileStaysUntilItsRecordsAreCommitted(t *testing.T) {
	f := newSite(t).dropFolder()
	execute := func(statement string) {
		_, err := f.Folder.Write.Exec(statement)
		must(t, err)
	}
	execute(`CREATE TRIGGER no_room BEFORE INSERT ON records BEGIN SELECT RAISE(FAIL, 'disk full'); END`)
	f.leave("a.json", a1Line)
	f.scanFor(2 * time.Second)
	same(t, "while the log fails", []any{f.files(), f.linkStatus().Problems[0].Code}, "[[a.json] folder]")
	execute(`DROP TRIGGER no_room`)
	f.scanFor(2 * time.Second)
	same(t, "afterwards", []any{f.files(), len(f.log("unit.status"))}, "[[] 1]")
}
