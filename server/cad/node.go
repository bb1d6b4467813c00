package cad

import (
	"slices"
	"strings"

	"github.com/surgeline/surgeline/server/table"
)

// node is a JSON value, an XML element, or an attribute, whose name starts with @.
type node struct {
	name, key, text string
	parent          *node
	children        []*node
	byKey           map[string][]*node
	depth, line     int
	// list is a JSON list, or an object that holds an empty one. listed is an item of one.
	list, listed bool
	unfinished   bool
}

// nameKey is a name without its namespace prefix, case or punctuation.
func nameKey(name string) string { return table.Key(name[strings.LastIndexByte(name, ':')+1:]) }

func (n *node) isAttribute() bool { return strings.HasPrefix(n.name, "@") }

func (n *node) named(key string) []*node {
	if n.byKey == nil && len(n.children) > 0 {
		n.byKey = make(map[string][]*node, len(n.children))
		for _, child := range n.children {
			n.byKey[child.key] = append(n.byKey[child.key], child)
		}
	}
	return n.byKey[key]
}

// scope is a message with some of its nodes pinned. Where a path runs through a list that holds a pinned node, it
// follows that item alone. So each unit of a call finds its own times, and all of them find the call's number.
type scope struct {
	message *node
	pins    []*node
	// visits counts the nodes looked at in the whole delivery.
	visits *int
}

// maxVisits stops lists within lists from multiplying the work.
const maxVisits = 5_000_000

func (s scope) from(pin *node) scope {
	s.pins = append(slices.Clip(s.pins), pin)
	return s
}

// find gives every node at the end of a path.
func (s scope) find(p path) []*node {
	found := []*node{s.message}
	if len(p) > 1 && p[0].key == s.message.key && s.message.named(p[0].key) == nil {
		p = p[1:] // The path starts with the message's own name.
	}
	for _, st := range p {
		var next []*node
		for _, n := range found {
			next = append(next, s.follow(n, st)...)
		}
		found = next
	}
	return found
}

func (s scope) follow(n *node, st step) []*node {
	for _, pin := range s.pins {
		for ; pin != nil && st.index < 0; pin = pin.parent {
			if pin.parent == n && pin.key == st.key && pin.isAttribute() == st.attribute && s.meets(pin, st) {
				return []*node{pin}
			}
		}
	}
	named := n.named(st.key)
	*s.visits += len(named)
	if *s.visits > maxVisits {
		return nil
	}
	// A name with no @ means an attribute only where there is no such element.
	attribute := st.attribute || !slices.ContainsFunc(named, func(child *node) bool { return !child.isAttribute() })
	named = slices.DeleteFunc(slices.Clone(named), func(child *node) bool {
		return child.isAttribute() != attribute || !s.meets(child, st)
	})
	if st.index >= 0 {
		return named[min(st.index, len(named)):min(st.index+1, len(named))]
	}
	return named
}

func (s scope) meets(n *node, st step) bool {
	if st.where == "" {
		return true
	}
	tested := n.named(st.where)
	*s.visits += len(tested)
	return *s.visits <= maxVisits && slices.ContainsFunc(tested, func(child *node) bool {
		return strings.EqualFold(child.text, st.equals)
	})
}

// filled gives the nodes at the end of a path that have a value.
func (s scope) filled(p path) []*node {
	return slices.DeleteFunc(s.find(p), func(n *node) bool { return n.text == "" })
}
