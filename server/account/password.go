package account

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"database/sql"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"
)

const minPassword, maxPassword = 10, 256

// Password is an argon2id hash in the PHC string format, which carries its own cost.
type Password struct{ hash string }

type cost struct {
	memoryKiB, passes uint32
	lanes             uint8
}

const costFormat = "m=%d,t=%d,p=%d"

var (
	currentCost = cost{memoryKiB: 19 << 10, passes: 2, lanes: 1}
	// hashing bounds the memory that a crowd signing in at once can take.
	hashing = make(chan struct{}, 2)
)

func (c cost) derive(password string, salt []byte) []byte {
	hashing <- struct{}{}
	defer func() { <-hashing }()
	// Phones and desktops compose accents differently.
	return argon2.IDKey([]byte(norm.NFKC.String(password)), salt, c.passes, c.memoryKiB, c.lanes, 32)
}

func checkLength(password string) error {
	if n := utf8.RuneCountInString(password); n < minPassword || n > maxPassword {
		return Invalid(fmt.Sprintf("A password needs %d to %d characters.", minPassword, maxPassword))
	}
	return nil
}

// NewPassword checks a password's length and hashes it.
func NewPassword(text string) (Password, error) {
	if err := checkLength(text); err != nil {
		return Password{}, err
	}
	c, salt, encode := currentCost, []byte(rand.Text()), base64.RawStdEncoding.EncodeToString
	return Password{fmt.Sprintf("$argon2id$v=%d$"+costFormat+"$%s$%s",
		argon2.Version, c.memoryKiB, c.passes, c.lanes, encode(salt), encode(c.derive(text, salt)))}, nil
}

func savePassword(ctx context.Context, tx *sql.Tx, account string, p Password) error {
	_, err := tx.ExecContext(ctx, `UPDATE accounts SET password = ? WHERE id = ?`, p.hash, account)
	return err
}

// matches takes as long for a missing password as for a wrong one.
func (p Password) matches(text string) bool {
	c, salt, want := currentCost, []byte("no such account"), []byte(nil)
	if parts := strings.Split(p.hash, "$"); len(parts) == 6 {
		if _, err := fmt.Sscanf(parts[3], costFormat, &c.memoryKiB, &c.passes, &c.lanes); err != nil {
			return false
		}
		salt, _ = base64.RawStdEncoding.DecodeString(parts[4]) // A damaged hash matches nothing.
		want, _ = base64.RawStdEncoding.DecodeString(parts[5])
	}
	return subtle.ConstantTimeCompare(c.derive(text, salt), want) == 1
}

// Authenticate finds the account that a user name and password open.
func (s *Store) Authenticate(ctx context.Context, user, text string) (Account, error) {
	proof, err := s.Prove(ctx, user, text)
	return proof.Account, err
}

// Prove is Authenticate for a sign-in, which a change of that password then stops.
func (s *Store) Prove(ctx context.Context, user, text string) (Proof, error) {
	p, err := active(ctx, s.folder.Read, "login", Login(user))
	if err != nil && !errors.Is(err, ErrUnknown) {
		return Proof{}, err
	}
	if !p.password.matches(text) {
		return Proof{}, ErrDenied
	}
	return Proof{Account: p.Account, password: p.password}, nil
}
