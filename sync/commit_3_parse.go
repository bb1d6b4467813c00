package sync

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"hash"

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
	digests := hmac.New(sha256.New, l.digestKey)
	for i, raw := range records {
		r := &j.records[i]
		l.parseRecord(r, raw, author, digests)
		if r.Problem == nil && r.First == nil {
			r.Problem = reviewReason
		}
	}
	return j
}

func (l *Log) parseRecord(r *pendingRecord, raw json.RawMessage, author domain.Author, digests hash.Hash) {
	r.Submission, r.raw = domain.Read(raw), raw
	r.Lost = l.gap.contains(r.At)
	r.digest = hashOf(digests, r.AppendContent(nil))
	// A record with no usable id gets one from its content, so that it too is stored only once.
	if r.ID == "" {
		d := r.digest
		r.ID = fmt.Sprintf("%x-%x-%x-%x-%x", d[:4], d[4:6], d[6:8], d[8:10], d[10:16])
	}
	if sent := r.SentReceipt(); sent != "" {
		r.First = l.verifyReceipt(sent, r.digest, author)
	}
}

// hashOf lets a batch share one HMAC, which costs more to set up than to use.
func hashOf(mac hash.Hash, message []byte) []byte {
	mac.Reset()
	mac.Write(message)
	return mac.Sum(nil)
}
