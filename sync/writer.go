package sync

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"log/slog"
	"math/rand/v2"
	"runtime/debug"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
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
	// jumpsTaken is how many of the clock's pending jumps the commit records, and clockSaved what it leaves on disk.
	jumpsTaken int
	clockSaved clockSaved
	// amendments is those of this commit, as they were sent, by position.
	amendments map[int64]json.RawMessage
}

func (w *writer) write(tx *sql.Tx, group []*job) (err error) {
	w.rush.begin()
	defer w.rush.end()
	if w.known, err = w.appender.known(tx, group); err != nil {
		return err
	}
	w.written = make([]domain.Entry, 0, recordsIn(group)+1)
	w.storing, w.amendments = w.appender.begin(tx), map[int64]json.RawMessage{}
	defer func(state *domain.State) { state.Sent = nil }(w.state)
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
	return errors.Join(w.state.Err(), w.saveStanding(tx), w.saveClock(tx))
}

func (w *writer) apply(group []*job) error {
	w.now = w.stepClock()
	w.state.Sent = w.sent
	w.state.Advance(w.now)
	for _, j := range group {
		if j.change != nil {
			j.rejected = j.change(w.state, w.now)
		}
		if err := w.receiveAll(j, len(group)); err != nil {
			return err
		}
		w.storing.pass()
	}
	w.state.Judge(w.now)
	w.take(nil, false)
	return nil
}

// receiveAll stops early if a batch is proving costly while others wait, and leaves the rest of it for the next commit.
// It stops only where the figures are as the batch found them, so the level is never judged on part of one.
func (w *writer) receiveAll(j *job, jobs int) error {
	began, figures := time.Now(), level.Measures{}
	if len(j.waiting()) > leastTurn {
		figures = w.state.Measures(w.now)
	}
	for j.reached = j.stored; j.reached < len(j.offers); j.reached++ {
		taken := j.reached - j.stored
		othersWait := jobs > 1 || len(w.turns) > jobs
		if taken >= leastTurn && taken%8 == 0 && othersWait && time.Since(began) >= w.longestTurn && w.state.Measures(w.now) == figures {
			return nil
		}
		if err := w.receive(&j.offers[j.reached], j); err != nil {
			return err
		}
	}
	return nil
}

// sent is a record as it was sent. One of this commit is not yet on disk.
func (w *writer) sent(seq int64) (json.RawMessage, error) {
	if raw := w.amendments[seq]; raw != nil {
		return raw, nil
	}
	sealed, err := w.store.sealed(context.Background(), seq)
	if sealed == nil {
		return nil, err
	}
	whole, _ := w.sealer.open(seq, sealed) // A text that is damaged is as good as erased.
	return whole, nil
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
	if entry.Kind == "record.amended" {
		w.amendments[entry.Seq] = o.raw
	}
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
