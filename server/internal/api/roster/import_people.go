package roster

import (
	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/roster"
)

func (h *Handlers) importPeople(c echo.Context, u *api.Upload) error {
	people, err := parsePeople(u)
	if err != nil {
		return err
	}
	change := func(everyone []account.Person) ([]account.Person, error) {
		return api.Merge(u, everyone, people, func(p account.Person) string {
			return account.Login(p.User)
		}, fillInPerson), nil
	}
	if u.Preview {
		return h.Accounts.Rehearse(c.Request().Context(), change)
	}
	if err := h.Accounts.ReviseAs(c.Request().Context(), api.Caller(c).Author, change); err != nil {
		return err
	}
	return h.Audit.Write(c, "imported people", u.Summary.Counts())
}

func parsePeople(u *api.Upload) ([]account.Person, error) {
	rows, err := api.ParseUpload(u, roster.ParsePeople)
	if err != nil {
		return nil, err
	}
	people := make([]account.Person, len(rows))
	for i, row := range rows {
		people[i].Account = account.Account{User: row.User, Name: row.Name, Role: row.Role, Hospital: row.Hospital}
		if err := people[i].Check(); err != nil {
			return nil, api.BadRequest("%s:%d: %v", u.Name, row.Line, err)
		}
	}
	return people, nil
}

func fillInPerson(row *account.Person, was account.Person) {
	if row.Name != row.User {
		was.Name = row.Name
	}
	was.Role = row.Role
	was.Hospital = row.Hospital
	*row = was
}
