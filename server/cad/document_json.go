package cad

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// jsonMistakes matches what is often written though JSON forbids it: comments, NaN, Infinity and trailing commas. It
// matches strings too, so that their content is skipped.
var jsonMistakes = regexp.MustCompile(`"(?:[^"\\\n]|\\.)*"|//.*|(?s:/\*.*?\*/)|NaN|-?Infinity|,\s*[}\]]`)

// repairJSON removes jsonMistakes and keeps the line numbers, so that a position of NaN does not cost a whole call.
func repairJSON(text string) string {
	if json.Valid([]byte(text)) {
		return text
	}
	return jsonMistakes.ReplaceAllStringFunc(text, func(found string) string {
		switch found[0] {
		case '"':
			return found
		case ',':
			return found[1:]
		case '/':
			return strings.Repeat("\n", strings.Count(found, "\n"))
		}
		return "null"
	})
}

// readJSON reads one value or a series of them. Where there is one to a line, a bad line does not affect the others.
func (d *document) readJSON(text string) error {
	text = strings.TrimRight(repairJSON(text), " \n")
	for lines := (lineCounter{text: text}); ; {
		rest := strings.TrimLeft(text[lines.offset:], " \n,")
		if rest == "" {
			return nil
		}
		start, kept := len(text)-len(rest), len(d.root.children)
		line := lines.at(start)
		r := jsonReader{d, json.NewDecoder(strings.NewReader(rest)), lineCounter{text: rest, line: line - 1}}
		r.UseNumber()
		err := r.value(d.root, "", true)
		if _, refused := errors.AsType[*Refusal](err); refused {
			return err
		}
		first, after, _ := strings.Cut(rest, "\n")
		switch {
		case err == nil:
			lines.at(start + int(r.InputOffset()))
		case len(d.syntaxErrors) >= MaxMessages:
			return overLimit(MaxMessages, "messages")
		case rest[0] != '[' && !strings.HasSuffix(strings.TrimSpace(first), "[") &&
			strings.HasPrefix(strings.TrimLeft(after, "\n"), "{"):
			d.root.children = d.root.children[:kept]
			d.addSyntaxError(line, false, "This line is not valid JSON.")
			lines.at(start + len(first))
		default:
			atEnd := errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
			d.addSyntaxError(r.line(), atEnd, "This is not valid JSON, so nothing after it was read.")
			return nil
		}
	}
}

type jsonReader struct {
	*document
	*json.Decoder
	lines lineCounter
}

func (r *jsonReader) line() int { return r.lines.at(int(r.InputOffset())) }

// value adds the next value to parent. The items of a list become children with one name, as they are in XML.
func (r *jsonReader) value(parent *node, name string, listed bool) error {
	token, err := r.Token()
	if err != nil {
		return err
	}
	if token == json.Delim('[') && !listed {
		return r.members(parent, name, true)
	}
	n, err := r.add(parent, name, r.line())
	if err != nil {
		return err
	}
	n.listed = listed
	switch token {
	case json.Delim('['), json.Delim('{'):
		n.list = token == json.Delim('[')
		err = r.members(n, "", n.list)
	case nil:
	default:
		n.text = tidy(fmt.Sprint(token))
		if name == "#text" {
			parent.text = n.text
		}
	}
	n.unfinished = err != nil
	return err
}

func (r *jsonReader) members(parent *node, name string, list bool) error {
	if list && !r.More() {
		parent.list = true
	}
	for r.More() {
		if !list {
			key, err := r.Token()
			if err != nil {
				return err
			}
			name, _ = key.(string)
		}
		if err := r.value(parent, name, list); err != nil {
			return err
		}
	}
	_, err := r.Token()
	return err
}

// lineCounter turns offsets, which must not go back, into line numbers.
type lineCounter struct {
	text         string
	offset, line int
}

func (c *lineCounter) at(offset int) int {
	if offset > c.offset {
		c.line += strings.Count(c.text[c.offset:offset], "\n")
		c.offset = offset
	}
	return c.line + 1
}
