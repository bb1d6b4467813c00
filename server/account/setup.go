package account

import (
	"context"
	"crypto/hmac"
	"database/sql"
	"encoding/base64"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

const setupDone = "first_admin"

// SetupCode is the one-time code that makes the first admin, or "" once it has been used.
func (s *Store) SetupCode(ctx context.Context) (string, error) {
	return s.setupCode(ctx, s.folder.Read)
}

func (s *Store) setupCode(ctx context.Context, db sync.Querier) (string, error) {
	if done, err := sync.Setting(ctx, db, setupDone); err != nil || done != "" {
		return "", err
	}
	return base64.RawURLEncoding.EncodeToString(s.folder.Keys.Ring("setup code")[0][:18]), nil
}

// Setup spends the setup code on the first admin.
func (s *Store) Setup(ctx context.Context, code string, a Account, password Password) (Account, error) {
	a.Role = domain.Admin
	err := sync.Transact(ctx, s.folder.Write, func(tx *sql.Tx) error {
		want, err := s.setupCode(ctx, tx)
		if err != nil {
			return err
		}
		if want == "" || !hmac.Equal([]byte(code), []byte(want)) {
			return ErrDenied
		}
		a, err = s.insert(ctx, tx, a, password)
		if err != nil {
			return err
		}
		return sync.SetSetting(ctx, tx, setupDone, a.ID)
	})
	return a, err
}
