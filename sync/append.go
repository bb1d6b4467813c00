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
	chain            *chain
	sealer           sealer
	// link is the last row's.
	link []byte
	// values is room that each commit uses again.
	values []any
}

const usualValues = 15

func newAppender(ctx context.Context, f *Folder) (a *appender, err error) {
	prepare := func(query string) *sql.Stmt {
		statement, failure := f.Write.PrepareContext(ctx, query) //nolint:sqlclosecheck // Closing the database closes it.
		err = errors.Join(err, failure)
		return statement
	}
	a = &appender{
		chain: newChain(f.Keys), sealer: newSealer(f.Keys),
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

// append links rows to the chain and stores them, with their texts sealed.
func (a *appender) append(tx *sql.Tx, rows []freshRow) error {
	var texts []any
	values, done := a.values[:0], 0
	defer func() { clear(values); a.values = values }()
	for _, r := range rows {
		a.link = a.chain.link(a.link, r.Row)
		if r.link = a.link; r.HasText {
			texts = append(texts, r.Seq, a.sealer.seal(r.Seq, r.whole))
		}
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

// appending stores one commit's rows in order, on a goroutine of its own once there are enough.
type appending struct {
	*appender
	tx    *sql.Tx
	queue chan []freshRow
	done  chan error
}

func (a *appender) begin(tx *sql.Tx) *appending { return &appending{appender: a, tx: tx} }

func (a *appending) add(rows []freshRow) {
	if a.queue == nil {
		a.queue, a.done = make(chan []freshRow, maxGroup/handOver), make(chan error)
		go func() {
			var err error
			for rows := range a.queue {
				if err == nil {
					err = a.append(a.tx, rows)
				}
			}
			a.done <- err
		}()
	}
	a.queue <- rows
}

// finish stores the last rows, and waits for all.
func (a *appending) finish(rows []freshRow) error {
	if a.queue == nil {
		return a.append(a.tx, rows)
	}
	a.queue <- rows
	close(a.queue)
	return <-a.done
}
