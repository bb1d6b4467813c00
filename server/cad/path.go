package cad

import (
	"regexp"
	"strconv"
	"strings"
)

// path leads from a message to a value, as in Units.Unit.@id or Times/Time[type=Dispatch].
type path []step

type step struct {
	key       string
	attribute bool
	// index picks one item of a list, from zero; it is negative for all of them.
	index int
	// where is a child that must have the value equals.
	where, equals string
}

// source is where a field is found: the first of its choices that has a value. A choice of several paths, written
// with " + " between them, is their values joined by spaces.
type source [][]path

var (
	dottedStep  = regexp.MustCompile(`^([^.\[\]]+)(?:\[([^\[\]]*)\])?(?:\.|$)`)
	slashedStep = regexp.MustCompile(`^([^/\[\]]+)(?:\[([^\[\]]*)\])?(?:/|$)`)
	brackets    = regexp.MustCompile(`\[[^\[\]]*\]`)
)

// parsePath splits at slashes if there are any, so that a name may hold a dot.
func parsePath(text string) (p path, ok bool) {
	shape := dottedStep
	text = strings.TrimSpace(text)
	if strings.Contains(brackets.ReplaceAllString(text, ""), "/") {
		shape = slashedStep
	}
	for rest := strings.TrimLeft(strings.TrimSuffix(text, "/text()"), "$./"); rest != ""; {
		parts := shape.FindStringSubmatch(rest)
		if parts == nil {
			return nil, false
		}
		st, ok := parseStep(parts[1], parts[2])
		if !ok {
			return nil, false
		}
		p = append(p, st)
		rest = rest[len(parts[0]):]
	}
	return p, len(p) > 0 || text == "."
}

func parseStep(name, choice string) (step, bool) {
	st := step{key: nameKey(name), attribute: strings.HasPrefix(name, "@"), index: -1}
	if where, equals, ok := strings.Cut(choice, "="); ok {
		st.where, st.equals = nameKey(where), strings.Trim(equals, ` "'`)
		return st, st.key != "" && st.where != ""
	}
	if choice == "" || choice == "*" {
		return st, st.key != ""
	}
	index, err := strconv.ParseUint(choice, 10, 16)
	st.index = int(index)
	return st, st.key != "" && err == nil
}

func parseSource(text string) (s source, ok bool) {
	var joined []path
	for part := range strings.SplitSeq(text, " + ") {
		p, ok := parsePath(part)
		if !ok {
			return nil, false
		}
		joined = append(joined, p)
	}
	s = source{joined}
	if len(joined) == 1 && len(joined[0]) > 1 && !strings.ContainsAny(text, "/[@") {
		s = append(s, []path{{{key: nameKey(text), index: -1}}}) // The dot may be part of one name, as in eTimes.03.
	}
	return s, true
}

// each gives a node for every value that a field has.
func (s scope) each(from source) []*node {
	for _, choice := range from {
		if found := s.filled(choice[len(choice)-1]); len(found) > 0 {
			return found
		}
	}
	return nil
}

// value is a field's value, or "". It is not ok if the field has several that differ.
func (s scope) value(from source) (text string, ok bool) {
	for _, choice := range from {
		var parts []string
		for _, p := range choice {
			found := s.filled(p)
			for _, n := range found {
				if n.text != found[0].text {
					return "", false
				}
			}
			if len(found) > 0 {
				parts = append(parts, found[0].text)
			}
		}
		if len(parts) > 0 {
			return strings.Join(parts, " "), true
		}
	}
	return "", true
}
