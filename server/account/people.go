package account

import (
	"context"
	"database/sql"
	"errors"

	"github.com/surgeline/surgeline/sync"
)

// Person is an account as an admin sees it.
type Person struct {
	Account
	// Retired keeps the account for the log's sake, and lets nobody sign in to it.
	Retired     bool `json:"retired"`
	HasPassword bool `json:"has_password"`

	password Password
	epoch    int64
}

// SetPassword gives the person a new password, once they are saved.
func (p *Person) SetPassword(password Password) { p.password, p.HasPassword = password, true }

const selectPeople = `SELECT id, user, name, role, hospital, retired, password, epoch FROM accounts `

func scanPerson(row interface{ Scan(...any) error }) (p Person, err error) {
	err = row.Scan(&p.ID, &p.User, &p.Name, &p.Role, &p.Hospital, &p.Retired, &p.password.hash, &p.epoch)
	if errors.Is(err, sql.ErrNoRows) {
		err = ErrUnknown
	}
	p.HasPassword = p.password.hash != ""
	return p, err
}

// active finds an account that is not retired, by its id or its login.
func active(ctx context.Context, db sync.Querier, column, value string) (Person, error) {
	return scanPerson(db.QueryRowContext(ctx, selectPeople+`WHERE NOT retired AND `+column+` = ?`, value))
}

// Named finds an account in use by its user name.
func (s *Store) Named(ctx context.Context, user string) (Account, error) {
	p, err := active(ctx, s.folder.Read, "login", Login(user))
	return p.Account, err
}

// List gives everyone, by user name.
func (s *Store) List(ctx context.Context) ([]Person, error) { return listPeople(ctx, s.folder.Read) }

func listPeople(ctx context.Context, db sync.Querier) ([]Person, error) {
	all := []Person{}
	err := sync.Each(ctx, db, func(rows *sql.Rows) error {
		p, err := scanPerson(rows)
		all = append(all, p)
		return err
	}, selectPeople+`ORDER BY login`)
	return all, err
}
