package main

import (
	"bytes"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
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

func TestATokensLifeCanBeGivenInDays(t *testing.T) {
	dir := initialised(t, "charles")
	var claims jwt.RegisteredClaims
	_, _, err := jwt.NewParser().ParseUnverified(surgeline(t, "token", "--data", dir, "--user", "cad", "--role", "feed", "--ttl", "365d"), &claims)
	must(t, err)
	if life := claims.ExpiresAt.Sub(claims.IssuedAt.Time); life != 365*24*time.Hour {
		t.Errorf("it lasts %s", life)
	}
}
