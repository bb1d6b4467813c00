package account

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"strings"
	"time"

	"github.com/surgeline/surgeline/sync"
)

const enrolmentLifetime, codeLength = 24 * time.Hour, 12

// Enrolment is a one-time code that signs a phone in. It is short enough to type, because an app
// installed on an iPhone does not share the storage of the browser that opened the link.
type Enrolment struct {
	Code    string    `json:"code"`
	Expires time.Time `json:"expires"`
}

// The base32 alphabet has no 0, 1 or 8, so each of those is a mistyped letter.
var mistypes = strings.NewReplacer("-", "", " ", "", "0", "O", "1", "I", "8", "B")

// TidyCode is a typed code in the form in which it is compared.
func TidyCode(code string) string { return mistypes.Replace(strings.ToUpper(strings.TrimSpace(code))) }

// newCode has 60 random bits.
func newCode() string {
	random := rand.Text()
	return random[:4] + "-" + random[4:8] + "-" + random[8:codeLength]
}

// Invite makes a person's code, in place of any earlier one.
func (s *Store) Invite(ctx context.Context, id string) (Enrolment, error) {
	e := Enrolment{newCode(), s.now().Add(enrolmentLifetime)}
	return e, sync.Transact(ctx, s.folder.Write, func(tx *sql.Tx) error {
		if _, err := active(ctx, tx, "id", id); err != nil {
			return err
		}
		if _, err := tx.ExecContext(ctx, `DELETE FROM enrolments WHERE account = ? OR expires <= ?`,
			id, s.confirmed().UnixNano()); err != nil {
			return err
		}
		_, err := tx.ExecContext(ctx, `INSERT INTO enrolments (digest, account, expires) VALUES (?, ?, ?)`,
			s.enrolmentKeys.Sign([]byte(TidyCode(e.Code))), id, e.Expires.UnixNano())
		return err
	})
}

func cancelEnrolment(ctx context.Context, tx *sql.Tx, account string) error {
	_, err := tx.ExecContext(ctx, `DELETE FROM enrolments WHERE account = ?`, account)
	return err
}

// Enrol spends a code, and gives the account that it was for.
func (s *Store) Enrol(ctx context.Context, code string) (Account, error) {
	for _, key := range s.enrolmentKeys {
		id, err := s.spendCode(ctx, key.Sign([]byte(TidyCode(code))))
		if errors.Is(err, sql.ErrNoRows) {
			continue
		} else if err != nil {
			return Account{}, err
		}
		p, err := active(ctx, s.folder.Read, "id", id)
		return p.Account, err
	}
	return Account{}, ErrDenied
}

// spendCode reads first, so that a guess never waits for the connection that the log writes with.
func (s *Store) spendCode(ctx context.Context, digest []byte) (account string, err error) {
	err = s.folder.Read.QueryRowContext(ctx, `SELECT account FROM enrolments WHERE digest = ? AND expires > ?`,
		digest, s.now().UnixNano()).Scan(&account)
	if err == nil {
		err = s.folder.Write.QueryRowContext(ctx, `DELETE FROM enrolments WHERE digest = ? RETURNING account`,
			digest).Scan(&account)
	}
	return account, err
}
