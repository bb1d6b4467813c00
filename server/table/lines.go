package table

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

type line struct {
	text   string
	number int
}

// lines numbers a text's lines as an editor would, and can look ahead.
type lines struct {
	name    string
	scanner *bufio.Scanner
	count   int
	ahead   []line
	err     error
}

func newLines(name string, r io.Reader) *lines {
	scanner := bufio.NewScanner(r)
	scanner.Buffer(make([]byte, 64<<10), MaxLineBytes)
	scanner.Split(splitLine)
	return &lines{name: name, scanner: scanner}
}

// splitLine ends a line at LF, CRLF or a lone CR.
func splitLine(data []byte, atEOF bool) (advance int, token []byte, err error) {
	end := bytes.IndexByte(data, '\n')
	if end < 0 {
		end = len(data)
	}
	if cr := bytes.IndexByte(data[:end], '\r'); cr >= 0 && cr < end-1 {
		return cr + 1, data[:cr], nil
	}
	if end == len(data) && (!atEOF || end == 0) {
		return 0, nil, nil
	}
	return min(end+1, len(data)), bytes.TrimSuffix(data[:end], []byte("\r")), nil
}

func (ls *lines) next() (line, error) {
	l, ok := ls.at(0)
	if !ok {
		return line{}, ls.err
	}
	ls.skip(1)
	return l, nil
}

// at returns the line i places ahead without consuming it.
func (ls *lines) at(i int) (line, bool) {
	for len(ls.ahead) <= i && ls.err == nil {
		ls.scan()
	}
	if i >= len(ls.ahead) {
		return line{}, false
	}
	return ls.ahead[i], true
}

func (ls *lines) skip(n int) { ls.ahead = slices.Delete(ls.ahead, 0, n) }

// peek returns up to n coming lines, which stay to be read.
func (ls *lines) peek(n int) []line {
	ls.at(n - 1)
	return slices.Clone(ls.ahead[:min(n, len(ls.ahead))])
}

func (ls *lines) scan() {
	ls.count++
	if ls.scanner.Scan() {
		// Files joined end to end have a byte-order mark wherever one of them began.
		ls.ahead = append(ls.ahead, line{strings.TrimPrefix(ls.scanner.Text(), "\ufeff"), ls.count})
		return
	}
	switch err := ls.scanner.Err(); {
	case err == nil:
		ls.err = io.EOF
	case errors.Is(err, bufio.ErrTooLong):
		ls.err = fmt.Errorf("%s, line %d: %w: a line may have %d MiB at most",
			ls.name, ls.count, ErrTooLarge, MaxLineBytes>>20)
	default:
		ls.err = fmt.Errorf("%s: %w", ls.name, err)
	}
}
