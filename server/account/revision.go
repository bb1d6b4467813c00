package account

import (
	"context"
	"database/sql"
	"errors"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// Revision says who is to be added or replaced, given everyone as they are now. A person with no ID is new.
type Revision = func(everyone []Person) ([]Person, error)

// Revise is ReviseAs for the server itself.
func (s *Store) Revise(ctx context.Context, change Revision) error {
	return s.ReviseAs(ctx, domain.Server, change)
}

// ReviseAs saves all of a revision or none, and audits each change to what someone may do.
func (s *Store) ReviseAs(ctx context.Context, by domain.Author, change Revision) error {
	return s.transactRevoking(ctx, func(tx *sql.Tx) ([]revocation, error) { return s.revise(ctx, tx, by, change) })
}

// errDryRun rolls back a revision that would have been saved.
var errDryRun = errors.New("only a rehearsal")

// Rehearse is a dry run: it fails as ReviseAs would, and changes nothing.
func (s *Store) Rehearse(ctx context.Context, change Revision) error {
	err := sync.Transact(ctx, s.folder.Write, func(tx *sql.Tx) error {
		if _, err := s.revise(ctx, tx, domain.Server, change); err != nil {
			return err
		}
		return errDryRun
	})
	if errors.Is(err, errDryRun) {
		return nil
	}
	return err
}

func (s *Store) revise(
	ctx context.Context, tx *sql.Tx, by domain.Author, change Revision,
) (ended []revocation, err error) {
	everyone, err := listPeople(ctx, tx)
	if err != nil {
		return nil, err
	}
	before := map[string]Person{}
	for _, p := range everyone {
		before[p.ID] = p
	}
	changed, err := change(everyone)
	if err != nil {
		return nil, err
	}
	for _, p := range changed {
		more, err := s.save(ctx, tx, by, before[p.ID], p)
		if err != nil {
			return nil, err
		}
		ended = append(ended, more...)
	}
	return ended, requireAdmin(ctx, tx)
}

// save returns the sign-ins that it ended. Tokens carry the role, so a new role needs a new sign-in.
func (s *Store) save(ctx context.Context, tx *sql.Tx, by domain.Author, was, p Person) ([]revocation, error) {
	if p.ID == "" {
		_, err := s.insert(ctx, tx, p.Account, p.password)
		return nil, err
	}
	if err := update(ctx, tx, &p); err != nil {
		return nil, err
	}
	for _, action := range changesOfAccess(was, p) {
		if err := s.AuditIn(ctx, tx, by, action, p.User); err != nil {
			return nil, err
		}
	}
	if !p.Retired && p.Role == was.Role && p.Hospital == was.Hospital && p.password == was.password {
		return nil, nil
	}
	return s.endAll(ctx, tx, p.ID)
}

func update(ctx context.Context, tx *sql.Tx, p *Person) error {
	if err := p.Check(); err != nil {
		return err
	}
	err := tx.QueryRowContext(ctx,
		`UPDATE OR IGNORE accounts SET login = ?, user = ?, name = ?, role = ?, hospital = ?, retired = ?, password = ?
			WHERE id = ? RETURNING id`,
		Login(p.User), p.User, p.Name, string(p.Role), p.Hospital, p.Retired, p.password.hash, p.ID).Scan(&p.ID)
	if errors.Is(err, sql.ErrNoRows) {
		return ErrTaken
	}
	return err
}

// changesOfAccess names each change separately for the audit trail, so that an admin can search for it.
func changesOfAccess(was, p Person) (actions []string) {
	note := func(happened bool, action string) {
		if happened {
			actions = append(actions, action)
		}
	}
	note(p.Role != was.Role, "changed role to "+string(p.Role))
	note(p.Role == was.Role && p.Hospital != was.Hospital, "changed hospital")
	note(p.Retired && !was.Retired, "retired person")
	note(!p.Retired && was.Retired, "brought person back")
	note(p.password != was.password, "set password")
	return actions
}

func requireAdmin(ctx context.Context, tx *sql.Tx) error {
	_, err := active(ctx, tx, "role", string(domain.Admin))
	if errors.Is(err, ErrUnknown) {
		return Invalid("That would leave no admin. Make another one first.")
	}
	return err
}
