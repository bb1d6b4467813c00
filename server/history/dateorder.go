package history

import (
	"errors"
	"fmt"

	"github.com/surgeline/surgeline/server/table"
)

const orderFlag = "give --date-order month-first or --date-order day-first (date_order in a --map file does the same)"

// dateOrderEvidence gathers what a file shows about the order of day and month.
type dateOrderEvidence struct {
	// example holds the first date that proves each order, and under Unsettled the first that could be either.
	example [3]exampleCell
	dotted  bool
	// overnight counts, for each order, the rows that last under a day in it and weeks in the other.
	overnight [3]int
}

type exampleCell struct {
	line int
	cell string
}

func (e *dateOrderEvidence) see(stamp table.Stamp, line int, cell string) {
	order := stamp.Proves()
	if e.example[order].line == 0 && (order != table.Unsettled || stamp.Ambiguous()) {
		e.example[order] = exampleCell{line, quote(cell)}
		e.dotted = e.dotted || stamp.Dotted()
	}
}

func (e *dateOrderEvidence) seeSpan(from, to table.Stamp) {
	if !from.HasDate() || !to.HasDate() || e.example[table.MonthFirst].line+e.example[table.DayFirst].line > 0 {
		return
	}
	brief := func(order table.Order) bool {
		length := to.Wall(order) - from.Wall(order)
		return length >= 0 && length < table.DayMillis
	}
	if monthFirst := brief(table.MonthFirst); monthFirst && !brief(table.DayFirst) {
		e.overnight[table.MonthFirst]++
	} else if !monthFirst && brief(table.DayFirst) {
		e.overnight[table.DayFirst]++
	}
}

// decide returns the file's order, or the line that leaves it ambiguous and why.
func (e *dateOrderEvidence) decide() (order table.Order, line int, err error) {
	either, monthFirst, dayFirst := e.example[table.Unsettled], e.example[table.MonthFirst], e.example[table.DayFirst]
	switch {
	case either.line == 0:
		return table.Unsettled, 0, nil
	case monthFirst.line > 0 && dayFirst.line > 0:
		return order, dayFirst.line, fmt.Errorf("%s has its day first, but %s on line %d has its month first",
			dayFirst.cell, monthFirst.cell, monthFirst.line)
	case monthFirst.line > 0:
		return table.MonthFirst, 0, nil
	case dayFirst.line > 0:
		return table.DayFirst, 0, nil
	case e.overnight[table.MonthFirst] > 0 && e.overnight[table.DayFirst] == 0:
		return table.MonthFirst, 0, nil
	case e.overnight[table.MonthFirst] == 0 && (e.overnight[table.DayFirst] > 0 || e.dotted):
		return table.DayFirst, 0, nil
	}
	return order, either.line, errors.New(either.cell +
		" could have its month or its day first, and nothing in the file says which")
}

// ParseDateOrder reads "month-first" or "day-first".
func ParseDateOrder(text string) (table.Order, error) {
	switch table.Key(text) {
	case "monthfirst", "mdy":
		return table.MonthFirst, nil
	case "dayfirst", "dmy":
		return table.DayFirst, nil
	}
	return table.Unsettled, fmt.Errorf("is month-first or day-first, not %.40q", text)
}
