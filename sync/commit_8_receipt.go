package sync

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Receipt says that a record is on disk, and what became of it.
type Receipt struct {
	ID  string `json:"id"`
	Seq int64  `json:"seq"`
	domain.Verdict
	Repeat     bool      `json:"repeat,omitempty"`
	ReceivedAt time.Time `json:"received_at"`
	// Signature lets a restored server, which has forgotten the record, trust this verdict.
	Signature string `json:"signature"`
}

// AppendJSON appends the receipt as JSON.
func (r *Receipt) AppendJSON(to []byte) []byte {
	text, _ := json.Marshal(r) // It is plain data.
	return append(to, text...)
}

const signatureBytes = 16

// signReceipts signs with the newest key, which is the first.
func (l *Log) signReceipts(records []pendingRecord) []Receipt {
	signatures := hmac.New(sha256.New, l.receiptKeys[0])
	receipts := make([]Receipt, len(records))
	for i := range records {
		r := &records[i]
		receipt := Receipt{
			ID: r.SentID, Seq: r.row.Seq, Verdict: r.row.Verdict, Repeat: r.repeat, ReceivedAt: r.row.Received,
		}
		signature := hashOf(signatures, receipt.signedText(r.digest, r.row.Author.ID))
		receipt.Signature = base64.RawURLEncoding.EncodeToString(signature[:signatureBytes])
		receipts[i] = receipt
	}
	return receipts
}

// verifyReceipt gives nil for a receipt that this folder's keys did not sign for this record and author.
func (l *Log) verifyReceipt(sent string, digest []byte, author domain.Author) *domain.FirstReceipt {
	var first Receipt
	if len(sent) > domain.MaxRecordBytes || json.Unmarshal([]byte(sent), &first) != nil {
		return nil
	}
	signature, err := base64.RawURLEncoding.DecodeString(first.Signature)
	if err != nil || !l.receiptKeys.Signed(first.signedText(digest, author.ID), signature) {
		return nil
	}
	first.Flags = append([]domain.Code{}, first.Flags...)
	return &domain.FirstReceipt{Verdict: first.Verdict, Received: first.ReceivedAt.UTC()}
}

// signedText must never change, because phones keep the signatures that earlier versions made.
func (r *Receipt) signedText(digest []byte, author string) []byte {
	return fmt.Appendf(nil, "%x %q %q %q %q %q %d",
		digest, author, r.Result, r.Code, r.Message, r.Flags, r.ReceivedAt.UnixNano())
}
