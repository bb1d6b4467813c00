package sync

import (
	"bytes"
	"errors"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"runtime/debug"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// errSetAside asks for a commit to be tried again, now that a record in it has been marked for review.
var errSetAside = errors.New("a record was set aside")

// writer is the log during one transaction.
type writer struct {
	*Log
	store   *store
	now     time.Time
	written []domain.Entry
}

func (w *writer) do(j *job) error {
	if j.change != nil {
		j.rejected = j.change(w.state, w.now)
	}
	j.reply.Receipts = make([]Receipt, len(j.offers))
	for i, o := range j.offers {
		var err error
		if j.reply.Receipts[i], err = w.receive(o, j.author); err != nil {
			return err
		}
	}
	return nil
}

func (w *writer) receive(o *offer, author domain.Author) (Receipt, error) {
	// A record with no usable id is known by its content, so that it too is kept once.
	sub := o.Submission
	if sub.ID == "" {
		sub.ID = fmt.Sprintf("%x-%x-%x-%x-%x", o.digest[:4], o.digest[4:6], o.digest[6:8], o.digest[8:10], o.digest[10:16])
	}
	earlier, err := w.store.withID(sub.ID)
	if err != nil {
		return Receipt{}, err
	}
	reused := false
	for _, r := range earlier {
		// What someone else sent to review does not speak for this author.
		if r.Result == domain.Review && r.Author.ID != author.ID {
			continue
		}
		if bytes.Equal(r.digest, o.digest) {
			return w.receiptFor(o, &r, true), nil
		}
		reused = true
	}
	if reused {
		sub.Problem = &domain.Problem{Code: domain.IDReused, Message: "Another record already has this id, with different content."}
	}
	entry, err := w.admit(o, sub, author)
	if err != nil {
		return Receipt{}, err
	}
	row := &Row{Entry: entry, DeviceAt: o.deviceAt, digest: o.digest}
	return w.receiptFor(o, row, false), w.flush(&offered{row, o.raw})
}

// admit turns a fault in the rules into one record in review, so that no record can stop the rest.
func (w *writer) admit(o *offer, sub domain.Submission, author domain.Author) (entry domain.Entry, err error) {
	if sub.Problem == nil {
		defer func() {
			if fault := recover(); fault != nil {
				slog.Error("a record could not be applied", "id", sub.ID, "kind", sub.Kind, "fault", fault, "stack", string(debug.Stack()))
				o.Problem, err = &domain.Problem{Code: domain.Invalid, Message: "The server could not apply this record."}, errSetAside
			}
		}()
	}
	return w.state.Admit(sub, author, w.now), nil
}

// offered is an author's row, and the record as it was sent.
type offered struct {
	row *Row
	raw []byte
}

// flush stores the state's new entries: the one just offered, if any, and the server's own around it.
func (w *writer) flush(sent *offered) error {
	for _, entry := range w.state.TakeEntries() {
		row := &Row{Entry: entry}
		var sealed []byte
		if sent != nil && sent.row.Seq == entry.Seq {
			if row = sent.row; entry.HasText {
				sealed = w.sealer.seal(entry.Seq, sent.raw)
			}
		}
		row.token = rand.Int64()
		if err := w.store.append(row, sealed); err != nil {
			return err
		}
		w.head, w.written = cursor{row.Seq, row.token}, append(w.written, entry)
	}
	return nil
}
