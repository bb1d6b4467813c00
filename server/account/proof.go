package account

import (
	"context"
	"errors"

	"github.com/surgeline/surgeline/sync"
)

// Proof is an account as it stood when it passed a check. Checking takes time, so whatever is given on
// the strength of a proof first asks whether it still stands.
type Proof struct {
	Account
	// Complete says that no second factor is left to ask for.
	Complete bool

	// password is the one that was checked, if that was the way in.
	password Password
}

// stands gives the person as they are now, unless they are retired or have a new role, hospital or password.
func (proof Proof) stands(ctx context.Context, db sync.Querier) (Person, error) {
	p, err := active(ctx, db, "id", proof.ID)
	switch {
	case err != nil && !errors.Is(err, ErrUnknown):
		return p, err
	case err != nil, p.Role != proof.Role, p.Hospital != proof.Hospital, proof.password != Password{} && p.password != proof.password:
		return p, ErrDenied
	}
	return p, nil
}

// suffices is stands, and also denies an admin who has come to need a second factor meanwhile.
func (s *Store) suffices(ctx context.Context, db sync.Querier, proof Proof) (Person, error) {
	p, err := proof.stands(ctx, db)
	if err != nil || proof.Complete {
		return p, err
	}
	needed, err := s.needsFactor(ctx, db, p.Account)
	if err == nil && needed {
		err = ErrDenied
	}
	return p, err
}
