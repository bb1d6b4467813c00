package sync

import (
	"context"
	"crypto/cipher"
	"crypto/rand"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"

	"golang.org/x/crypto/chacha20poly1305"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/keys"
)

// sealVersion is the first byte of a sealed text. The nonce and the XChaCha20-Poly1305 ciphertext follow.
const sealVersion = 1

// sealer encrypts patient text. A text opens only at the log position that it was sealed for.
type sealer struct{ aead cipher.AEAD }

func newSealer(k *keys.Keys) sealer {
	aead, _ := chacha20poly1305.NewX(k.For("patient text")) // The key has the right length.
	return sealer{aead}
}

func position(seq int64) []byte { return binary.BigEndian.AppendUint64(nil, uint64(seq)) }

func (s sealer) seal(seq int64, text []byte) []byte {
	nonce := make([]byte, s.aead.NonceSize())
	_, _ = rand.Read(nonce) // It never fails.
	return s.aead.Seal(append([]byte{sealVersion}, nonce...), nonce, text, position(seq))
}

func (s sealer) open(seq int64, sealed []byte) ([]byte, error) {
	head := 1 + s.aead.NonceSize()
	if len(sealed) < head || sealed[0] != sealVersion {
		return nil, errors.New("unknown format")
	}
	return s.aead.Open(nil, sealed[1:head], sealed[head:], position(seq))
}

// Whole is a record as it was sent, patient text included, or nil if nothing was stored apart. The caller audits the read.
func (l *Log) Whole(ctx context.Context, seq int64) (json.RawMessage, error) {
	sealed, err := l.store.sealed(ctx, seq)
	if sealed == nil {
		return nil, err
	}
	whole, err := l.sealer.open(seq, sealed)
	if err != nil {
		return nil, fmt.Errorf("the text of record %d cannot be decrypted: %w", seq, err)
	}
	return whole, nil
}

// Fields is the data of the newest of these records that has any of the keys, or nil. An amendment stands for its new data.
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

func fieldsOf(whole []byte) map[string]json.RawMessage {
	var record struct {
		Kind string
		Data map[string]json.RawMessage
	}
	if json.Unmarshal(whole, &record) != nil || record.Kind != "record.amended" {
		return record.Data
	}
	var replacement map[string]json.RawMessage
	_ = json.Unmarshal(record.Data["data"], &replacement) // With no new data there are no fields.
	return replacement
}
