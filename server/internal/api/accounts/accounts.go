package accounts

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
)

func (h *Handlers) getAccounts(c echo.Context) error {
	accounts, err := h.Accounts.List(c.Request().Context())
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"accounts": accounts})
}

func (h *Handlers) postAccount(c echo.Context) error {
	var edit account.Edit
	if err := api.ReadJSON(c, api.SmallBodyBytes, &edit); err != nil {
		return err
	}
	person, err := h.Accounts.Add(c.Request().Context(), edit)
	if err != nil {
		return err
	}
	if err := h.Audit.Write(c, "added person", person.User); err != nil {
		return err
	}
	return c.JSON(http.StatusCreated, person)
}

func (h *Handlers) postAccountChange(c echo.Context) error {
	var edit account.Edit
	if err := api.ReadJSON(c, api.SmallBodyBytes, &edit); err != nil {
		return err
	}
	person, err := h.Accounts.Change(c.Request().Context(), api.Caller(c).Author, api.PathID(c), edit)
	if err != nil {
		return err
	}
	return h.Audit.Reply(c, "changed person", person.User, person)
}

func (h *Handlers) postSignOutEverywhere(c echo.Context) error {
	person, err := h.Accounts.SignOutEverywhere(c.Request().Context(), api.PathID(c))
	if err != nil {
		return err
	}
	return h.Audit.Reply(c, "signed person out everywhere", person.User, echo.Map{})
}

func (h *Handlers) postEnrolment(c echo.Context) error {
	enrolment, err := h.Accounts.Invite(c.Request().Context(), api.PathID(c))
	if err != nil {
		return err
	}
	return h.Audit.Reply(c, "made enrolment code", api.PathID(c), enrolment)
}
