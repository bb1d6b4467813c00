// Package keys holds a data folder's secrets, from which each purpose gets its own key.
//
//	keys.go  the secrets, their generations, and keys that never change
//	ring.go  signing keys, which change at a rotation
//	box.go   encryption
//	file.go  keys.json
package keys

import (
	"crypto/hkdf"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"slices"
)

const secretBytes = 32

// Keys derives keys. It never changes, so it is safe for concurrent use.
type Keys struct {
	// secrets has one for each generation, oldest first. None is ever dropped, since an old backup may need it.
	secrets []secret
	// retired counts the oldest generations, whose signatures are no longer honoured.
	retired int
}

type secret []byte

func newSecret() secret {
	s := make(secret, secretBytes)
	_, _ = rand.Read(s) // It never fails.
	return s
}

func (s secret) key(purpose string) Key {
	key, _ := hkdf.Key(sha256.New, s, nil, "surgeline "+purpose, secretBytes) // It fails only for a huge length.
	return key
}

func (s secret) fingerprint() string { return hex.EncodeToString(s.key("fingerprint")[:8]) }

// Generate makes new keys.
func Generate() *Keys { return &Keys{secrets: []secret{newSecret()}} }

// For is the 32-byte key for one purpose, which no rotation changes. Purposes are part of the stored format.
func (k *Keys) For(purpose string) Key { return k.secrets[0].key(purpose) }

// Fingerprint tells one folder's keys from another's, and reveals nothing about them. No rotation changes it.
func (k *Keys) Fingerprint() string { return k.secrets[0].fingerprint() }

// Rotated is these keys with a new generation, which signs and seals from then on.
func (k *Keys) Rotated() *Keys {
	return &Keys{append(slices.Clone(k.secrets), newSecret()), k.retired}
}

// Retiring is these keys with at least the n oldest generations retired. The newest never is.
func (k *Keys) Retiring(n int) *Keys {
	return &Keys{k.secrets, max(k.retired, min(n, len(k.secrets)-1))}
}

// Stage is how far a set of keys has been rotated. It holds no secret.
type Stage struct {
	// Generation counts from 1, and Newest is that generation's fingerprint.
	Generation int    `json:"generation"`
	Newest     string `json:"newest"`
	Retired    int    `json:"retired"`
}

// Stage is where these keys stand.
func (k *Keys) Stage() Stage {
	return Stage{len(k.secrets), k.secrets[len(k.secrets)-1].fingerprint(), k.retired}
}

// Reaches reports whether these keys open all that was sealed up to a stage.
func (k *Keys) Reaches(s Stage) bool {
	return s.Generation >= 1 && s.Generation <= len(k.secrets) && k.secrets[s.Generation-1].fingerprint() == s.Newest
}

// Key is the key for one purpose.
type Key []byte

// Sign is the HMAC-SHA-256 of a message.
func (k Key) Sign(message []byte) []byte {
	mac := hmac.New(sha256.New, k)
	mac.Write(message)
	return mac.Sum(nil)
}
