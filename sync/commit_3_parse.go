package sync

import (
	"encoding/json"
	"fmt"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// pendingRecord is a parsed record on its way to the writer.
type pendingRecord struct {
	domain.Submission
	raw    json.RawMessage
	digest []byte

	// The writer sets these: the row that it stored, or the earlier one that this record repeats.
	row    store.Row
	repeat bool
}

// parseBatch does all that needs no state. It runs on the caller's goroutine, so that the writer does not.
// With a reviewReason, each record goes to review unless it brings a receipt.
func (l *Log) parseBatch(author domain.Author, records []json.RawMessage, reviewReason *domain.Problem) *job {
	j := &job{author: author, records: make([]pendingRecord, len(records)), done: make(chan error, 1)}
	for i, raw := range records {
		r := l.parseRecord(raw, author)
		if r.Problem == nil && r.First == nil {
			r.Problem = reviewReason
		}
		j.records[i] = r
	}
	return j
}

func (l *Log) parseRecord(raw json.RawMessage, author domain.Author) pendingRecord {
	r := pendingRecord{Submission: domain.Read(raw), raw: raw}
	r.Lost = l.gap.contains(r.At)
	r.digest = l.digestKey.Sign(r.AppendContent(nil))
	// A record with no usable id gets one from its content, so that it too is stored only once.
	if r.ID == "" {
		d := r.digest
		r.ID = fmt.Sprintf("%x-%x-%x-%x-%x", d[:4], d[4:6], d[6:8], d[8:10], d[10:16])
	}
	if sent := r.SentReceipt(); sent != "" {
		r.First = l.verifyReceipt(sent, r.digest, author)
	}
	return r
}
