package cad

import (
	"slices"
	"strings"
	"time"

	"github.com/goccy/go-yaml/ast"

	"github.com/surgeline/surgeline/server/history"
)

var sectionNames = []string{
	"time_zone", "time_format", "date_order", "messages", "fields", "statuses",
	"events", "units", "hospitals", "call_types",
}

const maxChoices = 8

func (r *mappingReader) section(key string, line int, value ast.Node) {
	switch name := r.oneOf(line, "section", key, sectionNames); name {
	case "":
	case "fields":
		r.pairs(value, name, r.field)
	case "statuses":
		r.table(&r.statuses, value, "status", statusMeanings)
	case "events":
		r.table(&r.events, value, "event", eventMeanings)
	case "call_types":
		r.table(&r.callTypes, value, "answer", []string{"yes", "no", "true", "false"})
	case "units":
		r.table(&r.units, value, "unit", nil)
	case "hospitals":
		r.table(&r.hospitals, value, "hospital", nil)
	case "messages":
		for _, choice := range r.source(name, line, value) {
			r.messages = append(r.messages, choice[0])
		}
	default:
		if text, ok := r.scalar(name, line, value); ok {
			r.timeSetting(name, line, text)
		}
	}
}

func (r *mappingReader) oneOf(line int, what, text string, known []string) string {
	found := namesOf(known).find(text)
	if found == "" {
		r.mistake(line, "unknown %s %.40q. Use one of: %s.", what, text, strings.Join(known, ", "))
	}
	return found
}

func (r *mappingReader) timeSetting(name string, line int, text string) {
	var err error
	switch name {
	case "time_zone":
		r.zone, err = time.LoadLocation(text)
		if err != nil || text == "Local" {
			r.mistake(line, "unknown time zone %.40q. Write one such as America/Chicago or UTC.", text)
		}
	case "date_order":
		r.order, err = history.ParseDateOrder(text)
		if err != nil {
			r.mistake(line, "date_order %v.", err)
		}
	default:
		if !r.setFormat(text) {
			r.mistake(line, "time_format should spell out a date and a time, such as \"MM/DD/YYYY HH:mm:ss\". "+
				"ISO 8601 and Unix times need none.")
		}
	}
}

func (r *mappingReader) field(key string, line int, value ast.Node) {
	if name := r.oneOf(line, "field", key, fieldNames); name != "" {
		r.fields[name] = r.source(name, line, value)
	}
}

func (r *mappingReader) source(name string, line int, value ast.Node) (all source) {
	texts := r.scalars(name, line, value)
	if slices.Equal(texts, []string{"none"}) {
		return nil
	}
	if len(texts) > maxChoices {
		r.mistake(line, "%s may have %d paths at most.", name, maxChoices)
	}
	for _, text := range texts {
		choices, ok := parseSource(text)
		if !ok {
			r.mistake(line,
				"%.60q is not a path. Write one such as Call.Number, \"Unit.@id\" or \"Time[type=Dispatch]\".", text)
		}
		all = append(all, choices...)
	}
	return all
}

// table reads "their code: our meaning" lines. With no list of meanings, any id is one.
func (r *mappingReader) table(into *codes, n ast.Node, what string, meanings []string) {
	r.pairs(n, "this section", func(code string, line int, value ast.Node) {
		meaning, ok := r.scalar(code, line, value)
		if ok && meanings != nil {
			meaning = r.oneOf(line, what, meaning, meanings)
		} else if strings.EqualFold(meaning, ignore) {
			meaning = ignore
		}
		if !into.add(code, meaning) {
			r.mistake(line, "%.40q is listed twice. Case and spaces do not tell codes apart.", code)
		}
	})
}
