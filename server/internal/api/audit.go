package api

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
)

// Auditor writes what callers do to the audit trail.
type Auditor struct{ Accounts *account.Store }

// Write notes what the caller did.
func (a Auditor) Write(c echo.Context, action, subject string) error {
	return a.Accounts.Audit(c.Request().Context(), Caller(c).Author, action, subject)
}

// Reply notes what the caller did, and only then replies with JSON.
func (a Auditor) Reply(c echo.Context, action, subject string, reply any) error {
	if err := a.Write(c, action, subject); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, reply)
}
