package account

import (
	"context"
	"crypto/subtle"
	"database/sql"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/pquerna/otp/hotp"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

const (
	factorPrefix = "second factor of "
	// factorPeriod is in seconds, and is the only one that every authenticator app follows.
	factorPeriod  = 30
	recoveryCodes = 10
)

// ErrWrongCode is a second factor's code that is wrong, stale or already used.
var ErrWrongCode = errors.New("the code is wrong or has been used")

// factor is an admin's authenticator app. With no Secret, there is none.
type factor struct {
	Secret string
	// Used is the period of the last code accepted. No code of that period or before works again.
	Used     int64
	Recovery []string
}

func (s *Store) factorOf(ctx context.Context, db sync.Querier, account string) (f factor, err error) {
	err = s.secret(ctx, db, factorPrefix+account, &f)
	return f, err
}

// IsRecoveryCode tells a recovery code from an authenticator's by its length.
func IsRecoveryCode(code string) bool { return len(TidyCode(code)) == codeLength }

// accept uses up a code. It allows for a clock that is one period out.
func (f *factor) accept(code string, now time.Time) bool {
	if IsRecoveryCode(code) {
		left := len(f.Recovery)
		f.Recovery = slices.DeleteFunc(f.Recovery, func(kept string) bool {
			return subtle.ConstantTimeCompare([]byte(TidyCode(kept)), []byte(TidyCode(code))) == 1
		})
		return len(f.Recovery) < left
	}
	current := now.Unix() / factorPeriod
	for period := current + 1; f.Secret != "" && period >= current-1 && period > f.Used; period-- {
		if hotp.Validate(strings.ReplaceAll(code, " ", ""), uint64(period), f.Secret) {
			f.Used = period
			return true
		}
	}
	return false
}

// useCode checks a code against an account's factor, and uses it up.
func (s *Store) useCode(ctx context.Context, tx *sql.Tx, account, code string) error {
	f, err := s.factorOf(ctx, tx, account)
	if err != nil {
		return err
	}
	if !f.accept(code, s.now()) {
		return ErrWrongCode
	}
	return s.saveSecret(ctx, tx, factorPrefix+account, f)
}

// needsFactor reports whether an account must give a code. It does not decrypt the secret, so an unreadable one still
// blocks the sign-in.
func (s *Store) needsFactor(ctx context.Context, db sync.Querier, a Account) (needed bool, err error) {
	if a.Role != domain.Admin {
		return false, nil
	}
	needed, err = factorRequired(ctx, db)
	if err == nil && !needed {
		err = db.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM account_secrets WHERE name = ?)`,
			factorPrefix+a.ID).Scan(&needed)
	}
	return needed, err
}

// RemoveFactor takes an admin's second factor away, on one of its codes.
func (s *Store) RemoveFactor(ctx context.Context, by Caller, code string) error {
	return sync.Transact(ctx, s.folder.Write, func(tx *sql.Tx) error {
		if required, err := factorRequired(ctx, tx); err != nil {
			return err
		} else if required {
			return Invalid("Every admin must have a second factor here. You can move yours to another app instead.")
		}
		if err := s.useCode(ctx, tx, by.ID, code); err != nil {
			return err
		}
		return errors.Join(dropSecret(ctx, tx, factorPrefix+by.ID),
			s.AuditIn(ctx, tx, by.Author, "removed second factor", ""))
	})
}
