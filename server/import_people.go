package server

import (
	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/roster"
)

func (s *Server) importPeople(c echo.Context, u *upload) error {
	people, err := peopleIn(u)
	if err != nil {
		return err
	}
	change := func(everyone []account.Person) ([]account.Person, error) {
		return merge(u, everyone, people, func(p account.Person) string { return account.Login(p.User) }, keepPerson), nil
	}
	if u.preview {
		return s.accounts.Rehearse(c.Request().Context(), change)
	}
	if err := s.accounts.ReviseAs(c.Request().Context(), callerOf(c).Author, change); err != nil {
		return err
	}
	return s.audit(c, "imported people", u.summary.counts())
}

func peopleIn(u *upload) ([]account.Person, error) {
	rows, err := parseUpload(u, roster.ParsePeople)
	if err != nil {
		return nil, err
	}
	people := make([]account.Person, len(rows))
	for i, row := range rows {
		people[i].Account = account.Account{User: row.User, Name: row.Name, Role: row.Role, Hospital: row.Hospital}
		if err := people[i].Check(); err != nil {
			return nil, badRequest("%s:%d: %v", u.name, row.Line, err)
		}
	}
	return people, nil
}

func keepPerson(row *account.Person, was account.Person) {
	if row.Name != row.User {
		was.Name = row.Name
	}
	was.Role, was.Hospital = row.Role, row.Hospital
	*row = was
}
