package history

import (
	"fmt"
	"slices"

	"github.com/surgeline/surgeline/server/table"
)

func (l *layout) recognise(f field) error {
	if _, mapped := l.mapping.columns[f]; mapped {
		return nil
	}
	candidates := slices.DeleteFunc(l.Candidates(fields()[f]), func(c table.Candidate) bool {
		return slices.Contains(l.column[:], c.Column)
	})
	if f < timeCount {
		candidates = l.timeCandidates(f, candidates)
	} else {
		candidates = slices.DeleteFunc(candidates, func(c table.Candidate) bool { return !l.couldHold(f, c.Column) })
	}
	return l.choose(f, candidates)
}

func (l *layout) recogniseByStem(f field) error {
	if _, mapped := l.mapping.columns[f]; mapped || l.has(f) || stems[f] == nil {
		return nil
	}
	var candidates []table.Candidate
	for column, heading := range l.Header {
		if !slices.Contains(l.column[:], column) && stems[f].MatchString(table.Key(heading)) &&
			l.shapeOf(column) == dateAndClock {
			candidates = append(candidates, table.Candidate{Column: column})
		}
	}
	return l.choose(f, candidates)
}

func (l *layout) choose(f field, candidates []table.Candidate) error {
	column, err := l.Choose(fields()[f], candidates)
	if err != nil && !f.optional() {
		doubt := &Doubt{
			f.String(), nil, err, fmt.Sprintf("say which with --map, in a file with the line  %s: %s",
				f, l.Describe(candidates[0].Column)),
		}
		for _, c := range candidates {
			doubt.Options = append(doubt.Options, l.Header[c.Column])
		}
		return doubt
	}
	l.place(f, column)
	if f < timeCount && l.shape[f] != clockOnly {
		l.dateColumn[f] = table.Absent
	}
	return nil
}

func (l *layout) couldHold(f field, column int) bool {
	switch f {
	case date:
		return l.needsDate() && (l.shapeOf(column) == dateOnly || l.shapeOf(column) == dateAndClock)
	case unitType:
		// A bare "Type" is as often the kind of call.
		bare := slices.Contains([]string{"type", "kind", "class"}, table.Key(l.Header[column]))
		return !bare || l.has(unit) && mostlyKindsOfUnit(l.Sample(column))
	case hospital:
		return l.shapeOf(column) != dateAndClock
	}
	return true
}

func (l *layout) needsDate() bool {
	for f := range timeCount {
		if l.shape[f] == clockOnly && l.dateColumn[f] == table.Absent {
			return true
		}
	}
	return false
}
