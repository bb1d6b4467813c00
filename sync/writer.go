package sync

import (
	"database/sql"
	"errors"
	"log/slog"
	"math/rand/v2"
	"runtime/debug"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// errSetAside asks for a commit to be tried again, now that a record in it has been marked for review.
var errSetAside = errors.New("a record was set aside")

// leastBatch is how many records of one author are worth statements of their own.
const leastBatch = 8

// writer is the log during one transaction.
type writer struct {
	*Log
	now time.Time
	// known is the rows, stored or about to be, that have the id of a record on offer.
	known   known
	storing *appending
	written []domain.Entry
	// items is what to publish, if the commit reaches the disk.
	items []domain.Item
}

func (w *writer) write(tx *sql.Tx, group []*job) (err error) {
	// The log's time never runs backward, whatever the clock does.
	if w.now = w.clock.Now(); w.now.Before(w.state.Now()) {
		w.now = w.state.Now()
	}
	w.rush.begin()
	defer w.rush.end()
	if w.known, err = w.appender.known(tx, group); err != nil {
		return err
	}
	w.written = make([]domain.Entry, 0, recordsIn(group)+1)
	w.storing = w.appender.begin(tx)
	if err := recovering(func() error { return w.apply(group) }); err != nil {
		return errors.Join(err, w.storing.finish(func() {}))
	}
	if err := w.storing.finish(func() { w.items = w.takeItems(); w.rush.end() }); err != nil {
		return err
	}
	for _, hook := range w.hooks {
		if err := recovering(func() error { return hook(tx, w.state, w.written) }); err != nil {
			return err
		}
	}
	return errors.Join(w.state.Err(), w.saveStanding(tx))
}

func (w *writer) apply(group []*job) error {
	w.state.Advance(w.now)
	for _, j := range group {
		if j.change != nil {
			j.rejected = j.change(w.state, w.now)
		}
		for i := range j.offers {
			if err := w.receive(&j.offers[i], j); err != nil {
				return err
			}
		}
		w.storing.pass()
	}
	w.state.Judge(w.now)
	w.take(nil, false)
	return nil
}

func (w *writer) receive(o *offer, j *job) error {
	objection, author := o.Problem, j.author
	same, used := w.known.find(o.ID, author.ID, o.digest[:])
	if same != nil {
		o.row, o.repeat = *same, true
		o.row.digest = o.digest[:] // The other may be part of an offer that is reused before this receipt is signed.
		return nil
	}
	if used {
		objection = &domain.Problem{Code: domain.IDReused, Message: "Another record already has this id, with different content."}
	}
	entry, err := w.admit(o, objection, author)
	if err != nil {
		return err
	}
	o.row, o.repeat = Row{Entry: entry, DeviceAt: o.DeviceAt, digest: o.digest[:]}, false
	w.known.add(&o.row)
	w.take(o, len(j.offers) >= leastBatch)
	return nil
}

// admit turns a fault in the rules into one record in review, so that no record can stop the rest.
func (w *writer) admit(o *offer, objection *domain.Problem, author domain.Author) (entry domain.Entry, err error) {
	sub := o.Submission
	if sub.Problem = objection; objection == nil {
		defer func() {
			fault := recover()
			// An archive that cannot be read is no fault of the record's.
			if err = w.state.Err(); fault != nil && err == nil {
				slog.Error("a record could not be applied", "id", o.ID, "kind", o.Kind, "fault", fault, "stack", string(debug.Stack()))
				o.Problem, err = &domain.Problem{Code: domain.Invalid, Message: "The server could not apply this record."}, errSetAside
			}
		}()
	}
	return w.state.Admit(sub, author, w.now), nil
}

// take makes rows of the state's new entries: the one just offered, if any, and the server's own around it.
func (w *writer) take(o *offer, inBatch bool) {
	taken := len(w.written)
	w.written = w.state.AppendEntries(w.written)
	for i := taken; i < len(w.written); i++ {
		entry := &w.written[i]
		var row *Row
		var sealed []byte
		if o == nil || o.row.Seq != entry.Seq {
			row = &Row{Entry: *entry}
		} else if row = &o.row; entry.HasText {
			sealed = w.sealer.seal(entry.Seq, o.raw)
		}
		row.token = rand.Int64()
		row.link = w.chain.link(w.link, row)
		w.head, w.link = cursor{row.Seq, row.token}, row.link
		w.storing.next.add(row, sealed, inBatch)
	}
}
