package account

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"github.com/pquerna/otp/totp"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// A challenge made for a device that is signed in must not sign another in, so the two are sealed apart.
const signingIn, settingUp = "second factor at sign-in", "second factor to set up"

// Challenge asks for a second factor's code. With a Secret, the factor is to be set up first.
type Challenge struct {
	Challenge string `json:"challenge"`
	Secret    string `json:"secret,omitempty"`
	// URI is the secret as an authenticator app reads it from a QR code.
	URI string `json:"uri,omitempty"`
}

// Namer gives the agency's name, by which an authenticator app lists the factor.
type Namer func() (string, error)

type question struct {
	Account Account
	Epoch   int64
	// How is the way in which the first factor was passed.
	How string
	// Old is the secret that the account had when it was asked, and New the one to set up.
	Old, New string
	// Password is the hash that was passed, if any. Its owner can change it without a new epoch.
	Password string
}

// Challenge is what an account that has passed its first factor must still answer, or nil.
func (s *Store) Challenge(ctx context.Context, proof Proof, how string, agency Namer) (*Challenge, error) {
	if needed, err := s.needsFactor(ctx, s.folder.Read, proof.Account); err != nil || !needed {
		return nil, err
	}
	f, err := s.factorOf(ctx, s.folder.Read, proof.ID)
	if err != nil {
		return nil, err
	}
	c, err := s.ask(signingIn, question{Account: proof.Account, How: how, Old: f.Secret, Password: proof.password.hash}, f.Secret == "", agency)
	if err != nil {
		return nil, err
	}
	// This comes last, since any later change voids the challenge by its epoch.
	if _, err := proof.stands(ctx, s.folder.Read); err != nil {
		return nil, err
	}
	return c, nil
}

// BeginFactor starts to set up a second factor. To replace one takes one of its codes.
func (s *Store) BeginFactor(ctx context.Context, by Caller, code string, agency Namer) (*Challenge, error) {
	var q question
	if err := sync.Transact(ctx, s.folder.Write, func(tx *sql.Tx) error {
		p, err := active(ctx, tx, "id", by.ID)
		if err != nil {
			return err
		} else if p.Role != domain.Admin {
			return Invalid("Only an admin's account has a second factor.")
		}
		f, err := s.factorOf(ctx, tx, by.ID)
		if q = (question{Account: p.Account, Old: f.Secret}); f.Secret != "" {
			err = s.useCode(ctx, tx, by.ID, code)
		}
		return err
	}); err != nil {
		return nil, err
	}
	return s.ask(settingUp, q, true, agency)
}

func (s *Store) ask(kind string, q question, setUp bool, agency Namer) (*Challenge, error) {
	c := &Challenge{}
	if setUp {
		name, err := agency()
		if err != nil {
			return nil, err
		}
		// A colon parts the issuer from the name in the app's label.
		label := strings.ReplaceAll(fmt.Sprintf("%s (%s)", q.Account.User, name), ":", " ")
		key, err := totp.Generate(totp.GenerateOpts{Issuer: "Surgeline", AccountName: label, Period: factorPeriod})
		if err != nil {
			return nil, err
		}
		c.Secret, c.URI, q.New = key.Secret(), key.URL(), key.Secret()
	}
	s.ended.catchUp()
	q.Epoch = s.ended.epoch(q.Account.ID)
	c.Challenge = newStep(s, q).sealed(s, kind)
	return c, nil
}

// Asked is a challenge that has come back.
type Asked struct {
	Account Account
	How     string
	// Tally is what guesses at it count against: the same for all challenges of one factor.
	Tally string

	step step[question]
	// device is the one that stays signed in when a factor is set up.
	device string
}

// Proof is what the challenge proves, once it has been answered.
func (a Asked) Proof() Proof {
	return Proof{Account: a.Account, Complete: true, password: Password{a.step.Holds.Password}}
}

// Asked opens the challenge of a sign-in.
func (s *Store) Asked(challenge string) (Asked, error) { return s.asked(signingIn, challenge, "") }

func (s *Store) asked(kind, challenge, device string) (Asked, error) {
	st, err := openStep[question](s, kind, challenge)
	q := st.Holds
	if err != nil || s.ended.voids(q.Account.ID, device, q.Epoch) {
		return Asked{}, ErrDenied
	}
	return Asked{q.Account, q.How, fmt.Sprint(q.Account.ID, q.Epoch), st, device}, nil
}

// ConfirmFactor finishes what BeginFactor started.
func (s *Store) ConfirmFactor(ctx context.Context, by Caller, challenge, code string) (recovery []string, err error) {
	a, err := s.asked(settingUp, challenge, by.Device)
	if err != nil || a.Account.ID != by.ID {
		return nil, ErrDenied
	}
	return s.Answer(ctx, a, code)
}

// Answer checks a code, once. If that sets a factor up, it gives the recovery codes.
func (s *Store) Answer(ctx context.Context, a Asked, code string) (recovery []string, err error) {
	q := a.step.Holds
	err = s.ending(ctx, func(tx *sql.Tx) ([]ending, error) {
		if _, err := a.Proof().stands(ctx, tx); err != nil {
			return nil, err
		}
		if f, err := s.factorOf(ctx, tx, a.Account.ID); err != nil {
			return nil, err
		} else if f.Secret != q.Old {
			return nil, ErrDenied
		}
		if err := a.step.spend(ctx, s, tx); err != nil {
			return nil, err
		}
		if q.New == "" {
			return nil, s.useCode(ctx, tx, a.Account.ID, code)
		}
		if recovery, err = s.setUpFactor(ctx, tx, a.Account, q.New, code); err != nil {
			return nil, err
		}
		return s.endDevices(ctx, tx, otherSignIns, a.Account.ID, a.device)
	})
	return recovery, err
}

func (s *Store) setUpFactor(ctx context.Context, tx *sql.Tx, a Account, secret, code string) (recovery []string, err error) {
	f := factor{Secret: secret}
	if !f.accept(code, s.now()) {
		return nil, ErrWrongCode
	}
	for range recoveryCodes {
		f.Recovery = append(f.Recovery, newCode())
	}
	return f.Recovery, errors.Join(s.keepSecret(ctx, tx, factorPrefix+a.ID, f), s.AuditIn(ctx, tx, a.Author(), "set up second factor", ""))
}
