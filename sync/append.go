package sync

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"math/bits"
	"strings"
)

// widest is the log2 of the most rows in one INSERT.
const widest = 5

// shape is the INSERT of one kind of row, prepared for 1, 2, 4 and more rows at a time.
type shape struct {
	statements [widest + 1]*sql.Stmt
	// each is how many values a row has of its own.
	each int
}

// appender is the SQL of a commit. Each value that the driver binds costs as much as a tenth of a row,
// so the usual rows of a batch are inserted without what they have in common.
type appender struct {
	whole, batched, texts shape
	withIDs, inReview     *sql.Stmt
	// Each commit uses these again.
	found known
	ids   []byte
	room  []any
}

func newAppender(ctx context.Context, db *sql.DB) (a *appender, err error) {
	prepare := func(query string) *sql.Stmt {
		statement, failure := db.PrepareContext(ctx, query) //nolint:sqlclosecheck // Closing the database closes it.
		err = errors.Join(err, failure)
		return statement
	}
	shapeOf := func(into, row string, each int) (in shape) {
		for power := range in.statements {
			// A statement need not undo itself, since any failure undoes the whole commit.
			in.statements[power] = prepare(`INSERT OR FAIL INTO ` + into + ` VALUES ` + row + strings.Repeat(", "+row, 1<<power-1))
		}
		in.each = each
		return in
	}
	commas := strings.Count(columns, ",")
	return &appender{
		whole:    shapeOf(`records (`+columns+`)`, `(?`+strings.Repeat(", ?", commas)+`)`, commas+1),
		batched:  shapeOf(`records (`+batchedColumns+`)`, batchedRow, strings.Count(batchedRow, "?,")),
		texts:    shapeOf(`texts (seq, sealed)`, `(?, ?)`, 2),
		withIDs:  prepare(withIDsQuery),
		inReview: prepare(inReviewQuery),
		found:    newKnown(),
	}, err
}

// append stores the rows in order, which keeps the table's pages full. The load is then spent.
func (a *appender) append(tx *sql.Tx, l *load) (err error) {
	defer l.release()
	var last int64
	for i, r := range l.runs {
		in := &a.whole
		if r.common != nil {
			in = &a.batched
		}
		if last, err = a.insert(tx, in, r.common, l.valuesOf(i)); err != nil {
			return err
		}
	}
	if last != l.last {
		return fmt.Errorf("record %d would be stored at %d, so something else has changed the log", l.last, last)
	}
	_, err = a.insert(tx, &a.texts, nil, l.texts)
	return err
}

// insert gives the position of the last row.
func (a *appender) insert(tx *sql.Tx, in *shape, common, values []any) (last int64, err error) {
	for len(values) > 0 && err == nil {
		power := min(widest, bits.Len(uint(len(values)/in.each))-1)
		a.room = append(append(a.room[:0], common...), values[:in.each<<power]...)
		var result sql.Result
		if result, err = tx.Stmt(in.statements[power]).Exec(a.room...); err == nil { //nolint:sqlclosecheck // The transaction's end closes it.
			last, err = result.LastInsertId()
		}
		values = values[in.each<<power:]
	}
	return last, err
}
