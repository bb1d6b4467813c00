package main

import (
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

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
