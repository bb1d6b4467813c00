package plan

import (
	"bytes"
	"errors"
	"reflect"
	"strings"
	"unicode/utf8"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// MaxBytes is the largest plan file that Parse reads.
const MaxBytes = 256 << 10

// Parse reads and checks a plan file. The error is Mistakes, each of which names file.
func Parse(file string, content []byte) (*Plan, error) {
	f := &findings{file: file, lines: map[string]int{}}
	if len(content) > MaxBytes {
		f.add("", "the file is larger than %d KiB, the limit for a plan.", MaxBytes>>10)
		return nil, f.err()
	}
	if f.lines["syntax"] = mixedEncoding(content); f.lines["syntax"] > 0 {
		f.add("syntax", "this line is not UTF-8, though other text in the file is. Retype it, or save the file as UTF-8.")
		return nil, f.err()
	}
	delete(f.lines, "syntax")
	p := read(f, asText(content))
	if len(f.mistakes) == 0 {
		checkReachable(f, p)
	}
	return finish(f, p)
}

// Reopen reads the Source of a plan that Parse once accepted. It skips the checks that only
// advise, so that a stricter release still opens the plans in an old log.
func Reopen(source string) (*Plan, error) {
	f := &findings{file: "plan", lines: map[string]int{}}
	return finish(f, read(f, source))
}

func finish(f *findings, p *Plan) (*Plan, error) {
	if err := f.err(); err != nil {
		return nil, err
	}
	p.fillDefaults()
	return p, nil
}

func read(f *findings, source string) *Plan {
	p := &Plan{Source: source}
	body, ok := document(f, source)
	if !ok {
		return p
	}
	d := decoder{findings: f, anchors: map[string]ast.Node{}}
	d.decode(body, reflect.ValueOf(p).Elem(), "", 0)
	if _, isMapping := body.(ast.MapNode); isMapping || len(f.mistakes) == 0 {
		check(f, p)
	}
	return p
}

func document(f *findings, source string) (ast.Node, bool) {
	file, err := parser.ParseBytes([]byte(source), 0)
	if err != nil {
		problem := err.Error()
		if located, ok := errors.AsType[yaml.Error](err); ok && located.GetToken() != nil {
			problem, f.lines["syntax"] = located.GetMessage(), located.GetToken().Position.Line
		}
		f.add("syntax", "this is not valid YAML: %s. Indent with spaces, and put quotes around text that holds a colon.", problem)
		return nil, false
	}
	var bodies []ast.Node
	for _, doc := range file.Docs {
		if doc.Body != nil && doc.Body.Type() != ast.DirectiveType && doc.Body.Type() != ast.CommentType {
			bodies = append(bodies, doc.Body)
		}
	}
	switch len(bodies) {
	case 0:
		f.add("", "the file is empty. A plan needs a name, a time_zone and levels.")
	case 1:
		return bodies[0], true
	default:
		f.lines["syntax"] = bodies[1].GetToken().Position.Line
		f.add("syntax", "a second document starts here. Remove the \"---\" line above it.")
	}
	return nil, false
}

// mixedEncoding is the line of the first bad byte in a file that is otherwise UTF-8 with accents, or 0. To read it as Windows-1252 would garble those.
func mixedEncoding(content []byte) int {
	accented := bytes.ContainsFunc(content, func(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError })
	if utf8.Valid(content) || !accented || bytes.Contains(content, []byte{0}) {
		return 0
	}
	return 1 + bytes.Count(content[:bytes.IndexRune(content, utf8.RuneError)], []byte("\n"))
}

var typedSpace = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ", "\ufeff", "")

// asText undoes what editors do to a file: byte-order marks, UTF-16, Windows-1252 and line ends.
func asText(content []byte) string {
	fallback := encoding.Nop.NewDecoder()
	switch {
	case len(content) > 1 && content[0] == 0:
		fallback = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	case len(content) > 1 && content[1] == 0:
		fallback = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder()
	case !utf8.Valid(content):
		fallback = charmap.Windows1252.NewDecoder()
	}
	if decoded, _, err := transform.Bytes(unicode.BOMOverride(fallback), content); err == nil {
		content = decoded
	}
	return typedSpace.Replace(string(content))
}
