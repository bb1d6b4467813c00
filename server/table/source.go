package table

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"
)

const sniffBytes = 4096

var (
	gzipMagic        = []byte{0x1f, 0x8b}
	zipMagic         = []byte("PK\x03\x04")
	oldWorkbookMagic = []byte{0xd0, 0xcf, 0x11, 0xe0}
)

// Source is an unpacked file whose form is known. It is read once, as a table or as lines.
type Source struct {
	name     string
	workbook io.Reader
	lines    *lines
}

// Open unpacks r. The name is used only in messages.
func Open(name string, r io.Reader) (*Source, error) {
	in, err := unpack(r)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	head, err := in.Peek(sniffBytes)
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		return nil, fmt.Errorf("%s: %w", name, err)
	case bytes.HasPrefix(head, zipMagic):
		return &Source{name: name, workbook: in}, nil
	case bytes.HasPrefix(head, oldWorkbookMagic):
		return nil, fmt.Errorf("%s is an old or password-protected workbook: save it as .xlsx or CSV, with no password",
			name)
	}
	return &Source{name: name, lines: newLines(name, decode(in, head))}, nil
}

func unpack(r io.Reader) (*bufio.Reader, error) {
	packed := &counter{r: r}
	in := bufio.NewReaderSize(packed, sniffBytes)
	if magic, _ := in.Peek(len(gzipMagic)); !bytes.Equal(magic, gzipMagic) {
		return bufio.NewReaderSize(&limiter{r: in, packed: packed}, sniffBytes), nil
	}
	unpacked, err := gzip.NewReader(in)
	if err != nil {
		return nil, explainDamage(err)
	}
	return bufio.NewReaderSize(&limiter{r: unpacked, packed: packed}, sniffBytes), nil
}

// IsJSON reports whether the file holds JSON values rather than a table. It looks past a few damaged lines.
func (s *Source) IsJSON() bool {
	if s.lines == nil {
		return false
	}
	for i, l := range s.lines.peek(5) {
		text := strings.TrimSpace(l.text)
		object := strings.TrimSpace(strings.TrimPrefix(text, "["))
		if i == 0 && text == "[" || object == "{" || strings.HasPrefix(object, "{") && strings.Contains(object, `":`) {
			return true
		}
	}
	return false
}

// Line returns the next line of a text file with its number, or io.EOF.
func (s *Source) Line() (text string, number int, err error) {
	if s.lines == nil {
		return "", 0, fmt.Errorf("%s is a workbook or an archive, not text", s.name)
	}
	l, err := s.lines.next()
	return toUTF8(l.text), l.number, err
}

// Text is the rest of a text file, each line ended by LF. It is not whole if there is more than limit bytes of it.
func (s *Source) Text(limit int) (text string, whole bool, err error) {
	var all strings.Builder
	for all.Len() <= limit+1 { // The last line may have had no end of its own.
		line, _, err := s.Line()
		if errors.Is(err, io.EOF) {
			return all.String(), true, nil
		}
		if err != nil {
			return "", false, err
		}
		all.WriteString(line + "\n")
	}
	return "", false, nil
}
