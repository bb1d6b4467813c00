package cad

import (
	"fmt"
	"strings"
)

// The limits of one delivery: a request's body, or a file.
const (
	MaxBytes    = 4 << 20
	MaxMessages = 2000
	MaxRecords  = 10_000
	MaxDepth    = 32
	maxValues   = 300_000
)

// Refusal is the error for a delivery that was rejected whole. It never quotes the content.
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
	root         *node
	values       int
	syntaxErrors []Problem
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
		d.addSyntaxError(1, true, "")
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
	d.values++
	if d.values > maxValues {
		return nil, overLimit(maxValues, "values")
	}
	if parent.depth >= MaxDepth {
		return nil, overLimit(MaxDepth, "levels of nesting")
	}
	n := &node{name: name, key: nameKey(name), parent: parent, depth: parent.depth + 1, line: line, unfinished: true}
	parent.children = append(parent.children, n)
	return n, nil
}

// addSyntaxError notes bad syntax by its line alone, since a parser's own message can quote an address.
func (d *document) addSyntaxError(line int, atEnd bool, detail string) {
	p := Problem{Line: line, Code: "unreadable", Detail: detail}
	d.cutOff = atEnd
	if atEnd {
		p.Code, p.Detail = "cut_off", "The text ends before a message is complete."
	}
	d.syntaxErrors = append(d.syntaxErrors, p)
}
