package server

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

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
	var was, p account.Person
	if err := s.accounts.Revise(c.Request().Context(), func(everyone []account.Person) ([]account.Person, error) {
		i := slices.IndexFunc(everyone, func(other account.Person) bool { return other.ID == pathID(c) })
		if i < 0 {
			return nil, account.ErrUnknown
		}
		was, p = everyone[i], everyone[i]
		if fields.applyTo(&p); fields.Password != "" {
			p.SetPassword(password)
		}
		err := p.Check()
		return []account.Person{p}, err
	}); err != nil {
		return err
	}
	for _, action := range changesOfAccess(was, p, fields.Password != "") {
		if err := s.accounts.Audit(c.Request().Context(), callerOf(c).Author, action, p.User); err != nil {
			return err
		}
	}
	return s.administered(c, "changed person", p.User, http.StatusOK, p)
}

// changesOfAccess are audited each by its own name, so that an admin can search for them.
func changesOfAccess(was, p account.Person, newPassword bool) (actions []string) {
	note := func(happened bool, action string) {
		if happened {
			actions = append(actions, action)
		}
	}
	note(p.Role != was.Role, "changed role to "+string(p.Role))
	note(p.Role == was.Role && p.Hospital != was.Hospital, "changed hospital")
	note(p.Retired && !was.Retired, "retired person")
	note(!p.Retired && was.Retired, "brought person back")
	note(newPassword, "set password")
	return actions
}

func (s *Server) postSignOutEverywhere(c echo.Context) error {
	p, err := s.accounts.SignOutEverywhere(c.Request().Context(), pathID(c))
	if err != nil {
		return err
	}
	return s.administered(c, "signed person out everywhere", p.User, http.StatusOK, echo.Map{})
}

func (s *Server) postEnrolment(c echo.Context) error {
	enrolment, err := s.accounts.Invite(c.Request().Context(), pathID(c))
	if err != nil {
		return err
	}
	return s.administered(c, "made enrolment code", pathID(c), http.StatusOK, enrolment)
}
