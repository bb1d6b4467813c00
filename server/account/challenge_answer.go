package account

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
)

// Asked is a Challenge that a client has sent back, opened and ready to be answered.
type Asked struct {
	Account Account
	How     string
	// Tally is the key under which wrong guesses are counted. It is the same for all challenges of one factor.
	Tally string

	step step[challengeData]
	// device is the one that stays signed in when a factor is set up.
	device string
}

// Proof is what the challenge proves, once it has been answered.
func (a Asked) Proof() Proof {
	return Proof{Account: a.Account, Complete: true, password: Password{a.step.Holds.Password}}
}

// Asked opens the challenge of a sign-in.
func (s *Store) Asked(challenge string) (Asked, error) {
	return s.openChallenge(signingIn, challenge, "")
}

func (s *Store) openChallenge(kind, challenge, device string) (Asked, error) {
	st, err := openStep[challengeData](s, kind, challenge)
	q := st.Holds
	if err != nil || s.ended.revokes(q.Account.ID, device, q.Epoch) {
		return Asked{}, ErrDenied
	}
	return Asked{q.Account, q.How, fmt.Sprint(q.Account.ID, q.Epoch), st, device}, nil
}

// ConfirmFactor finishes what BeginFactor started.
func (s *Store) ConfirmFactor(ctx context.Context, by Caller, challenge, code string) (recovery []string, err error) {
	a, err := s.openChallenge(settingUp, challenge, by.Device)
	if err != nil || a.Account.ID != by.ID {
		return nil, ErrDenied
	}
	return s.Answer(ctx, a, code)
}

// Answer checks a code, once. If that sets a factor up, it gives the recovery codes.
func (s *Store) Answer(ctx context.Context, a Asked, code string) (recovery []string, err error) {
	q := a.step.Holds
	err = s.transactRevoking(ctx, func(tx *sql.Tx) ([]revocation, error) {
		if _, err := a.Proof().recheck(ctx, tx); err != nil {
			return nil, err
		}
		f, err := s.factorOf(ctx, tx, a.Account.ID)
		if err != nil {
			return nil, err
		}
		if f.Secret != q.Old {
			return nil, ErrDenied
		}
		if err := a.step.spend(ctx, s, tx); err != nil {
			return nil, err
		}
		if q.New == "" {
			return nil, s.useCode(ctx, tx, a.Account.ID, code)
		}
		recovery, err = s.setUpFactor(ctx, tx, a.Account, q.New, code)
		if err != nil {
			return nil, err
		}
		return s.endDevices(ctx, tx, otherSignIns, a.Account.ID, a.device)
	})
	return recovery, err
}

func (s *Store) setUpFactor(
	ctx context.Context, tx *sql.Tx, a Account, secret, code string,
) (recovery []string, err error) {
	f := factor{Secret: secret}
	if !f.accept(code, s.now()) {
		return nil, ErrWrongCode
	}
	for range recoveryCodes {
		f.Recovery = append(f.Recovery, newCode())
	}
	return f.Recovery, errors.Join(s.saveSecret(ctx, tx, factorPrefix+a.ID, f),
		s.AuditIn(ctx, tx, a.Author(), "set up second factor", ""))
}
