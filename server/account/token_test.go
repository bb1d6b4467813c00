package account_test

import (
	"errors"
	gosync "sync"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

const phones = 5000

// crowd has every phone get a session at once.
func crowd(b *testing.B, sessions []account.Session, next func(account.Session) (account.Session, error)) {
	var all gosync.WaitGroup
	for i := range sessions {
		all.Go(func() {
			var err error
			sessions[i], err = next(sessions[i])
			if err != nil {
				b.Error(err)
			}
		})
	}
	all.Wait()
}

func signedIn(b *testing.B) (*account.Store, []account.Session) {
	folder, err := sync.CreateFolder(b.Context(), b.TempDir())
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { _ = folder.Close() })
	store, err := account.Open(b.Context(), folder, time.Now)
	crew, failed := store.Create(b.Context(), account.Account{User: "Crew 1", Role: domain.Crew}, account.Password{})
	if err := errors.Join(err, failed); err != nil {
		b.Fatal(err)
	}
	sessions := make([]account.Session, phones)
	crowd(b, sessions, func(account.Session) (account.Session, error) { return store.SignIn(b.Context(), crew, "Phone") })
	return store, sessions
}

func BenchmarkVerifyAmong5000Tokens(b *testing.B) {
	store, sessions := signedIn(b)
	for i := 0; b.Loop(); i++ {
		if _, err := store.Verify(sessions[i%phones].AccessToken); err != nil {
			b.Fatal(err)
		}
	}
}
