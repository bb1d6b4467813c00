// Package yamldoc reads the YAML that people write (a plan, a CAD mapping, a replay's map) as a tree that keeps each
// value's line and spelling. The library's own decoder stops at the first mistake, and reads the code 01 as 1.
package yamldoc

import (
	"errors"
	"math"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"
)

// Fault is why a text is not one YAML document, and how to mend it.
type Fault struct {
	Line    int
	Problem string
}

// Parse gives the text's one document, or nil if it has nothing but comments.
func Parse(text string) (ast.Node, *Fault) { return ParseWithin(text, math.MaxInt) }

// ParseWithin is Parse with a limit on the keys of one mapping, as the parser's work grows with their square.
func ParseWithin(text string, maxKeys int) (ast.Node, *Fault) {
	tokens := lexer.Tokenize(text)
	if fault := overLimit(tokens, maxKeys); fault != nil {
		return nil, fault
	}
	return document(tokens)
}

// Reparse is Parse with no limits, for a text that any release has accepted.
func Reparse(text string) (ast.Node, *Fault) { return document(lexer.Tokenize(text)) }

func document(tokens token.Tokens) (body ast.Node, _ *Fault) {
	file, err := parser.Parse(tokens, 0)
	if err != nil {
		return nil, syntaxFault(err)
	}
	for _, doc := range file.Docs {
		if doc.Body == nil || doc.Body.Type() == ast.DirectiveType || doc.Body.Type() == ast.CommentType {
			continue
		}
		if body != nil {
			return nil, &Fault{Line(doc.Body), `a second document starts here. Remove the "---" line above it.`}
		}
		body = doc.Body
	}
	return body, nil
}

func syntaxFault(err error) *Fault {
	line, reason := 1, "it cannot be read"
	if located, ok := errors.AsType[yaml.Error](err); ok && located.GetToken() != nil {
		line, reason = located.GetToken().Position.Line, located.GetMessage()
	}
	return &Fault{line, "this is not valid YAML: " + reason +
		". Indent with spaces, and put quotes around anything that starts with @, * or %, " +
		"or holds a colon or a bracket."}
}

// Line is where a node starts.
func Line(n ast.Node) int { return n.GetToken().Position.Line }

// Scalar is a single value as it was written. It is not ok for a list, a mapping or no value.
func Scalar(n ast.Node) (text string, ok bool) {
	switch value := n.(type) {
	case *ast.LiteralNode:
		return value.Value.Value, true
	case *ast.NullNode, *ast.AliasNode, *ast.AnchorNode, *ast.TagNode:
	case ast.ScalarNode:
		return n.GetToken().Value, true
	}
	return "", false
}

// Anchors is the values named so far in a walk of a document.
type Anchors map[string]ast.Node

// Resolve looks through a tag, an anchor or an alias to the value. For an alias with no anchor, it gives only its name.
func (a Anchors) Resolve(n ast.Node) (value ast.Node, undefined string) {
	switch n := n.(type) {
	case *ast.TagNode:
		return a.Resolve(n.Value)
	case *ast.AnchorNode:
		value, undefined = a.Resolve(n.Value)
		a[n.Name.GetToken().Value] = value
		return value, undefined
	case *ast.AliasNode:
		name := n.Value.GetToken().Value
		if a[name] == nil {
			return nil, name
		}
		return a[name], ""
	}
	return n, ""
}
