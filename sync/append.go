package sync

import (
	"context"
	"database/sql"
	"errors"
	"math/bits"
	"strings"
	gosync "sync"

	"github.com/surgeline/surgeline/domain"
)

// widest is the log2 of the most rows in one INSERT.
const widest = 5

// appender is the SQL of a commit. Each value that the driver binds costs as much as a tenth of
// a row, so the usual rows go several to a statement, with what they have in common left out.
type appender struct {
	usual, texts     [widest + 1]*sql.Stmt
	unusual, withIDs *sql.Stmt
}

const usualValues = 15

func newAppender(ctx context.Context, db *sql.DB) (a *appender, err error) {
	prepare := func(query string) *sql.Stmt {
		statement, failure := db.PrepareContext(ctx, query) //nolint:sqlclosecheck // Closing the database closes it.
		err = errors.Join(err, failure)
		return statement
	}
	a = &appender{
		unusual: prepare(`INSERT INTO records (` + columns + `) VALUES (?` + strings.Repeat(", ?", strings.Count(columns, ",")) + `)`),
		withIDs: prepare(`SELECT ` + columns + ` FROM (SELECT value AS wanted FROM json_each(?)) CROSS JOIN records ON id = wanted`),
	}
	const usualRow = `(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '', 'stored', '', '', '', ?, ?, 0, ?, ?, ?)`
	for power := range a.usual {
		// A statement need not undo itself, since any failure undoes the whole commit.
		a.usual[power] = prepare(`INSERT OR FAIL INTO records (` + columns + `) VALUES ` + usualRow + strings.Repeat(", "+usualRow, 1<<power-1))
		a.texts[power] = prepare(`INSERT OR FAIL INTO texts (seq, sealed) VALUES (?, ?)` + strings.Repeat(", (?, ?)", 1<<power-1))
	}
	return a, err
}

func (r *Row) isUsual() bool {
	return r.Result == domain.Stored && r.Code == "" && r.Message == "" && len(r.Flags) == 0 && !r.Resent && r.Author.Hospital == ""
}

// load is some rows as the values to bind, in order.
type load struct {
	usual, texts []any
	// unusual is each other row's values, with how many of the usual values go before it.
	unusual []unusualRow
	rows    int
}

type unusualRow struct {
	after  int
	values []any
}

func (l *load) add(r *Row, sealed []byte) {
	if l.rows++; sealed != nil {
		l.texts = append(l.texts, r.Seq, sealed)
	}
	if !r.isUsual() {
		l.unusual = append(l.unusual, unusualRow{len(l.usual), r.values()})
		return
	}
	by := &r.Author
	l.usual = append(l.usual, r.Seq, r.ID, r.Kind, formatTime(r.At), formatTime(r.DeviceAt), r.Received.UnixNano(),
		by.ID, by.Name, string(by.Role), by.Unit, string(r.Data), r.HasText, r.digest, r.token, r.link)
}

var loads = gosync.Pool{New: func() any { return &load{} }}

// append stores the rows in order, which keeps the table's pages full. The load is then spent.
func (a *appender) append(tx *sql.Tx, l *load) error {
	defer func() {
		clear(l.usual)
		*l = load{usual: l.usual[:0]}
		loads.Put(l)
	}()
	done := 0
	for _, row := range l.unusual {
		if err := insertAll(tx, &a.usual, l.usual[done:row.after], usualValues); err != nil {
			return err
		}
		if err := run(tx, a.unusual, row.values); err != nil {
			return err
		}
		done = row.after
	}
	if err := insertAll(tx, &a.usual, l.usual[done:], usualValues); err != nil {
		return err
	}
	return insertAll(tx, &a.texts, l.texts, 2)
}

func run(tx *sql.Tx, statement *sql.Stmt, values []any) error {
	_, err := tx.Stmt(statement).Exec(values...) //nolint:sqlclosecheck // The transaction's end closes it.
	return err
}

func insertAll(tx *sql.Tx, statements *[widest + 1]*sql.Stmt, values []any, each int) error {
	for len(values) > 0 {
		power := min(widest, bits.Len(uint(len(values)/each))-1)
		if err := run(tx, statements[power], values[:each<<power]); err != nil {
			return err
		}
		values = values[each<<power:]
	}
	return nil
}
