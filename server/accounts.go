package server

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

// administered writes an admin's change to the audit trail, and answers.
func (s *Server) administered(c echo.Context, action, subject string, status int, body any) error {
	if err := s.accounts.Audit(c.Request().Context(), callerOf(c).Author, action, subject); err != nil {
		return err
	}
	return c.JSON(status, body)
}

func (s *Server) getAccounts(c echo.Context) error {
	accounts, err := s.accounts.List(c.Request().Context())
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"accounts": accounts})
}

// personFields is the body that adds or changes a person. What is absent stays as it is.
type personFields struct {
	User, Name, Hospital *string
	Role                 *domain.Role
	Retired              *bool
	Password             string
}

func (f personFields) applyTo(p *account.Person) {
	setIfGiven(&p.User, f.User)
	setIfGiven(&p.Name, f.Name)
	setIfGiven(&p.Hospital, f.Hospital)
	setIfGiven(&p.Role, f.Role)
	setIfGiven(&p.Retired, f.Retired)
}

func setIfGiven[T any](field, given *T) {
	if given != nil {
		*field = *given
	}
}

func readPersonFields(c echo.Context) (fields personFields, password account.Password, err error) {
	if err = readJSON(c, smallBody, &fields); err == nil && fields.Password != "" {
		password, err = account.NewPassword(fields.Password)
	}
	return fields, password, err
}

func (s *Server) postAccount(c echo.Context) error {
	fields, password, err := readPersonFields(c)
	if err != nil {
		return err
	}
	p := account.Person{HasPassword: fields.Password != ""}
	fields.applyTo(&p)
	if p.Account, err = s.accounts.Create(c.Request().Context(), p.Account, password); err != nil {
		return err
	}
	return s.administered(c, "added person", p.User, http.StatusCreated, p)
}

func (s *Server) postAccountChange(c echo.Context) error {
	fields, password, err := readPersonFields(c)
	if err != nil {
		return err
	}
	var p account.Person
	if err := s.accounts.Revise(c.Request().Context(), func(everyone []account.Person) ([]account.Person, error) {
		i := slices.IndexFunc(everyone, func(other account.Person) bool { return other.ID == pathID(c) })
		if i < 0 {
			return nil, account.ErrUnknown
		}
		p = everyone[i]
		if fields.applyTo(&p); fields.Password != "" {
			p.SetPassword(password)
		}
		err := p.Check()
		return []account.Person{p}, err
	}); err != nil {
		return err
	}
	return s.administered(c, "changed person", p.User, http.StatusOK, p)
}

func (s *Server) postEnrolment(c echo.Context) error {
	enrolment, err := s.accounts.Invite(c.Request().Context(), pathID(c))
	if err != nil {
		return err
	}
	return s.administered(c, "made enrolment code", pathID(c), http.StatusOK, enrolment)
}

func (s *Server) getAudit(c echo.Context) error {
	after, limit, err := pageOf(c)
	if err != nil {
		return err
	}
	entries, err := s.accounts.Trail(c.Request().Context(), after, limit)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"entries": entries})
}
