package noticetest

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/ecdh"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/hkdf"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
)

// PushService plays a push service and its browsers. It shares no code with the sender.
type PushService struct {
	*Receiver
	// Key is the server's public key, as browsers were given it.
	Key string

	t       testing.TB
	private *ecdh.PrivateKey
	auth    []byte
}

// Banner is a push that passed RFC 8292's checks, decrypted by RFC 8291.
type Banner struct {
	Browser, Subject string
	TTL              int
	Title, Body, Tag string
}

var b64 = base64.RawURLEncoding

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// NewPushService starts one.
func NewPushService(t testing.TB) *PushService {
	return &PushService{
		Receiver: NewReceiver(t), t: t, private: must(ecdh.P256().GenerateKey(rand.Reader)),
		auth: []byte(rand.Text()[:16]),
	}
}

// Host is what an admin would list.
func (p *PushService) Host() string { return strings.TrimPrefix(p.URL, "http://") }

// Subscription is a browser's. Its endpoint's path is "/" and the browser's name.
func (p *PushService) Subscription(browser string) map[string]any {
	keys := map[string]string{
		"p256dh": b64.EncodeToString(p.private.PublicKey().Bytes()), "auth": b64.EncodeToString(p.auth),
	}
	return map[string]any{"endpoint": p.URL + "/" + browser, "keys": keys}
}

// Banners gives the pushes since the last call, and fails the test for one that a real service would refuse.
func (p *PushService) Banners() (banners []Banner) {
	p.t.Helper()
	for _, call := range p.Take() {
		b := Banner{
			Browser: call.Path[1:], Subject: p.subject(call.Header.Get("Authorization")),
			TTL: must(strconv.Atoi(call.Header.Get("TTL"))),
		}
		if len(call.Body) > 4096 || call.Header.Get("Content-Encoding") != "aes128gcm" {
			p.t.Fatalf("a push of %d bytes, with %v", len(call.Body), call.Header)
		}
		if err := json.Unmarshal(p.decrypt(call.Body), &b); err != nil {
			p.t.Fatal(err)
		}
		banners = append(banners, b)
	}
	return banners
}

func (p *PushService) subject(authorization string) string {
	p.t.Helper()
	token, key, _ := strings.Cut(strings.TrimPrefix(authorization, "vapid t="), ", k=")
	var claims jwt.RegisteredClaims
	_, err := jwt.ParseWithClaims(token, &claims, func(*jwt.Token) (any, error) {
		return ecdsa.ParseUncompressedPublicKey(elliptic.P256(), must(b64.DecodeString(p.Key)))
	}, jwt.WithValidMethods([]string{"ES256"}), jwt.WithAudience(p.URL), jwt.WithExpirationRequired())
	if err != nil || key != p.Key || time.Until(claims.ExpiresAt.Time) > 24*time.Hour {
		p.t.Fatalf("VAPID: %v, in %q", err, authorization)
	}
	return claims.Subject
}

func (p *PushService) decrypt(body []byte) []byte {
	salt, sender, sealed := body[:16], body[21:21+body[20]], body[21+body[20]:]
	shared := must(p.private.ECDH(must(ecdh.P256().NewPublicKey(sender))))
	info := "WebPush: info\x00" + string(p.private.PublicKey().Bytes()) + string(sender)
	secret := must(hkdf.Key(sha256.New, shared, p.auth, info, 32))
	key := must(hkdf.Key(sha256.New, secret, salt, "Content-Encoding: aes128gcm\x00", 16))
	nonce := must(hkdf.Key(sha256.New, secret, salt, "Content-Encoding: nonce\x00", 12))
	padded := must(must(cipher.NewGCM(must(aes.NewCipher(key)))).Open(nil, nonce, sealed, nil))
	return bytes.TrimSuffix(bytes.TrimRight(padded, "\x00"), []byte{2})
}
