package sync

import (
	"context"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/keys"
)

// sealVersion is the first byte of a sealed text. The nonce and the XChaCha20-Poly1305 ciphertext follow.
const sealVersion = 1

// sealer encrypts patient text. A text opens only at the log position that it was sealed for.
type sealer struct{ box keys.Box }

func newSealer(k *keys.Keys) sealer { return sealer{k.Box("patient text")} }

func position(seq int64) []byte { return binary.BigEndian.AppendUint64(nil, uint64(seq)) }

func (s sealer) seal(seq int64, text []byte) []byte {
	return append([]byte{sealVersion}, s.box.Seal(text, position(seq))...)
}

func (s sealer) open(seq int64, sealed []byte) ([]byte, error) {
	if len(sealed) == 0 || sealed[0] != sealVersion {
		return nil, errors.New("unknown format")
	}
	return s.box.Open(sealed[1:], position(seq))
}

// Whole is a record as it was sent, patient text included. It is nil if the record had no text, or that has been
// erased. The caller audits the read.
func (l *Log) Whole(ctx context.Context, seq int64) (json.RawMessage, error) {
	sealed, err := l.store.Text(ctx, seq)
	if sealed == nil {
		return nil, err
	}
	whole, err := l.sealer.open(seq, sealed)
	if err != nil {
		return nil, fmt.Errorf("the text of record %d cannot be decrypted: %w", seq, err)
	}
	return whole, nil
}

// Fields is the data of the newest of these records that has any of the keys, or nil. For an amendment it is the
// replacement data.
func (l *Log) Fields(ctx context.Context, text domain.Text, keys ...string) (map[string]json.RawMessage, error) {
	for _, seq := range text {
		whole, err := l.Whole(ctx, seq)
		if err != nil {
			return nil, err
		}
		fields := fieldsOf(whole)
		for _, key := range keys {
			if fields[key] != nil {
				return fields, nil
			}
		}
	}
	return nil, nil
}

// Erased reports whether retention has erased the text of any of these records.
func (l *Log) Erased(ctx context.Context, text domain.Text) (erased bool, err error) {
	rows, err := l.store.RowsAt(ctx, text...)
	for _, r := range rows {
		if !r.HasText {
			continue
		}
		if sealed, err := l.store.Text(ctx, r.Seq); sealed == nil {
			return err == nil, err
		}
	}
	return false, err
}

func fieldsOf(whole []byte) map[string]json.RawMessage {
	var record struct {
		Kind string
		Data map[string]json.RawMessage
	}
	if json.Unmarshal(whole, &record) != nil || record.Kind != domain.KindRecordAmended {
		return record.Data
	}
	var replacement map[string]json.RawMessage
	_ = json.Unmarshal(record.Data["data"], &replacement) // With no new data there are no fields.
	return replacement
}
