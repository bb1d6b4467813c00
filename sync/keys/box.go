package keys

import (
	"crypto/cipher"
	"crypto/rand"
	"errors"

	"golang.org/x/crypto/chacha20poly1305"
)

const nonceBytes = chacha20poly1305.NonceSizeX

// Box encrypts for one purpose, with XChaCha20-Poly1305. It seals with the newest key, and opens with
// any, retired ones too, since a restored backup may hold what they sealed.
type Box struct{ ciphers []cipher.AEAD }

// Box is the box for a purpose.
func (k *Keys) Box(purpose string) (b Box) {
	for _, key := range ringOf(k.secrets, purpose) {
		aead, _ := chacha20poly1305.NewX(key) // The key has the right length.
		b.ciphers = append(b.ciphers, aead)
	}
	return b
}

// Seal gives a nonce and the ciphertext, which opens only for the same place.
func (b Box) Seal(plain, place []byte) []byte {
	nonce := make([]byte, nonceBytes, nonceBytes+len(plain)+chacha20poly1305.Overhead)
	_, _ = rand.Read(nonce) // It never fails.
	return b.ciphers[0].Seal(nonce, nonce, plain, place)
}

// Open undoes Seal.
func (b Box) Open(sealed, place []byte) ([]byte, error) {
	for i := 0; i < len(b.ciphers) && len(sealed) >= nonceBytes; i++ {
		if plain, err := b.ciphers[i].Open(nil, sealed[:nonceBytes], sealed[nonceBytes:], place); err == nil {
			return plain, nil
		}
	}
	return nil, errors.New("it is damaged, or was sealed with other keys")
}

// Reseal gives the same content, at the same length, under the newest key.
func (b Box) Reseal(sealed, place []byte) ([]byte, error) {
	plain, err := b.Open(sealed, place)
	if err != nil {
		return nil, err
	}
	return b.Seal(plain, place), nil
}
