package account

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/google/uuid"
	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// Account is a person, or a CAD link.
type Account struct {
	ID string `json:"id"`
	// User is what is typed at sign-in, and Name what others see.
	User     string      `json:"user"`
	Name     string      `json:"name"`
	Role     domain.Role `json:"role"`
	Hospital string      `json:"hospital,omitempty"`
}

// Author is the account as the rules see it.
func (a Account) Author() domain.Author {
	return domain.Author{ID: a.ID, Name: a.Name, Role: a.Role, Hospital: a.Hospital}
}

// Invalid is a mistake in what was asked for, in words fit to show.
type Invalid string

func (e Invalid) Error() string { return string(e) }

// The ways in which a call here is turned down.
var (
	ErrUnknown = errors.New("no such account")
	ErrTaken   = errors.New("that user name is taken")
	// ErrDenied does not say which part of a credential was wrong.
	ErrDenied = errors.New("the credential is wrong, has expired or was revoked")
)

// Login is a user name in the form in which it is compared.
func Login(user string) string { return cases.Fold().String(norm.NFKC.String(strings.TrimSpace(user))) }

// Check tidies an account's fields, and says what is wrong with them.
func (a *Account) Check() error {
	a.User, a.Name, a.Hospital = strings.TrimSpace(a.User), strings.TrimSpace(a.Name), strings.TrimSpace(a.Hospital)
	if a.Name == "" {
		a.Name = a.User
	}
	if a.Role != domain.Hospital {
		a.Hospital = ""
	}
	switch {
	case a.User == "":
		return Invalid("A user name is needed.")
	case !isValidName(a.User) || !isValidName(a.Name) || !isValidName(a.Hospital):
		return Invalid(fmt.Sprintf("A name has at most %d characters, on one line.", domain.MaxNameLength))
	case !slices.Contains(domain.Roles, a.Role):
		return Invalid(fmt.Sprintf("%q is not a role. Use one of: %s.",
			a.Role, strings.Trim(fmt.Sprint(domain.Roles), "[]")))
	case a.Role == domain.Hospital && a.Hospital == "":
		return Invalid("A hospital account needs its hospital.")
	}
	return nil
}

func isValidName(text string) bool {
	return utf8.RuneCountInString(text) <= domain.MaxNameLength && !strings.ContainsFunc(text, unicode.IsControl)
}

// Create adds an account. With the zero Password, nobody can sign in to it by password.
func (s *Store) Create(ctx context.Context, a Account, password Password) (Account, error) {
	return s.insert(ctx, s.folder.Write, a, password)
}

func (s *Store) insert(ctx context.Context, db sync.Querier, a Account, password Password) (Account, error) {
	a.ID = uuid.NewString()
	return s.insertWithID(ctx, db, a, password)
}

func (s *Store) insertWithID(ctx context.Context, db sync.Querier, a Account, password Password) (Account, error) {
	if err := a.Check(); err != nil {
		return a, err
	}
	err := db.QueryRowContext(ctx,
		`INSERT INTO accounts (id, login, user, name, role, hospital, password, created) VALUES (?, ?, ?, ?, ?, ?, ?, ?)
		 ON CONFLICT (login) DO NOTHING RETURNING id`,
		a.ID, Login(a.User), a.User, a.Name, string(a.Role), a.Hospital, password.hash, s.now().UnixNano()).Scan(&a.ID)
	if errors.Is(err, sql.ErrNoRows) {
		return a, ErrTaken
	}
	return a, err
}
