package signin

import (
	"errors"
	"fmt"
	"net/http"
	"net/netip"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/internal/throttle"
)

var (
	errBadLogin = api.NewProblem(http.StatusUnauthorized, "bad_login", "That user name and password do not match.")
	errBadCode  = api.NewProblem(http.StatusUnauthorized, "bad_code",
		"This link or code is wrong, has expired or has already been used.")
)

func (h *Handlers) postSetup(c echo.Context) error {
	var body struct {
		account.Account
		Code, Password string
	}
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	var admin account.Account
	ctx := c.Request().Context()
	err := h.attempts.hashing.Run(ctx, sourceOf(c), func() error {
		password, err := account.NewPassword(body.Password)
		if err == nil {
			admin, err = h.Accounts.Setup(ctx, body.Code, body.Account, password)
		}
		return err
	})
	return h.afterCode(c, admin, "by the setup link", err)
}

func (h *Handlers) postLogin(c echo.Context) error {
	var body struct{ User, Password string }
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	proof, err := h.tryPassword(c, body.User, body.Password)
	if err == nil {
		err = h.afterFirstFactor(c, proof, "by password")
	}
	if errors.Is(err, account.ErrDenied) {
		// A name with no account is noted as someone unknown.
		named, _ := h.Accounts.Named(c.Request().Context(), body.User)
		return h.refuseSignIn(c, named, "by password", errBadLogin)
	}
	return err
}

// tryPassword counts a try only at the front of the queue. Many people can then sign in to one account at once, since
// each success clears the count before the next try.
func (h *Handlers) tryPassword(c echo.Context, user, password string) (proof account.Proof, err error) {
	ctx := c.Request().Context()
	from := sourceOf(c)
	err = h.attempts.hashing.Run(ctx, from, func() (err error) {
		err = h.countPassword(from, user)
		if err != nil {
			return err
		}
		proof, err = h.Accounts.Prove(ctx, user, password)
		if err == nil {
			h.attempts.passwords.Forget(passwordKey(from, user))
			h.attempts.passwordsAnywhere.Forget(passwordKey(throttle.AnyAddress, user))
		}
		return err
	})
	return proof, err
}

func (h *Handlers) countPassword(from netip.Addr, user string) error {
	here := passwordKey(from, user)
	now := h.Log.Now()
	if err := h.attempts.passwords.Spend(here, now); err != nil || h.attempts.knownAddresses.Contains(here) {
		return err
	}
	return h.attempts.passwordsAnywhere.Spend(passwordKey(throttle.AnyAddress, user), now)
}

func (h *Handlers) postEnrol(c echo.Context) error {
	var body struct{ Code string }
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	// Tries are counted by a code's first four characters, as if they were a user name. The other 40 bits are the
	// secret.
	prefix := fmt.Sprintf("%.4s", account.TidyCode(body.Code))
	if err := h.attempts.codes.Spend(throttle.KeyOf(sourceOf(c), prefix), h.Log.Now()); err != nil {
		return err
	}
	a, err := h.Accounts.Enrol(c.Request().Context(), body.Code)
	return h.afterCode(c, a, "by enrolment code", err)
}

// afterCode finishes a sign-in by a setup link or an enrolment code. err is the result of checking the code.
func (h *Handlers) afterCode(c echo.Context, a account.Account, how string, err error) error {
	switch {
	case err == nil:
		return h.afterFirstFactor(c, account.Proof{Account: a}, how)
	case !errors.Is(err, account.ErrDenied):
		return err
	}
	err = h.attempts.wrongCodes.Spend(throttle.KeyOf(sourceOf(c), ""), h.Log.Now())
	if err == nil {
		err = errBadCode
	}
	return h.refuseSignIn(c, account.Account{}, how, err)
}
