package account

import (
	"context"
	"errors"

	"github.com/surgeline/surgeline/sync"
)

// Proof is an account as it was when it passed a check. Checking takes time, so whatever relies on a proof first
// confirms that the account has not changed since.
type Proof struct {
	Account
	// Complete says that no second factor is left to ask for.
	Complete bool

	// password is the one that was checked, if that was the way in.
	password Password
}

// recheck returns the person as they are now. It denies one who is retired or has a new role, hospital or password.
func (proof Proof) recheck(ctx context.Context, db sync.Querier) (Person, error) {
	p, err := active(ctx, db, "id", proof.ID)
	switch {
	case err != nil && !errors.Is(err, ErrUnknown):
		return p, err
	case err != nil, p.Role != proof.Role, p.Hospital != proof.Hospital,
		proof.password != Password{} && p.password != proof.password:
		return p, ErrDenied
	}
	return p, nil
}

// recheckWithFactor is recheck, and also denies an admin who has come to need a second factor meanwhile.
func (s *Store) recheckWithFactor(ctx context.Context, db sync.Querier, proof Proof) (Person, error) {
	p, err := proof.recheck(ctx, db)
	if err != nil || proof.Complete {
		return p, err
	}
	needed, err := s.needsFactor(ctx, db, p.Account)
	if err == nil && needed {
		err = ErrDenied
	}
	return p, err
}
