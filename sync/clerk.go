package sync

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"hash"
	"strconv"

	"github.com/surgeline/surgeline/domain"
)

// offer is a record made ready for the writer, with all the work done that needs no state.
type offer struct {
	domain.Submission
	raw    json.RawMessage
	digest [sha256.Size]byte
	// row is the record as the writer found or stored it.
	row    Row
	repeat bool
}

// clerk reads records and signs receipts, on their caller's goroutine, so that the writer does neither.
type clerk struct {
	*Log
	digests, signatures hash.Hash
	room                []byte
}

func (l *Log) newClerk() any {
	return &clerk{Log: l, digests: hmac.New(sha256.New, l.digestKey), signatures: hmac.New(sha256.New, l.receiptKeys[0])}
}

func (c *clerk) prepare(o *offer, raw json.RawMessage, author domain.Author) {
	o.Submission, o.raw = domain.Read(raw), raw
	o.Lost = c.gap.holds(o.At)
	c.room = o.AppendContent(c.room[:0])
	c.digests.Reset()
	c.digests.Write(c.room)
	d := c.digests.Sum(o.digest[:0])
	if cap(c.room) > domain.MaxRecordBytes {
		c.room = nil // Or else every clerk would come to hold a buffer the size of the largest record.
	}
	// A record with no usable id is known by its content, so that it too is kept once.
	if o.ID == "" {
		o.ID = fmt.Sprintf("%x-%x-%x-%x-%x", d[:4], d[4:6], d[6:8], d[8:10], d[10:16])
	}
	if sent := o.SentReceipt(); sent != "" {
		o.First = c.verify(sent, d, author)
	}
}

// verify gives nil for a receipt that this folder's keys did not sign for this record and author.
func (c *clerk) verify(sent string, digest []byte, author domain.Author) *domain.FirstReceipt {
	var first Receipt
	if len(sent) > domain.MaxRecordBytes || json.Unmarshal([]byte(sent), &first) != nil {
		return nil
	}
	signature, err := base64.RawURLEncoding.DecodeString(first.Signature)
	if err != nil || !c.receiptKeys.Signed(c.statement(&first, digest, author.ID), signature) {
		return nil
	}
	first.Flags = append([]domain.Code{}, first.Flags...)
	return &domain.FirstReceipt{Verdict: first.Verdict, Received: first.ReceivedAt.UTC()}
}

func (c *clerk) receipt(o *offer) Receipt {
	r := Receipt{ID: o.SentID, Seq: o.row.Seq, Verdict: o.row.Verdict, Repeat: o.repeat, ReceivedAt: o.row.Received}
	c.signatures.Reset()
	c.signatures.Write(c.statement(&r, o.row.digest, o.row.Author.ID))
	r.Signature = base64.RawURLEncoding.EncodeToString(c.signatures.Sum(c.room[:0])[:16])
	return r
}

// statement is what a signature covers: "%x %q %q %q %q %q %d". Phones keep signatures, so it cannot change.
func (c *clerk) statement(r *Receipt, digest []byte, author string) []byte {
	m := hex.AppendEncode(c.room[:0], digest)
	for _, text := range [...]string{author, string(r.Result), string(r.Code), r.Message} {
		if bare(text) {
			m = append(append(append(m, ` "`...), text...), '"')
		} else {
			m = strconv.AppendQuote(append(m, ' '), text)
		}
	}
	if len(r.Flags) == 0 {
		m = append(m, " [] "...)
	} else {
		m = fmt.Appendf(m, " %q ", r.Flags)
	}
	c.room = strconv.AppendInt(m, r.ReceivedAt.UnixNano(), 10)
	return c.room
}
