package account

import (
	"context"
	"database/sql"
	"errors"
	"strconv"

	"github.com/surgeline/surgeline/sync"
)

const (
	requiredSetting = "second_factor_required"
	// unprotectedAdmins is the end of a query for the admins who have no second factor.
	unprotectedAdmins = ` FROM accounts WHERE role = 'admin' AND NOT retired AND '` +
		factorPrefix + `' || id NOT IN (SELECT name FROM account_secrets)`
)

// FactorStanding is the state of an admin's second factor, and of the rule for all admins.
type FactorStanding struct {
	Enrolled          bool `json:"enrolled"`
	RecoveryCodesLeft int  `json:"recovery_codes_left"`
	Required          bool `json:"required"`
	// Without names the admins who have none.
	Without []string `json:"without"`
}

func factorRequired(ctx context.Context, db sync.Querier) (bool, error) {
	value, err := sync.Setting(ctx, db, requiredSetting)
	return value == "true", err
}

// FactorStanding says whether an account has a second factor, and what is asked of all admins.
func (s *Store) FactorStanding(ctx context.Context, account string) (FactorStanding, error) {
	f, err := s.factorOf(ctx, s.folder.Read, account)
	required, unread := factorRequired(ctx, s.folder.Read)
	without, unlisted := queryStrings(ctx, s.folder.Read, `SELECT name`+unprotectedAdmins+` ORDER BY login`)
	return FactorStanding{f.Secret != "", len(f.Recovery), required, without}, errors.Join(err, unread, unlisted)
}

// RequireFactor sets whether every admin needs a second factor. Those who lack one are signed out,
// and set it up as they next sign in. Tokens made on the server's command line go on working.
func (s *Store) RequireFactor(ctx context.Context, by Caller, required bool) error {
	return s.transactRevoking(ctx, func(tx *sql.Tx) ([]revocation, error) {
		if err := sync.SetSetting(ctx, tx, requiredSetting, strconv.FormatBool(required)); err != nil {
			return nil, err
		}
		if !required {
			return nil, s.AuditIn(ctx, tx, by.Author, "changed second factor rule", "Optional")
		}
		own, err := s.factorOf(ctx, tx, by.ID)
		if err != nil {
			return nil, err
		}
		if own.Secret == "" {
			return nil, Invalid("Set up your own second factor first.")
		}
		ended, err := s.endDevices(ctx, tx, `generation > 0 AND account IN (SELECT id`+unprotectedAdmins+`)`)
		return ended, errors.Join(err,
			s.AuditIn(ctx, tx, by.Author, "changed second factor rule", "Required of every admin"))
	})
}
