package account

import (
	"context"
	"database/sql"
	"errors"

	"github.com/surgeline/surgeline/domain"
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

// Revise lets change say who is to be added or replaced, given everyone as they are now, and saves
// them all or none. A person with no ID is new.
func (s *Store) Revise(ctx context.Context, change func(everyone []Person) ([]Person, error)) error {
	return s.ending(ctx, func(tx *sql.Tx) (ended []ending, err error) {
		everyone, err := listPeople(ctx, tx)
		if err != nil {
			return nil, err
		}
		before := map[string]Person{}
		for _, p := range everyone {
			before[p.ID] = p
		}
		changed, err := change(everyone)
		for i := 0; err == nil && i < len(changed); i++ {
			var more []ending
			more, err = s.save(ctx, tx, before[changed[i].ID], changed[i])
			ended = append(ended, more...)
		}
		if err != nil {
			return nil, err
		}
		return ended, requireAdmin(ctx, tx)
	})
}

// save returns the sign-ins that it ended. Tokens carry the role, so a new role needs a new sign-in.
func (s *Store) save(ctx context.Context, tx *sql.Tx, was, p Person) (ended []ending, err error) {
	if p.ID == "" {
		_, err := s.insert(ctx, tx, p.Account, p.password)
		return nil, err
	}
	if err := p.Check(); err != nil {
		return nil, err
	}
	err = tx.QueryRowContext(ctx,
		`UPDATE OR IGNORE accounts SET login = ?, user = ?, name = ?, role = ?, hospital = ?, retired = ?, password = ? WHERE id = ? RETURNING id`,
		Login(p.User), p.User, p.Name, string(p.Role), p.Hospital, p.Retired, p.password.hash, p.ID).Scan(&p.ID)
	switch {
	case errors.Is(err, sql.ErrNoRows):
		return nil, ErrTaken
	case err != nil || !p.Retired && p.Role == was.Role && p.Hospital == was.Hospital && p.password == was.password:
		return nil, err
	}
	return s.endAll(ctx, tx, p.ID)
}

func requireAdmin(ctx context.Context, tx *sql.Tx) error {
	_, err := active(ctx, tx, "role", string(domain.Admin))
	if errors.Is(err, ErrUnknown) {
		return Invalid("That would leave no admin. Make another one first.")
	}
	return err
}
