package cad

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/goccy/go-yaml/ast"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/yamldoc"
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
	r.Source, err = decodeText(content, MaxMappingBytes)
	if err != nil {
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

type mappingReader struct {
	*Mapping
	file     string
	mistakes plan.Mistakes
}

func (r *mappingReader) mistake(line int, format string, args ...any) {
	r.mistakes = append(r.mistakes, plan.Mistake{File: r.file, Line: line, Problem: fmt.Sprintf(format, args...)})
}

func (r *mappingReader) body() ast.Node {
	body, fault := yamldoc.Parse(r.Source)
	if fault != nil {
		r.mistake(fault.Line, "%s", fault.Problem)
	} else if body == nil {
		r.mistake(1, "the file is empty. To go back to Surgeline's own names, write {}.")
	}
	return body
}

func (r *mappingReader) pairs(n ast.Node, what string, take func(key string, line int, value ast.Node)) {
	entries, ok := n.(ast.MapNode)
	if !ok {
		if n.Type() != ast.NullType {
			r.mistake(yamldoc.Line(n), "%s should be lines of \"name: value\".", what)
		}
		return
	}
	for each := entries.MapRange(); each.Next(); {
		take(each.Key().GetToken().Value, yamldoc.Line(each.Key()), each.Value())
	}
}

func (r *mappingReader) scalar(key string, line int, n ast.Node) (text string, ok bool) {
	text, _ = yamldoc.Scalar(n)
	text = tidy(text)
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
