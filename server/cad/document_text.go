package cad

import (
	"bytes"
	"errors"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/surgeline/surgeline/server/table"
)

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml[^>]{0,60}encoding\s*=\s*["']([\w.:-]{1,40})["']`)

// decodeText gives UTF-8 with plain line ends. An XML declaration is believed only of bytes that are not
// UTF-8 already, since programs convert a document and leave its declaration behind.
func decodeText(content []byte, limit int) (string, error) {
	if len(content) > limit {
		return "", overLimit(limit>>10, "KiB")
	}
	if declared := declaredEncoding.FindSubmatch(content); declared != nil && !utf8.Valid(content) {
		e, err := htmlindex.Get(string(declared[1]))
		if err == nil && !bytes.HasPrefix(bytes.ToLower(declared[1]), []byte("utf")) {
			content, _ = e.NewDecoder().Bytes(content) // Decoders replace what they cannot read.
		}
	}
	// A plain document may be one line, longer than any table's.
	if utf8.Valid(content) && bytes.IndexByte(content, 0) < 0 {
		return tidyLines(string(content)), nil
	}
	var text string
	var whole bool
	source, err := table.Open("It", bytes.NewReader(content))
	if err == nil {
		text, whole, err = source.Text(limit)
	}
	switch {
	case err != nil:
		return "", &Refusal{err.Error() + ".", errors.Is(err, table.ErrTooLarge)}
	case !whole:
		return "", overLimit(limit>>10, "KiB")
	}
	return tidyLines(text), nil
}

var (
	lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")
	fence    = regexp.MustCompile("```[a-z]*(\n|$)")
)

// tidyLines also blanks the fences around text that was copied from a page.
func tidyLines(text string) string {
	return fence.ReplaceAllString(strings.Map(visible, lineEnds.Replace(text)), "$1")
}

// visible turns control characters, such as a serial line's framing, into spaces, and drops zero-width ones.
func visible(r rune) rune {
	switch {
	case r == '\ufeff' || r == '\u200b':
		return -1
	case unicode.IsControl(r) && r != '\n' || r == '\u00a0':
		return ' '
	}
	return r
}

// tidy is table.Tidy, except that a control character separates words.
func tidy(text string) string { return table.Tidy(strings.Map(visible, text)) }
