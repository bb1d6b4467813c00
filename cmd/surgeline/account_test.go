package main

import (
	"bytes"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

func TestATokenForWhatTheRosterLacksIsGivenWithAWarning(t *testing.T) {
	dir := initialised(t, "charles")
	for flags, warns := range map[string]bool{"crew --unit A2": false, "crew --unit A9": true, "hospital --hospital H9": true, "admin": false} {
		var out, diagnostics bytes.Buffer
		args := append([]string{"token", "--data", dir, "--user", flags, "--role"}, strings.Fields(flags)...)
		status := run(t.Context(), args, &console{&out, &diagnostics})
		if status != 0 || strings.Count(out.String(), ".") != 2 || strings.Contains(diagnostics.String(), "not on the roster") != warns {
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
