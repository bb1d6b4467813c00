package server

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/netip"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

func (s *Server) agencyName() (string, error) {
	return look(s, func(state *domain.State) string { return state.Plan().Name })
}

func (s *Server) getAbout(c echo.Context) error {
	code, err := s.accounts.SetupCode(c.Request().Context())
	sso, unread := s.accounts.SSO(c.Request().Context())
	agency, unnamed := s.agencyName()
	if err := errors.Join(err, unread, unnamed); err != nil {
		return err
	}
	about := echo.Map{"agency": agency, "drill": s.drill != nil, "needs_setup": code != "" && s.drill == nil}
	if sso.Issuer != "" {
		about["sso"] = sso.Name
	}
	return c.JSON(http.StatusOK, about)
}

// letIn follows every first factor. An admin who needs a second gets a challenge in place of tokens.
func (s *Server) letIn(c echo.Context, proof account.Proof, how string) error {
	challenge, err := s.accounts.Challenge(c.Request().Context(), proof, how, s.agencyName)
	if err != nil {
		return err
	} else if challenge != nil {
		return c.JSON(http.StatusAccepted, challenge)
	}
	return s.startSession(c, proof, how, nil)
}

func (s *Server) startSession(c echo.Context, proof account.Proof, how string, recovery []string) error {
	ctx, label := c.Request().Context(), deviceLabel(c.Request().UserAgent())
	session, err := s.accounts.SignInOn(ctx, proof, label)
	if err != nil {
		return err
	}
	if err := s.accounts.Audit(ctx, proof.Author(), "signed in", fmt.Sprintf("%s from %s, %s", how, c.RealIP(), label)); err != nil {
		return err
	}
	session.RecoveryCodes = recovery
	return s.giveSession(c, session)
}

func (s *Server) giveSession(c echo.Context, session account.Session) error {
	s.attempts.familiar.Add(passwordTally(sourceOf(c), session.Account.User), struct{}{})
	return c.JSON(http.StatusOK, session)
}

func passwordTally(from netip.Addr, user string) tally { return tallyOf(from, account.Login(user)) }

// turnAway notes a failed sign-in, and gives its answer even if the note cannot be written.
func (s *Server) turnAway(c echo.Context, a account.Account, how string, answer error) error {
	if err := s.accounts.NoteFailure(context.WithoutCancel(c.Request().Context()), a, how+" from "+c.RealIP()); err != nil {
		slog.Error("a failed sign-in could not be audited", "error", err)
	}
	return answer
}

func (s *Server) postRefresh(c echo.Context) error {
	var body struct {
		RefreshToken string `json:"refresh_token"`
	}
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	session, err := s.accounts.Refresh(c.Request().Context(), body.RefreshToken)
	if err != nil {
		return err
	}
	return s.giveSession(c, session)
}

func (s *Server) postLogout(c echo.Context) error {
	if err := s.accounts.SignOut(c.Request().Context(), callerOf(c).Device); err != nil {
		return err
	}
	return s.audited(c, "signed out", deviceLabel(c.Request().UserAgent()), echo.Map{})
}
