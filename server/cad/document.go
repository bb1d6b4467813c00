package cad

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/surgeline/surgeline/server/table"
)

// The limits of one delivery: a request's body, or a file.
const (
	MaxBytes    = 4 << 20
	MaxMessages = 2000
	MaxRecords  = 10_000
	MaxDepth    = 32
	maxValues   = 300_000
)

// Refusal is why nothing at all was taken from a delivery. It never quotes the content.
type Refusal struct {
	Detail   string
	TooLarge bool
}

func (r *Refusal) Error() string { return r.Detail }

func overLimit(limit int, of string) *Refusal {
	return &Refusal{fmt.Sprintf("One delivery may have at most %d %s. Send less at a time.", limit, of), true}
}

// document is JSON or XML as one kind of tree, as far as it could be read.
type document struct {
	root   *node
	values int
	breaks []Problem
	// cutOff says that the text ended in the middle of something, so more may be on its way.
	cutOff bool
}

func parseDocument(content []byte) (*document, error) {
	text, err := decodeText(content, MaxBytes)
	if err != nil {
		return nil, err
	}
	d := &document{root: &node{line: 1}}
	switch start := strings.TrimSpace(text); {
	case start == "":
		d.broke(1, true, "")
	case start[0] == '<':
		err = d.readXML(text)
	case start[0] == '{' || start[0] == '[' || start[0] == '/':
		err = d.readJSON(text)
	default:
		err = &Refusal{Detail: "This is neither JSON nor XML: it should start with {, [ or <."}
	}
	return d, err
}

// add starts a node, which stays unfinished until its end has been read.
func (d *document) add(parent *node, name string, line int) (*node, error) {
	if d.values++; d.values > maxValues {
		return nil, overLimit(maxValues, "values")
	}
	if parent.depth >= MaxDepth {
		return nil, overLimit(MaxDepth, "levels of nesting")
	}
	n := &node{name: name, key: nameKey(name), parent: parent, depth: parent.depth + 1, line: line, unfinished: true}
	parent.children = append(parent.children, n)
	return n, nil
}

// broke notes bad syntax by its line alone, since a parser's own message can quote an address.
func (d *document) broke(line int, atEnd bool, detail string) {
	p := Problem{Line: line, Code: "unreadable", Detail: detail}
	if d.cutOff = atEnd; atEnd {
		p.Code, p.Detail = "cut_off", "The text ends before a message is complete."
	}
	d.breaks = append(d.breaks, p)
}

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml[^>]{0,60}encoding\s*=\s*["']([\w.:-]{1,40})["']`)

// decodeText gives UTF-8 with plain line ends. An XML declaration is believed only of bytes that are not
// UTF-8 already, since programs convert a document and leave its declaration behind.
func decodeText(content []byte, limit int) (string, error) {
	if len(content) > limit {
		return "", overLimit(limit>>10, "KiB")
	}
	if declared := declaredEncoding.FindSubmatch(content); declared != nil && !utf8.Valid(content) {
		if e, err := htmlindex.Get(string(declared[1])); err == nil && !bytes.HasPrefix(bytes.ToLower(declared[1]), []byte("utf")) {
			content, _ = e.NewDecoder().Bytes(content) // Decoders replace what they cannot read.
		}
	}
	// A plain document may be one line, longer than any table's.
	if utf8.Valid(content) && bytes.IndexByte(content, 0) < 0 {
		return tidyLines(string(content)), nil
	}
	source, err := table.Open("It", bytes.NewReader(content))
	var text strings.Builder
	for err == nil && text.Len() <= limit+1 {
		var line string
		if line, _, err = source.Line(); err == nil {
			text.WriteString(line + "\n")
		}
	}
	switch {
	case errors.Is(err, io.EOF):
		return tidyLines(text.String()), nil
	case err == nil:
		return "", overLimit(limit>>10, "KiB")
	}
	return "", &Refusal{err.Error() + ".", errors.Is(err, table.ErrTooLarge)}
}

var (
	lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")
	fence    = regexp.MustCompile("```[a-z]*(\n|$)")
)

// tidyLines also blanks the fences around text that was copied from a page.
func tidyLines(text string) string {
	return fence.ReplaceAllString(strings.Map(visible, lineEnds.Replace(text)), "$1")
}

// visible spaces out the characters that frame a message on a serial line, or that came along with pasted text.
func visible(r rune) rune {
	switch {
	case r == '\ufeff' || r == '\u200b':
		return -1
	case unicode.IsControl(r) && r != '\n' || r == '\u00a0':
		return ' '
	}
	return r
}

func tidy(text string) string { return table.Tidy(strings.Map(visible, text)) }

// lineCounter turns offsets, which must not go back, into line numbers.
type lineCounter struct {
	text         string
	offset, line int
}

func (c *lineCounter) at(offset int) int {
	if offset > c.offset {
		c.line, c.offset = c.line+strings.Count(c.text[c.offset:offset], "\n"), offset
	}
	return c.line + 1
}
