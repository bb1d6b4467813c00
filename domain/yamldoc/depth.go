package yamldoc

import (
	"fmt"

	"github.com/goccy/go-yaml/token"
)

// The parser gives every value its own copy of its path, such as $.levels[2].leave, so 60 KB of opening brackets
// would take gigabytes. maxPath bounds that path, and stepBytes is what a list or a key adds to it besides its name.
const maxPath, stepBytes = 1000, 4

// step is a list, a key or a bracket that the values to come are inside.
type step struct {
	kind token.Type
	// column is where it starts, and length that of the path down to it.
	column, length int
	// siblings counts the keys before a key in its mapping, if that is written without braces.
	siblings int
}

type path struct {
	steps    []step
	brackets int
}

// overLimit finds the first value whose path is longer than maxPath, or the first mapping of more than maxKeys.
func overLimit(tokens token.Tokens, maxKeys int) *Fault {
	var p path
	indent := 0
	for i, t := range tokens {
		before := tokens[max(i-1, 0)]
		if i == 0 || before.Position.Line != t.Position.Line || before.Type == token.SequenceEntryType ||
			before.Type == token.MappingKeyType {
			indent = t.Position.Column
		}
		switch t.Type {
		case token.SequenceStartType, token.MappingStartType:
			p.brackets++
			p.enter(token.SequenceStartType, 0, "")
		case token.SequenceEndType, token.MappingEndType:
			p.closeBracket()
		case token.CollectEntryType:
			p.leaveItem()
		case token.SequenceEntryType, token.MappingKeyType:
			p.enter(t.Type, t.Position.Column, "")
		case token.MappingValueType:
			p.enter(t.Type, indent, before.Value)
		}
		if p.last().length > maxPath {
			return &Fault{
				t.Position.Line, "this is nested too deeply, or under too long a name. Check its brackets and indents.",
			}
		}
		if p.last().siblings >= maxKeys {
			problem := fmt.Sprintf("there are more than %d keys at this indent. Check that this is the right file.",
				maxKeys)
			return &Fault{t.Position.Line, problem}
		}
	}
	return nil
}

func (p *path) last() step {
	if len(p.steps) == 0 {
		return step{}
	}
	return p.steps[len(p.steps)-1]
}

func (p *path) leave() { p.steps = p.steps[:len(p.steps)-1] }

func (p *path) enter(kind token.Type, column int, name string) {
	siblings := 0
	for p.brackets == 0 && len(p.steps) > 0 && !p.last().holds(kind, column) {
		if left := p.last(); left.column == column && left.kind != token.SequenceEntryType {
			siblings = left.siblings + 1
		}
		p.leave()
	}
	p.steps = append(p.steps, step{kind, column, p.last().length + stepBytes + len(name), siblings})
}

// holds reports whether a token is nested in s. That goes by indent, except that a key's list may be in the key's own
// column.
func (s step) holds(kind token.Type, column int) bool {
	return s.column < column ||
		s.column == column && s.kind == token.MappingValueType && kind == token.SequenceEntryType
}

func (p *path) leaveItem() {
	for p.brackets > 0 && p.last().kind != token.SequenceStartType {
		p.leave()
	}
}

func (p *path) closeBracket() {
	p.leaveItem()
	if p.brackets > 0 {
		p.leave()
		p.brackets--
	}
}
