package account

import (
	"context"
	"database/sql"
	"errors"
	"fmt"

	"github.com/surgeline/surgeline/domain"
)

// ErrNoPassword is an account that signs in only by enrolment code, single sign-on or token.
var ErrNoPassword = errors.New("the account has no password")

// PasswordChange is what a person asks of their own password.
type PasswordChange struct {
	Present string `json:"password"`
	New     string `json:"new_password"`
	// SignOutOthers is, when not given, true for all but a crew. A crew's other phone may hold unsent
	// records, which would then wait in an officer's review before they took effect.
	SignOutOthers *bool `json:"sign_out_others"`
}

func (c PasswordChange) signsOutOthers(role domain.Role) bool {
	if c.SignOutOthers != nil {
		return *c.SignOutOthers
	}
	return role != domain.Crew
}

// Check says what is wrong with the new password. It does not look at the stored one, so it need not count as a guess.
func (c PasswordChange) Check() error {
	if err := checkLength(c.New); err != nil || c.New != c.Present {
		return err
	}
	return Invalid("The new password is the same as the present one. Choose another.")
}

// OtherSignIns counts what a change of password did to the person's other devices.
type OtherSignIns struct {
	Ended int `json:"signed_out"`
	Kept  int `json:"still_signed_in"`
}

// otherSignIns leaves out tokens made on the command line, which no password opened.
const otherSignIns = `generation > 0 AND account = ? AND id != ?`

// WithPassword finds the caller's account as it is now, if it has a password to change.
func (s *Store) WithPassword(ctx context.Context, by Caller) (Account, error) {
	p, err := active(ctx, s.folder.Read, "id", by.ID)
	if errors.Is(err, ErrUnknown) || err == nil && !p.HasPassword {
		err = ErrNoPassword
	}
	return p.Account, err
}

// ChangePassword replaces the password that the proof was made with. The device that asks stays
// signed in with the tokens that it has, so a lost reply cannot strand its records.
func (s *Store) ChangePassword(
	ctx context.Context, by Caller, proof Proof, change PasswordChange,
) (others OtherSignIns, err error) {
	if proof.ID != by.ID {
		return others, ErrDenied
	}
	password, err := NewPassword(change.New)
	if err != nil {
		return others, err
	}
	err = s.transactRevoking(ctx, func(tx *sql.Tx) (ended []revocation, err error) {
		if _, err := proof.recheck(ctx, tx); err != nil {
			return nil, err
		}
		if change.signsOutOthers(proof.Role) {
			ended, err = s.endOthers(ctx, tx, by.ID, by.Device)
		}
		others.Ended = len(ended)
		return ended, errors.Join(err, savePassword(ctx, tx, by.ID, password),
			s.countOthers(ctx, tx, by.ID, by.Device, &others.Kept),
			s.AuditIn(ctx, tx, proof.Author(), "changed own password",
				fmt.Sprintf("Other devices signed out: %d", len(ended))))
	})
	return others, err
}

func (s *Store) endOthers(ctx context.Context, tx *sql.Tx, account, device string) ([]revocation, error) {
	ended, err := s.endDevices(ctx, tx, otherSignIns, account, device)
	return ended, errors.Join(err, cancelEnrolment(ctx, tx, account))
}

func (s *Store) countOthers(ctx context.Context, tx *sql.Tx, account, device string, into *int) error {
	return tx.QueryRowContext(ctx,
		`SELECT count(*) FROM devices WHERE ended IS NULL AND refreshed >= ? AND `+otherSignIns,
		s.confirmed().Add(-idleLimit).UnixNano(), account, device).Scan(into)
}
