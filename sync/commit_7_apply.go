package sync

import (
	"context"
	"encoding/json"
	"errors"
	"log/slog"
	"math/rand/v2"
	"runtime/debug"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// errRetryCommit asks for a commit to be tried again, now that a record in it has been marked for review.
var errRetryCommit = errors.New("a record was set aside")

// A batch's turn in one commit lasts at least minTurnRecords. After that, if others are waiting, it ends once it has
// taken the log's maxTurn, which is checked every turnCheckEvery records.
const (
	minTurnRecords = 64
	turnCheckEvery = 8
	defaultMaxTurn = 3 * time.Millisecond
)

// apply fires the timers that are due, applies each job, and then judges the level once.
func (t *transaction) apply(group []*job) error {
	t.entries = make([]domain.Entry, 0, countUncommitted(group))
	t.rows = make([]store.Row, 0, cap(t.entries))
	t.now = t.applyClockJumps()
	t.state.Advance(t.now)
	for _, j := range group {
		if j.change != nil {
			j.changeErr = j.change(t.state, t.now)
		}
		if err := t.applyBatch(j, len(group)); err != nil {
			return err
		}
	}
	t.state.Judge(t.now)
	t.addRows(nil)
	return nil
}

// applyBatch leaves the rest of a batch for the next commit when its turn is over. It stops only where the level's
// figures are as they were before the batch, so that the level is never judged on part of one.
func (t *transaction) applyBatch(j *job, jobsInGroup int) error {
	began := time.Now()
	var figures level.Measures
	if len(j.uncommitted()) > minTurnRecords {
		figures = t.state.Measures(t.now)
	}
	for j.applied = j.committed; j.applied < len(j.records); j.applied++ {
		taken := j.applied - j.committed
		othersWait := jobsInGroup > 1 || len(t.parsedBatches) > jobsInGroup
		turnOver := othersWait && taken >= minTurnRecords && taken%turnCheckEvery == 0 && time.Since(began) >= t.maxTurn
		if turnOver && t.state.Measures(t.now) == figures {
			return nil
		}
		if err := t.applyRecord(&j.records[j.applied], j.author); err != nil {
			return err
		}
	}
	return nil
}

var idReused = &domain.Problem{
	Code: domain.IDReused, Message: "Another record already has this id, with different content.",
}

func (t *transaction) applyRecord(r *pendingRecord, author domain.Author) error {
	same, idUsed, err := t.seen.find(r.ID, author.ID, r.digest)
	if err != nil {
		return err
	}
	r.repeat = same != nil
	if r.repeat {
		r.row = *same
		return nil
	}
	submission := r.Submission
	if idUsed {
		submission.Problem = idReused
	}
	entry, err := t.admit(r, submission, author)
	if err != nil {
		return err
	}
	r.row = store.Row{Entry: entry, DeviceAt: r.DeviceAt, Digest: r.digest}
	t.seen.add(&r.row)
	if entry.Kind == domain.KindRecordAmended {
		t.amendments[entry.Seq] = r.raw
	}
	t.addRows(r)
	return nil
}

// admit has the rules judge a record. If they panic, it marks the record for review and asks for the commit to be tried
// again, so that no record can stop the rest.
func (t *transaction) admit(r *pendingRecord, sub domain.Submission, author domain.Author) (_ domain.Entry, err error) {
	if sub.Problem != nil {
		return t.state.Admit(sub, author, t.now), nil
	}
	defer func() {
		fault := recover()
		// An archive that cannot be read fails the commit, and the record is not blamed.
		err = t.state.Err()
		if fault == nil || err != nil {
			return
		}
		slog.Error("a record could not be applied",
			"id", r.ID, "kind", r.Kind, "fault", fault, "stack", string(debug.Stack()))
		r.Problem = &domain.Problem{Code: domain.Invalid, Message: "The server could not apply this record."}
		err = errRetryCommit
	}()
	return t.state.Admit(sub, author, t.now), nil
}

// addRows makes rows of the state's new entries: that of r, which may be nil, and any that the server wrote around it.
func (t *transaction) addRows(r *pendingRecord) {
	for _, entry := range t.state.TakeEntries() {
		row := store.Row{Entry: entry}
		if r != nil && r.row.Seq == entry.Seq {
			row = r.row
			if entry.HasText {
				t.texts = append(t.texts, store.Text{Seq: entry.Seq, Sealed: t.sealer.seal(entry.Seq, r.raw)})
			}
		}
		row.Token = rand.Int64()
		row.Link = t.chain.link(t.lastLink, &row)
		t.head, t.lastLink = cursor{row.Seq, row.Token}, row.Link
		t.entries = append(t.entries, entry)
		t.rows = append(t.rows, row)
	}
}

// recordAsSent gives an amendment of this commit from memory, since it is not yet on disk.
func (t *transaction) recordAsSent(seq int64) (json.RawMessage, error) {
	if raw := t.amendments[seq]; raw != nil {
		return raw, nil
	}
	sealed, err := t.store.Text(context.Background(), seq)
	if sealed == nil {
		return nil, err
	}
	whole, _ := t.sealer.open(seq, sealed) // A damaged text is treated as erased.
	return whole, nil
}
