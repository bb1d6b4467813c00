package cad

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/table"
)

// MaxMappingBytes is the largest mapping file.
const MaxMappingBytes = 64 << 10

// Mapping says how one CAD writes its messages.
type Mapping struct {
	// Source is the file's text; empty when there is no mapping.
	Source string

	// zone is nil for the plan's.
	zone     *time.Location
	layout   string
	order    table.Order
	messages []path
	fields   map[string]source

	statuses, events, units, hospitals, callTypes codes
}

var fieldNames = []string{
	"event", "at", "date", "unit", "status", "hospital", "reason", "incident",
	"received", "dispatched", "en_route", "on_scene", "transporting", "at_hospital", "cleared", "closed",
	"location", "phone", "lat", "lon", "area", "determinant", "pattern", "stations", "needs_transport",
	"travel", "travel_unit", "travel_minutes", "travel_seconds",
}

// ownNames is the mapping under which every field has our own name.
func ownNames() *Mapping {
	m := &Mapping{fields: map[string]source{}}
	for _, name := range fieldNames {
		m.fields[name], _ = parseSource(strings.Replace(name, "travel_", "travel.", 1))
	}
	return m
}

// ParseMapping reads and checks a mapping file. The error is plan.Mistakes: all of them, each with its line.
// The mapping then has only its Source, for the author to mend.
func ParseMapping(file string, content []byte) (*Mapping, error) {
	r := &mappingReader{Mapping: ownNames(), file: file}
	var err error
	if r.Source, err = decodeText(content, MaxMappingBytes); err != nil {
		r.mistake(1, "a mapping is a text file of %d KiB at most.", MaxMappingBytes>>10)
	} else if body := r.body(); body != nil {
		r.pairs(body, "a mapping", r.section)
	}
	if len(r.mistakes) > 0 {
		slices.SortStableFunc(r.mistakes, func(a, b plan.Mistake) int { return a.Line - b.Line })
		return &Mapping{Source: r.Source}, r.mistakes
	}
	return r.Mapping, nil
}

// mappingReader walks the YAML tree itself: the library's decoder would stop at one mistake, and read the code 01 as 1.
type mappingReader struct {
	*Mapping
	file     string
	mistakes plan.Mistakes
}

func (r *mappingReader) mistake(line int, format string, args ...any) {
	r.mistakes = append(r.mistakes, plan.Mistake{File: r.file, Line: line, Problem: fmt.Sprintf(format, args...)})
}

func lineOf(n ast.Node) int { return n.GetToken().Position.Line }

func (r *mappingReader) body() (body ast.Node) {
	if strings.Count(r.Source, "[")+strings.Count(r.Source, "{")+strings.Count(r.Source, "- ") > 2000 {
		r.mistake(1, "a mapping may have 2,000 lists and list items at most.")
		return nil
	}
	file, err := parser.ParseBytes([]byte(r.Source), 0)
	if err != nil {
		line, reason := 1, "it cannot be read"
		if at, ok := errors.AsType[yaml.Error](err); ok && at.GetToken() != nil {
			line, reason = at.GetToken().Position.Line, at.GetMessage()
		}
		r.mistake(line, "this is not valid YAML: %s. Indent with spaces, and put quotes around anything that starts with @, * or %%, or holds a colon or a bracket.", reason)
		return nil
	}
	for _, doc := range file.Docs {
		switch doc.Body.(type) {
		case nil, *ast.DirectiveNode, *ast.CommentGroupNode:
		default:
			if body != nil {
				r.mistake(lineOf(doc.Body), "a mapping is one document. Remove the \"---\" above this line.")
			}
			body = doc.Body
		}
	}
	if body == nil {
		r.mistake(1, "the file is empty. To go back to Surgeline's own names, write {}.")
	}
	return body
}

func (r *mappingReader) pairs(n ast.Node, what string, take func(key string, line int, value ast.Node)) {
	entries, ok := n.(ast.MapNode)
	if !ok {
		if n.Type() != ast.NullType {
			r.mistake(lineOf(n), "%s should be lines of \"name: value\".", what)
		}
		return
	}
	for each := entries.MapRange(); each.Next(); {
		take(each.Key().GetToken().Value, lineOf(each.Key()), each.Value())
	}
}

func (r *mappingReader) scalar(key string, line int, n ast.Node) (text string, ok bool) {
	switch value := n.(type) {
	case *ast.LiteralNode:
		text = tidy(value.Value.Value)
	case *ast.NullNode, *ast.AliasNode, *ast.AnchorNode, *ast.TagNode:
	case ast.ScalarNode:
		text = tidy(n.GetToken().Value)
	}
	if text == "" {
		r.mistake(line, "%.40q needs one value, written out.", key)
	}
	return text, text != ""
}

// scalars takes one value or a list.
func (r *mappingReader) scalars(key string, line int, n ast.Node) (texts []string) {
	items := []ast.Node{n}
	if list, ok := n.(*ast.SequenceNode); ok && len(list.Values) > 0 {
		items = list.Values
	}
	for _, item := range items {
		if text, ok := r.scalar(key, line, item); ok {
			texts = append(texts, text)
		}
	}
	return texts
}
