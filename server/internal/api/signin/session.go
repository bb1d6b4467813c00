package signin

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
)

func (h *Handlers) agencyName() (string, error) {
	return api.View(h.Log, func(state *domain.State) string { return state.Plan().Name })
}

// afterFirstFactor starts a session, or gives a challenge to an admin who needs a second factor.
func (h *Handlers) afterFirstFactor(c echo.Context, proof account.Proof, how string) error {
	challenge, err := h.Accounts.Challenge(c.Request().Context(), proof, how, h.agencyName)
	if err != nil {
		return err
	}
	if challenge != nil {
		return c.JSON(http.StatusAccepted, challenge)
	}
	return h.startSession(c, proof, how, nil)
}

func (h *Handlers) startSession(c echo.Context, proof account.Proof, how string, recovery []string) error {
	ctx := c.Request().Context()
	label := deviceLabel(c.Request().UserAgent())
	session, err := h.Accounts.SignInOn(ctx, proof, label)
	if err != nil {
		return err
	}
	if err := h.Accounts.Audit(ctx, proof.Author(), "signed in",
		fmt.Sprintf("%s from %s, %s", how, c.RealIP(), label)); err != nil {
		return err
	}
	session.RecoveryCodes = recovery
	return h.sendSession(c, session)
}

func (h *Handlers) sendSession(c echo.Context, session account.Session) error {
	h.attempts.knownAddresses.Add(passwordKey(sourceOf(c), session.Account.User), struct{}{})
	return c.JSON(http.StatusOK, session)
}

// refuseSignIn audits a failed sign-in, and returns answer even if the audit fails.
func (h *Handlers) refuseSignIn(c echo.Context, a account.Account, how string, answer error) error {
	if err := h.Accounts.NoteFailure(context.WithoutCancel(c.Request().Context()), a,
		how+" from "+c.RealIP()); err != nil {
		slog.Error("a failed sign-in could not be audited", "error", err)
	}
	return answer
}

func (h *Handlers) postRefresh(c echo.Context) error {
	var body struct {
		RefreshToken string `json:"refresh_token"`
	}
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	session, err := h.Accounts.Refresh(c.Request().Context(), body.RefreshToken)
	if err != nil {
		return err
	}
	return h.sendSession(c, session)
}

func (h *Handlers) postLogout(c echo.Context) error {
	if err := h.Accounts.SignOut(c.Request().Context(), api.Caller(c).Device); err != nil {
		return err
	}
	return h.Audit.Reply(c, "signed out", deviceLabel(c.Request().UserAgent()), echo.Map{})
}
