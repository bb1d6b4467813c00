package account

import (
	"context"
	"slices"

	"github.com/surgeline/surgeline/domain"
)

// Edit is what an admin gives of one person. What is absent stays as it is.
type Edit struct {
	User, Name, Hospital *string
	Role                 *domain.Role
	Retired              *bool
	Password             string
}

// Add creates a person, who is never retired from the start.
func (s *Store) Add(ctx context.Context, e Edit) (p Person, err error) {
	password, err := e.password()
	if err != nil {
		return p, err
	}
	e.Retired = nil
	e.applyTo(&p, password)
	p.Account, err = s.Create(ctx, p.Account, password)
	return p, err
}

// Change edits a person, and gives them as they then are.
func (s *Store) Change(ctx context.Context, by domain.Author, id string, e Edit) (p Person, err error) {
	password, err := e.password()
	if err != nil {
		return p, err
	}
	err = s.ReviseAs(ctx, by, func(everyone []Person) ([]Person, error) {
		i := slices.IndexFunc(everyone, func(other Person) bool { return other.ID == id })
		if i < 0 {
			return nil, ErrUnknown
		}
		p = everyone[i]
		e.applyTo(&p, password)
		err := p.Check()
		return []Person{p}, err
	})
	return p, err
}

// password hashes the new password. Call it outside any transaction: hashing is slow, and the log shares the writer.
func (e Edit) password() (Password, error) {
	if e.Password == "" {
		return Password{}, nil
	}
	return NewPassword(e.Password)
}

func (e Edit) applyTo(p *Person, password Password) {
	setIfGiven(&p.User, e.User)
	setIfGiven(&p.Name, e.Name)
	setIfGiven(&p.Hospital, e.Hospital)
	setIfGiven(&p.Role, e.Role)
	setIfGiven(&p.Retired, e.Retired)
	if e.Password != "" {
		p.SetPassword(password)
	}
}

func setIfGiven[T any](field, given *T) {
	if given != nil {
		*field = *given
	}
}
