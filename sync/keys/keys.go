// Package keys holds a data folder's one secret, from which each purpose gets its own key.
package keys

import (
	"crypto/hkdf"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"os"
)

const secretBytes = 32

// Keys derives keys. It is safe for concurrent use.
type Keys struct {
	secret []byte
}

type file struct {
	Version int    `json:"version"`
	Secret  []byte `json:"secret"`
}

// Generate makes new keys.
func Generate() *Keys {
	secret := make([]byte, secretBytes)
	_, _ = rand.Read(secret) // It never fails.
	return &Keys{secret}
}

// Save writes the keys where only their owner can read them. It never replaces a file.
func (k *Keys) Save(path string) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	return errors.Join(json.NewEncoder(f).Encode(file{1, k.secret}), f.Sync(), f.Close())
}

// Load reads a keys file.
func Load(path string) (*Keys, error) {
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var f file
	if json.Unmarshal(content, &f) != nil || f.Version != 1 || len(f.Secret) != secretBytes {
		return nil, fmt.Errorf("%s is not a keys file that this version can read", path)
	}
	return &Keys{f.Secret}, nil
}

// For is the 32-byte key for one purpose. Purposes are part of the stored format.
func (k *Keys) For(purpose string) Key {
	key, _ := hkdf.Key(sha256.New, k.secret, nil, "surgeline "+purpose, secretBytes) // It fails only for a huge length.
	return key
}

// Fingerprint tells one set of keys from another, and reveals nothing about them.
func (k *Keys) Fingerprint() string { return hex.EncodeToString(k.For("fingerprint")[:8]) }

// Key is the key for one purpose.
type Key []byte

// Sign is the HMAC-SHA-256 of a message.
func (k Key) Sign(message []byte) []byte {
	mac := hmac.New(sha256.New, k)
	mac.Write(message)
	return mac.Sum(nil)
}
