package sync

import (
	gosync "sync"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// A batched row binds its origin as the first five values of its statement. SQLite numbers it, which spares a search of the table.
const (
	batchedColumns = `received, author, author_name, role, unit, id, kind, at, device_at, data, has_text, digest, token, link,
		hospital, result, code, message, flags, resent, legacy`
	batchedRow = `(?1, ?2, ?3, ?4, ?5, ?, ?, ?, ?, ?, ?, ?, ?, ?, '', 'stored', '', '', '', 0, 0)`
)

func (r *Row) isUsual() bool {
	return r.Result == domain.Stored && r.Code == "" && r.Message == "" && len(r.Flags) == 0 && !r.Resent && r.Author.Hospital == ""
}

// origin is what the rows of one batch usually share.
type origin struct {
	author   domain.Author
	received time.Time
}

// load is some rows as the values to bind, in order.
type load struct {
	values, texts []any
	runs          []run
	rows          int
	// last is the position of the last row.
	last int64
}

// run is rows of one shape: batched ones from one origin, which is their common values, or else whole ones.
type run struct {
	origin origin
	common []any
	start  int
}

var loads = gosync.Pool{New: func() any { return &load{} }}

func (l *load) release() {
	clear(l.values)
	clear(l.runs)
	*l = load{values: l.values[:0], runs: l.runs[:0]}
	loads.Put(l)
}

// add takes a row, which may be one of a batch, and its sealed text if it has any.
func (l *load) add(r *Row, sealed []byte, inBatch bool) {
	if l.rows, l.last = l.rows+1, r.Seq; sealed != nil {
		l.texts = append(l.texts, r.Seq, sealed)
	}
	if !inBatch || !r.isUsual() {
		l.join(origin{})
		l.values = r.appendValues(l.values)
		return
	}
	l.join(origin{r.Author, r.Received})
	l.values = append(l.values, r.ID, r.Kind, formatTime(r.At), formatTime(r.DeviceAt), string(r.Data), r.HasText, r.digest, r.token, r.link)
}

// join begins a run, unless the last one has this origin.
func (l *load) join(o origin) {
	if n := len(l.runs); n > 0 && l.runs[n-1].origin == o {
		return
	}
	next := run{origin: o, start: len(l.values)}
	if by := o.author; o != (origin{}) {
		next.common = []any{o.received.UnixNano(), by.ID, by.Name, string(by.Role), by.Unit}
	}
	l.runs = append(l.runs, next)
}

func (l *load) valuesOf(run int) []any {
	if run == len(l.runs)-1 {
		return l.values[l.runs[run].start:]
	}
	return l.values[l.runs[run].start:l.runs[run+1].start]
}
