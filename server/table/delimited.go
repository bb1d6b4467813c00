package table

import (
	"errors"
	"io"
	"slices"
	"strings"
)

// maxLinesInRow bounds the search for a closing quote.
const maxLinesInRow = 200

var delimiters = []byte{',', '\t', ';', '|'}

// delimited splits lines into cells. It treats a quote that never closes as an ordinary character, where encoding/csv
// would stop or swallow the rows that follow.
type delimited struct {
	lines     *lines
	delimiter byte
	cells     []string
}

// openDelimited tries each delimiter on the first lines, and keeps the one that gives the best header.
func openDelimited(ls *lines, fields []Field) (*delimited, header, error) {
	first := ls.peek(headerSearchRows)
	if ls.err != nil && !errors.Is(ls.err, io.EOF) {
		return nil, header{}, ls.err
	}
	var best header
	chosen := &delimited{lines: ls, delimiter: ','}
	for _, delimiter := range candidateDelimiters(first) {
		trial := &delimited{lines: &lines{ahead: slices.Clone(first), err: io.EOF}, delimiter: delimiter}
		if found := findHeader(trial, fields); found.betterThan(best) {
			best, chosen.delimiter = found, delimiter
		}
	}
	return chosen, best, nil
}

func candidateDelimiters(first []line) []byte {
	if len(first) > 0 {
		declared, ok := strings.CutPrefix(strings.ToLower(strings.Trim(first[0].text, `" `)), "sep=")
		if ok && declared != "" {
			return append([]byte{declared[0]}, delimiters...)
		}
	}
	return delimiters
}

func (d *delimited) next() (Row, error) {
	l, err := d.lines.next()
	if err != nil {
		return Row{}, err
	}
	d.cells = d.cells[:0]
	for rest, more := l.text, true; more; {
		var cell string
		cell, rest, more = d.cut(rest)
		d.cells = append(d.cells, cell)
	}
	return Row{Line: l.number, cells: d.cells}, nil
}

// cut takes the first cell off a line, and reports whether a delimiter followed it.
func (d *delimited) cut(text string) (cell, rest string, more bool) {
	for text != "" && text[0] == ' ' {
		text = text[1:]
	}
	if text != "" && text[0] == '"' {
		if cell, rest, closed := d.quoted(text[1:]); closed {
			return cell, rest[min(1, len(rest)):], rest != ""
		}
	}
	if i := strings.IndexByte(text, d.delimiter); i >= 0 {
		return text[:i], text[i+1:], true
	}
	return text, "", false
}

// quoted reads to the closing quote, on this line or a later one. What is left is empty or starts with the delimiter.
func (d *delimited) quoted(text string) (cell, rest string, closed bool) {
	var earlier []string
	for size := 0; len(earlier) < maxLinesInRow && size < MaxLineBytes; size += len(text) {
		if end := loneQuote(text); end >= 0 {
			rest = strings.TrimLeft(text[end+1:], " ")
			if rest != "" && rest[0] != d.delimiter {
				return "", "", false
			}
			cell = text[:end]
			if len(earlier) > 0 {
				d.lines.skip(len(earlier))
				cell = strings.Join(append(earlier, cell), "\n")
			}
			return strings.ReplaceAll(cell, `""`, `"`), rest, true
		}
		following, ok := d.lines.at(len(earlier))
		if !ok {
			break
		}
		earlier = append(earlier, text)
		text = following.text
	}
	return "", "", false
}

// loneQuote finds the first quote that is not doubled.
func loneQuote(text string) int {
	for i := 0; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if i+1 == len(text) || text[i+1] != '"' {
			return i
		}
		i++
	}
	return -1
}
