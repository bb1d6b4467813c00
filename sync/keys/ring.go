package keys

import (
	"crypto/hmac"
	"slices"
)

// Ring is one purpose's keys that are still honoured, newest first.
type Ring []Key

// Ring is the keys for a purpose whose key changes when the keys are rotated.
func (k *Keys) Ring(purpose string) Ring { return ringOf(k.secrets[k.retired:], purpose) }

func ringOf(secrets []secret, purpose string) (ring Ring) {
	for _, s := range slices.Backward(secrets) {
		ring = append(ring, s.key(purpose))
	}
	return ring
}

// Oldest is for a key that many phones must agree on with no signal: it changes only when old keys are retired.
func (r Ring) Oldest() Key { return r[len(r)-1] }

// Sign uses the newest key.
func (r Ring) Sign(message []byte) []byte { return r[0].Sign(message) }

// Signed reports whether any of the keys made a signature, which may have been cut to 16 bytes or more.
func (r Ring) Signed(message, signature []byte) bool {
	return len(signature) >= 16 && slices.ContainsFunc(r, func(k Key) bool {
		whole := k.Sign(message)
		return len(signature) <= len(whole) && hmac.Equal(whole[:len(signature)], signature)
	})
}
