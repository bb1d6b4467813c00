package sync

import (
	"context"
	"database/sql"
	"errors"
	"math/bits"
	"strings"
)

// widest is the log2 of the most rows in one INSERT.
const widest = 5

// insert is one shape of row, prepared for 1, 2, 4 and more rows at a time.
type insert struct {
	statements [widest + 1]*sql.Stmt
	// each is how many values a row has of its own.
	each int
}

// appender is the SQL of a commit. Each value that the driver binds costs as much as a tenth of a row,
// so the usual rows of a batch are inserted without what they have in common.
type appender struct {
	whole, batched, texts insert
	withIDs               *sql.Stmt
	// Each commit uses these again.
	found byID
	room  []any
}

func newAppender(ctx context.Context, db *sql.DB) (a *appender, err error) {
	prepare := func(query string) *sql.Stmt {
		statement, failure := db.PrepareContext(ctx, query) //nolint:sqlclosecheck // Closing the database closes it.
		err = errors.Join(err, failure)
		return statement
	}
	shape := func(into, row string, each int) (in insert) {
		for power := range in.statements {
			// A statement need not undo itself, since any failure undoes the whole commit.
			in.statements[power] = prepare(`INSERT OR FAIL INTO ` + into + ` VALUES ` + row + strings.Repeat(", "+row, 1<<power-1))
		}
		in.each = each
		return in
	}
	commas := strings.Count(columns, ",")
	return &appender{
		whole:   shape(`records (`+columns+`)`, `(?`+strings.Repeat(", ?", commas)+`)`, commas+1),
		batched: shape(`records (`+batchedColumns+`)`, batchedRow, strings.Count(batchedRow, "?,")),
		texts:   shape(`texts (seq, sealed)`, `(?, ?)`, 2),
		withIDs: prepare(`SELECT ` + columns + ` FROM (SELECT value AS wanted FROM json_each(?)) CROSS JOIN records ON id = wanted`),
		found:   byID{},
	}, err
}

// append stores the rows in order, which keeps the table's pages full. The load is then spent.
func (a *appender) append(tx *sql.Tx, l *load) error {
	defer l.release()
	for i, r := range l.runs {
		in := &a.whole
		if r.common != nil {
			in = &a.batched
		}
		if err := in.run(tx, &a.room, r.common, l.valuesOf(i)); err != nil {
			return err
		}
	}
	return a.texts.run(tx, &a.room, nil, l.texts)
}

func (in *insert) run(tx *sql.Tx, room *[]any, common, values []any) error {
	for len(values) > 0 {
		power := min(widest, bits.Len(uint(len(values)/in.each))-1)
		*room = append(append((*room)[:0], common...), values[:in.each<<power]...)
		if _, err := tx.Stmt(in.statements[power]).Exec(*room...); err != nil { //nolint:sqlclosecheck // The transaction's end closes it.
			return err
		}
		values = values[in.each<<power:]
	}
	return nil
}
