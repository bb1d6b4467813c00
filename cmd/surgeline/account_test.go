package main

import (
	"bytes"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

func TestATokenForWhatTheRosterLacksIsGivenWithAWarning(t *testing.T) {
	dir := initialised(t, "charles")
	for flags, want := range map[string]string{
		"crew --unit A2": "", "admin": "",
		"crew --unit A9":         `Warning: --unit "A9" is not on the roster`,
		"hospital --hospital H9": `Warning: --hospital "H9" is not on the roster`,
		"officer --unit A2":      "Warning: --unit is ignored, as it is only for --role crew",
		"crew --hospital H9":     "Warning: --hospital is ignored, as it is only for --role hospital",
	} {
		var out, diagnostics bytes.Buffer
		args := append([]string{"token", "--data", dir, "--user", flags, "--role"}, strings.Fields(flags)...)
		status := run(t.Context(), args, &console{&out, &diagnostics})
		if said, _, _ := strings.Cut(diagnostics.String(), "."); status != 0 || strings.Count(out.String(), ".") != 2 || said != want {
			t.Errorf("%s: status %d, %q", flags, status, &diagnostics)
		}
	}
}

func TestResetPrintsAPasswordThatWorksAndEndsThePersonsTokens(t *testing.T) {
	dir := initialised(t, "charles")
	token := func() string { return surgeline(t, "token", "--data", dir, "--user", "admin", "--role", "admin") }
	before := token()
	surgeline(t, "reset", "second-factor", "--data", dir, "--user", "admin")
	password, after := surgeline(t, "reset", "password", "--data", dir, "--user", "Admin"), token()
	must(t, withAccounts(t.Context(), dir, func(_ *sync.Folder, accounts *account.Store) error {
		if _, err := accounts.Verify(before); err == nil {
			t.Error("a token from before the reset still works")
		}
		_, err := accounts.Verify(after)
		must(t, err)
		_, err = accounts.Authenticate(t.Context(), "admin", password)
		return err
	}))
	if said := failure(t, "reset", "password", "--data", dir, "--user", "nobody"); !strings.Contains(said, `--user "nobody"`) {
		t.Errorf("it said %q", said)
	}
}

func TestATokensLifeCanBeGivenInDays(t *testing.T) {
	dir := initialised(t, "charles")
	var claims jwt.RegisteredClaims
	_, _, err := jwt.NewParser().ParseUnverified(surgeline(t, "token", "--data", dir, "--user", "cad", "--role", "feed", "--ttl", "365d"), &claims)
	must(t, err)
	if life := claims.ExpiresAt.Sub(claims.IssuedAt.Time); life != 365*24*time.Hour {
		t.Errorf("it lasts %s", life)
	}
}
