package cad

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// AsideFolder, inside the watched one, holds each file that had a problem, with its reasons beside it.
const AsideFolder = "set-aside"

func readUpTo(name string, limit int64) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, limit))
}

// mayGrow reports whether a file may still be being written: it is cut off, perhaps within its first character or its
// gzip stream, or it ends in the zeros of preallocated space.
func mayGrow(content []byte, d *document, err error) bool {
	if refusal, ok := errors.AsType[*Refusal](err); ok {
		return !refusal.TooLarge && (len(content) < 4 || bytes.HasPrefix(content, []byte{0x1f, 0x8b}))
	}
	return d.cutOff || bytes.HasSuffix(content, make([]byte, 4))
}

// dispose removes a file whose records are committed, or sets it aside if any of it could not be used.
func (w *Watcher) dispose(file *seenFile, content []byte, out Outcome) error {
	name := filepath.Join(w.dir, file.Name())
	if info, err := os.Stat(name); err != nil || !file.is(info) {
		return err // It has changed, so it will be read again.
	}
	if len(out.Problems) > 0 {
		return w.setAside(name, out)
	}
	// A CAD may write its next message under the same name at any moment. So the file is renamed first, and removed
	// only if it still holds what was read. Otherwise the next scan reads it under its new name.
	taken := filepath.Join(w.dir, "taken-"+rand.Text())
	if err := os.Rename(name, taken); err != nil {
		return err
	}
	if now, err := readUpTo(taken, MaxBytes+1); err != nil || !bytes.Equal(now, content) {
		return err
	}
	return os.Remove(taken)
}

// setAside writes the reasons first, so that no file is ever there without them.
func (w *Watcher) setAside(name string, out Outcome) error {
	var reasons strings.Builder
	for _, p := range out.Problems {
		if p.Line > 0 {
			fmt.Fprintf(&reasons, "Line %d: ", p.Line)
		}
		fmt.Fprintln(&reasons, p.Detail)
	}
	fmt.Fprintf(&reasons, "\nRecords stored from it: %d. Once the cause is mended, move it back: "+
		"nothing is stored twice.\n", out.Stored+out.Repeats)
	aside := filepath.Join(w.dir, AsideFolder,
		fmt.Sprintf("%s-%.6s-%.50s", w.link.log.Now().Format(asideTime), rand.Text(), filepath.Base(name)))
	err := os.MkdirAll(filepath.Dir(aside), 0o750)
	if err == nil {
		err = os.WriteFile(aside+".reason.txt", []byte(reasons.String()), 0o640)
	}
	if err == nil {
		err = os.Rename(name, aside)
	}
	if err == nil {
		w.link.tracker.change(func(s *Status) { s.SetAside++ })
	}
	return err
}

// withoutName drops a file's name from an error, since a CAD may name a file for the address of its call.
func withoutName(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return failure.Err
	}
	if failure, ok := errors.AsType[*os.LinkError](err); ok {
		return failure.Err
	}
	return err
}
