package account_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/account"
)

func Benchmark5000PhonesRenewAtOnce(b *testing.B) {
	store, sessions := signedIn(b)
	for b.Loop() {
		crowd(b, sessions, func(s account.Session) (account.Session, error) { return store.Refresh(b.Context(), s.RefreshToken) })
	}
}
