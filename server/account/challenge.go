package account

import (
	"context"
	"database/sql"
	"fmt"
	"strings"

	"github.com/pquerna/otp/totp"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// The two kinds of challenge are sealed under different names, so that one made for setting up a factor cannot be used
// to sign in.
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

// challengeData is what a sealed challenge holds.
type challengeData struct {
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
	q := challengeData{Account: proof.Account, How: how, Old: f.Secret, Password: proof.password.hash}
	c, err := s.newChallenge(signingIn, q, f.Secret == "", agency)
	if err != nil {
		return nil, err
	}
	// This comes last, since any later change voids the challenge by its epoch.
	if _, err := proof.recheck(ctx, s.folder.Read); err != nil {
		return nil, err
	}
	return c, nil
}

// BeginFactor starts to set up a second factor. To replace one takes one of its codes.
func (s *Store) BeginFactor(ctx context.Context, by Caller, code string, agency Namer) (*Challenge, error) {
	var q challengeData
	if err := sync.Transact(ctx, s.folder.Write, func(tx *sql.Tx) error {
		p, err := active(ctx, tx, "id", by.ID)
		if err != nil {
			return err
		}
		if p.Role != domain.Admin {
			return Invalid("Only an admin's account has a second factor.")
		}
		f, err := s.factorOf(ctx, tx, by.ID)
		q = challengeData{Account: p.Account, Old: f.Secret}
		if f.Secret != "" {
			err = s.useCode(ctx, tx, by.ID, code)
		}
		return err
	}); err != nil {
		return nil, err
	}
	return s.newChallenge(settingUp, q, true, agency)
}

func (s *Store) newChallenge(kind string, q challengeData, setUp bool, agency Namer) (*Challenge, error) {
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
		c.Secret, c.URI = key.Secret(), key.URL()
		q.New = key.Secret()
	}
	s.ended.catchUp()
	q.Epoch = s.ended.epoch(q.Account.ID)
	c.Challenge = newStep(s, q).sealed(s, kind)
	return c, nil
}
