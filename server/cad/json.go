package cad

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// slips matches a string, so as to pass over it, and then what programs and people write though JSON forbids it.
var slips = regexp.MustCompile(`"(?:[^"\\\n]|\\.)*"|//.*|(?s:/\*.*?\*/)|NaN|-?Infinity|,\s*[}\]]`)

// forgive keeps every line where it was. A position that is NaN must not cost a whole call.
func forgive(text string) string {
	if json.Valid([]byte(text)) {
		return text
	}
	return slips.ReplaceAllStringFunc(text, func(found string) string {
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

// readJSON takes one value or a run of them. In a run with one to a line, a bad line costs only itself.
func (d *document) readJSON(text string) error {
	text = strings.TrimRight(forgive(text), " \n")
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
		case len(d.breaks) >= MaxMessages:
			return overLimit(MaxMessages, "messages")
		case rest[0] != '[' && !strings.HasSuffix(strings.TrimSpace(first), "[") && strings.HasPrefix(strings.TrimLeft(after, "\n"), "{"):
			d.root.children = d.root.children[:kept]
			d.broke(line, false, "This line is not valid JSON.")
			lines.at(start + len(first))
		default:
			d.broke(r.line(), errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF), "This is not valid JSON, so nothing after it was read.")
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
		c.line, c.offset = c.line+strings.Count(c.text[c.offset:offset], "\n"), offset
	}
	return c.line + 1
}
