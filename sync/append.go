package sync

import (
	"context"
	"database/sql"
	"errors"
	"math/bits"
	"strings"

	"github.com/surgeline/surgeline/domain"
)

// widest is the log2 of the most rows in one INSERT.
const widest = 5

// appender is the SQL of a commit. Each value that the driver binds costs as much as a tenth of
// a row, so the usual rows go several to a statement, with what they have in common left out.
type appender struct {
	usual, texts     [widest + 1]*sql.Stmt
	unusual, withIDs *sql.Stmt
	// values is room that each commit uses again.
	values []any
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
		// OR FAIL spares SQLite a journal for each statement. Any failure undoes the whole commit.
		a.usual[power] = prepare(`INSERT OR FAIL INTO records (` + columns + `) VALUES ` + usualRow + strings.Repeat(", "+usualRow, 1<<power-1))
		a.texts[power] = prepare(`INSERT OR FAIL INTO texts (seq, sealed) VALUES (?, ?)` + strings.Repeat(", (?, ?)", 1<<power-1))
	}
	return a, err
}

func (r *Row) isUsual() bool {
	return r.Result == domain.Stored && r.Code == "" && r.Message == "" && len(r.Flags) == 0 && !r.Resent && r.Author.Hospital == ""
}

// append stores rows, and texts given as a position and a sealed text in turn.
func (a *appender) append(tx *sql.Tx, rows []*Row, texts []any) error {
	values := a.values[:0]
	defer func() { clear(values); a.values = values }()
	done := 0
	for _, r := range rows {
		if !r.isUsual() {
			// Rows go in order, which keeps the table's pages full.
			if err := insertAll(tx, &a.usual, values[done:], usualValues); err != nil {
				return err
			}
			done = len(values)
			if _, err := tx.Stmt(a.unusual).Exec(r.values()...); err != nil {
				return err
			}
			continue
		}
		by := &r.Author
		values = append(values, r.Seq, r.ID, r.Kind, formatTime(r.At), formatTime(r.DeviceAt), r.Received.UnixNano(),
			by.ID, by.Name, string(by.Role), by.Unit, string(r.Data), r.HasText, r.digest, r.token, r.link)
	}
	if err := insertAll(tx, &a.usual, values[done:], usualValues); err != nil {
		return err
	}
	return insertAll(tx, &a.texts, texts, 2)
}

func insertAll(tx *sql.Tx, statements *[widest + 1]*sql.Stmt, values []any, each int) error {
	for len(values) > 0 {
		power := min(widest, bits.Len(uint(len(values)/each))-1)
		if _, err := tx.Stmt(statements[power]).Exec(values[:each<<power]...); err != nil {
			return err
		}
		values = values[each<<power:]
	}
	return nil
}

// known is the rows that already have the id of one of a group's records, by id.
func (a *appender) known(tx *sql.Tx, group []*job) (map[string][]*Row, error) {
	offers := 0
	for _, j := range group {
		offers += len(j.offers)
	}
	found := make(map[string][]*Row, offers)
	if offers == 0 {
		return found, nil
	}
	list := append(make([]byte, 0, 40*offers), '[')
	for _, j := range group {
		for i := range j.offers {
			id := j.offers[i].ID // It is in the standard form, so needs no escaping.
			if _, listed := found[id]; !listed {
				found[id], list = nil, append(append(append(list, '"'), id...), `",`...)
			}
		}
	}
	list[len(list)-1] = ']'
	rows, err := tx.Stmt(a.withIDs).Query(string(list))
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for rows.Next() {
		r, err := scanRow(rows)
		if err != nil {
			return nil, err
		}
		found[r.ID] = append(found[r.ID], &r)
	}
	return found, rows.Err()
}
