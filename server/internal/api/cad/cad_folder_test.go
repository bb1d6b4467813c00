package cad_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/server/cad"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

const (
	a1Line = `{"unit": "A1", "status": "on_scene", "at": "2026-01-05T13:00:00Z"}` + "\n"
	a2XML  = `<?xml version="1.0"?><batch><!-- é --><m unit="A2" status="on_scene" at="2026-01-05T13:00:00Z"><n><![CDATA[é]]>&amp;</n></m></batch>`
)

func TestAHalfWrittenFileIsNotRead(t *testing.T) {
	f := NewSite(t).NewDropFolder()
	f.Leave("a.json.tmp", a1Line)
	f.Leave(".a.json", a1Line)
	for lines := 1; lines <= 4; lines++ {
		f.Leave("growing", strings.Repeat(a1Line, lines))
		f.ScanFor(time.Second)
	}
	Must(t, os.Remove(filepath.Join(f.Path, "growing")))
	for _, whole := range []string{
		a2XML, "\ufeff[" + a1Line + `, {"incident": "é\u00e9", "at": 1767618000, "area": null, "lat": -1.5e1}]`,
	} {
		for end := range len(whole) {
			f.Leave("slow", whole[:end])
			f.ScanFor(3 * time.Second)
			Same(t, whole[:end], f.Files(), "[.a.json a.json.tmp slow]")
		}
	}
	Same(t, "messages read", linkStatus(f.Site).Messages, 0)
	f.Leave("slow", a2XML)
	f.ScanFor(2 * time.Second)
	Same(t, "once finished", []any{f.Files(), f.State("officer").Unit("A2").Status}, "[[.a.json a.json.tmp] on_scene]")
}

func TestABadFileIsSetAsideWithItsReasonAndCanBeMovedBack(t *testing.T) {
	f := NewSite(t).NewDropFolder()
	f.Leave("mixed.json", a1Line+strings.Replace(a1Line, "A1", "T9", 1))
	f.Leave("cut.xml", strings.TrimSuffix(a2XML, "</batch>"))
	f.ScanFor(2 * time.Second)
	aside := f.Files(cad.AsideFolder)
	reason, err := os.ReadFile(filepath.Join(f.Path, cad.AsideFolder, aside[1]))
	Must(t, err)
	Same(t, string(reason), []any{aside[1], strings.HasPrefix(string(reason), `Line 2: The unit "T9" is not known.`)},
		[]any{aside[0] + ".reason.txt", true})
	Same(t, "left, and the good message", []any{f.Files(), f.State("officer").Unit("A1").Status},
		"[[cut.xml] on_scene]")

	mapCAD(f.Site, "units: {T9: A9}")
	Must(t, os.Rename(filepath.Join(f.Path, cad.AsideFolder, aside[0]), filepath.Join(f.Path, aside[0])))
	f.Leave("notes.txt", "Not a message")
	f.ScanFor(5 * time.Minute)
	Same(t, "left, set aside, and statuses of A1, A9 and A2",
		[]any{f.Files(), linkStatus(f.Site).SetAside, len(f.Logged("unit.status"))}, "[[] 3 3]")
}

func TestAFileStaysUntilItsRecordsAreCommitted(t *testing.T) {
	f := NewSite(t).NewDropFolder()
	execute := func(statement string) {
		_, err := f.Folder.Write.Exec(statement)
		Must(t, err)
	}
	execute(`CREATE TRIGGER no_room BEFORE INSERT ON records BEGIN SELECT RAISE(FAIL, 'disk full'); END`)
	f.Leave("a.json", a1Line)
	f.ScanFor(2 * time.Second)
	Same(t, "while the log fails", []any{f.Files(), linkStatus(f.Site).Problems[0].Code}, "[[a.json] folder]")
	execute(`DROP TRIGGER no_room`)
	f.ScanFor(2 * time.Second)
	Same(t, "afterwards", []any{f.Files(), len(f.Logged("unit.status"))}, "[[] 1]")
}
