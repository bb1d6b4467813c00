package account

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/surgeline/surgeline/sync"
)

const secretsPurpose = "account secrets"

// seal encrypts a value as JSON. It opens only under the same name.
func (s *Store) seal(name string, value any) []byte {
	plain, _ := json.Marshal(value) // It is plain data.
	return s.secrets.Seal(plain, []byte(name))
}

func (s *Store) open(name string, sealed []byte, into any) bool {
	plain, err := s.secrets.Open(sealed, []byte(name))
	return err == nil && json.Unmarshal(plain, into) == nil
}

var errUnreadable = errors.New("it is damaged, or was sealed with other keys")

// secret leaves into as it is when there is none of that name.
func (s *Store) secret(ctx context.Context, db sync.Querier, name string, into any) error {
	var sealed []byte
	err := db.QueryRowContext(ctx, `SELECT sealed FROM account_secrets WHERE name = ?`, name).Scan(&sealed)
	switch {
	case errors.Is(err, sql.ErrNoRows):
		return nil
	case err == nil && !s.open(name, sealed, into):
		return fmt.Errorf("%s: %w", name, errUnreadable)
	}
	return err
}

func (s *Store) saveSecret(ctx context.Context, db sync.Querier, name string, value any) error {
	_, err := db.ExecContext(ctx, `INSERT OR REPLACE INTO account_secrets (name, sealed) VALUES (?, ?)`,
		name, s.seal(name, value))
	return err
}

func dropSecret(ctx context.Context, db sync.Querier, name string) error {
	_, err := db.ExecContext(ctx, `DELETE FROM account_secrets WHERE name = ?`, name)
	return err
}

// Reseal moves the second factors and the single sign-on settings to the newest key. One that
// cannot be opened is left as it is.
func Reseal(ctx context.Context, f *sync.Folder) error {
	box := f.Keys.Box(secretsPurpose)
	return sync.Transact(ctx, f.Write, func(tx *sql.Tx) error {
		moved := map[string][]byte{}
		err := sync.Each(ctx, tx, func(rows *sql.Rows) error {
			var name string
			var sealed []byte
			err := rows.Scan(&name, &sealed)
			if resealed, unreadable := box.Reseal(sealed, []byte(name)); unreadable == nil {
				moved[name] = resealed
			}
			return err
		}, `SELECT name, sealed FROM account_secrets`)
		for name, sealed := range moved {
			_, failed := tx.ExecContext(ctx, `UPDATE account_secrets SET sealed = ? WHERE name = ?`, sealed, name)
			err = errors.Join(err, failed)
		}
		return err
	})
}
