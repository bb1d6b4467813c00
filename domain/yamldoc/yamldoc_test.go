package yamldoc_test

import (
	"testing"

	"github.com/goccy/go-yaml/ast"

	"github.com/surgeline/surgeline/domain/yamldoc"
	"github.com/surgeline/surgeline/internal/fuzzseed"
)

// walk reads every value as the readers of plans and mappings do. It stops at a count, since aliases can multiply.
func walk(n ast.Node, anchors yamldoc.Anchors, left *int) {
	*left--
	yamldoc.Line(n)
	n, _ = anchors.Resolve(n)
	if n == nil || *left < 0 {
		return
	}
	yamldoc.Line(n)
	yamldoc.Scalar(n)
	switch n := n.(type) {
	case *ast.SequenceNode:
		for _, item := range n.Values {
			walk(item, anchors, left)
		}
	case ast.MapNode:
		for pairs := n.MapRange(); pairs.Next(); {
			yamldoc.Line(pairs.Key())
			walk(pairs.Value(), anchors, left)
		}
	}
}

func FuzzAnyTextGivesATreeThatCanBeWalkedOrAFault(f *testing.F) {
	for _, seed := range []string{
		"a: &x {b: [1, 'two', \"\\u0033\"], c: ~}\nd:\n  <<: *x\n  e: !!str 01 # note\n",
		"%YAML 1.2\n---\n- |+\n  kept\n- >-\n  folded\n- ? a\n  : - b\n...\n",
	} {
		for _, variant := range fuzzseed.Variants(seed, 500) {
			f.Add(variant)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		body, fault := yamldoc.Parse(text)
		if fault != nil {
			if fault.Problem == "" || body != nil {
				t.Errorf("the fault is %+v", fault)
			}
			return
		}
		if _, fault := yamldoc.Reparse(text); fault != nil {
			t.Errorf("an accepted text does not open again: %+v", fault)
		}
		if left := 10_000; body != nil {
			walk(body, yamldoc.Anchors{}, &left)
		}
	})
}
