package plan

import (
	"reflect"

	"github.com/goccy/go-yaml/ast"

	"github.com/surgeline/surgeline/domain/yamldoc"
)

// MaxBytes is the largest plan file that Parse reads.
const MaxBytes = 256 << 10

// maxKeys is far more than the longest mapping of a real plan, which is its areas.
const maxKeys = 2000

func parseLimited(source string) (ast.Node, *yamldoc.Fault) {
	return yamldoc.ParseWithin(source, maxKeys)
}

// Parse reads and checks a plan file. The error is Mistakes, each of which names file.
func Parse(file string, content []byte) (*Plan, error) {
	ms := &mistakeList{file: file, lines: map[string]int{}}
	if len(content) > MaxBytes {
		ms.add("", "the file is larger than %d KiB, the limit for a plan.", MaxBytes>>10)
		return nil, ms.err()
	}
	if line := mixedEncoding(content); line > 0 {
		ms.addAt(line,
			"this line is not UTF-8, though other text in the file is. Retype it, or save the file as UTF-8.")
		return nil, ms.err()
	}
	p := read(ms, asText(content), parseLimited)
	if len(ms.mistakes) == 0 {
		checkReachable(ms, p)
	}
	return finish(ms, p)
}

// Reopen reads the Source of a plan that Parse once accepted. It skips the checks that only
// advise, so that a stricter release still opens the plans in an old log.
func Reopen(source string) (*Plan, error) {
	ms := &mistakeList{file: "plan", lines: map[string]int{}}
	return finish(ms, read(ms, source, yamldoc.Reparse))
}

func finish(ms *mistakeList, p *Plan) (*Plan, error) {
	if err := ms.err(); err != nil {
		return nil, err
	}
	p.fillDefaults()
	return p, nil
}

func read(ms *mistakeList, source string, parse func(string) (ast.Node, *yamldoc.Fault)) *Plan {
	p := &Plan{Source: source}
	body, fault := parse(source)
	if fault != nil {
		ms.addAt(fault.Line, fault.Problem)
		return p
	}
	if body == nil {
		ms.addAt(1, "the file is empty. A plan needs a name, a time_zone and levels.")
		return p
	}
	d := decoder{mistakeList: ms, anchors: yamldoc.Anchors{}}
	d.decode(body, reflect.ValueOf(p).Elem(), "", 0)
	if _, isMapping := body.(ast.MapNode); isMapping || len(ms.mistakes) == 0 {
		check(ms, p)
	}
	return p
}
